using MimeDb.Syntax;

namespace MimeDb;

/// <summary>Finds a charset label in <see cref="CharsetTable"/>, however it is spelled.</summary>
internal static class CharsetLabels
{
    // IANA's longest name has 45 characters.
    private const int MaxKeyLength = 48;

    /// <summary>The label's code page and preferred name, or 0 if it is unknown.</summary>
    public static int Find(ReadOnlySpan<char> label, out ReadOnlySpan<byte> name)
    {
        ReadOnlySpan<byte> line = FindLine(label);
        int colon = label.LastIndexOf(':');
        if (line.IsEmpty && colon > 0 && IsYear(label[(colon + 1)..]))
        {
            line = FindLine(label[..colon]);
        }

        name = default;
        if (line.IsEmpty)
        {
            return 0;
        }

        int codePage = 0;
        int position = 0;
        for (; line[position] != '='; position++)
        {
            codePage = (codePage * 10) + line[position] - '0';
        }

        name = line[(position + 1)..line.IndexOf((byte)' ')];
        return codePage;
    }

    // Four digits, and perhaps the label's closing quote.
    private static bool IsYear(ReadOnlySpan<char> text) =>
        Chars.SkipWhile(text, 0, Chars.IsDigit) == 4 && Chars.SkipWhile(text, 4, IsIgnored) == text.Length;

    private static bool IsIgnored(char c) => (Chars.IsPrintable(c) || Chars.IsWhiteSpace(c)) && !Chars.IsLetterOrDigit(c);

    // The table from the start of the label's line, or nothing.
    private static ReadOnlySpan<byte> FindLine(ReadOnlySpan<char> label)
    {
        if (label.Length > MediaTypeGrammar.MaxLength)
        {
            return default;
        }

        // The key stands between spaces, as it does in the table.
        Span<byte> key = stackalloc byte[MaxKeyLength + 2];
        key[0] = (byte)' ';
        int length = 1;
        foreach (char c in label)
        {
            if (Chars.IsLetterOrDigit(c) && length <= MaxKeyLength)
            {
                key[length++] = (byte)AsciiCase.ToLower(c);
            }
            else if (!IsIgnored(c))
            {
                return default;
            }
        }

        key[length] = (byte)' ';
        ReadOnlySpan<byte> table = CharsetTable.Lines;
        int found = length == 1 ? -1 : table.IndexOf(key[..(length + 1)]);
        return found < 0 ? default : table[(table[..found].LastIndexOf((byte)'|') + 1)..];
    }
}
