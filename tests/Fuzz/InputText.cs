using System.Buffers;
using System.Text;

namespace MimeDb.Fuzzing;

/// <summary>Turns the fuzzer's bytes into text.</summary>
internal static class InputText
{
    /// <summary>Parts an input where a target takes more than one text: ASCII's record separator.</summary>
    public const char Separator = '\x1E';

    /// <summary>UTF-8, widened so that every string can arise: a surrogate may stand alone, and a stray byte is Latin-1.</summary>
    public static string Decode(ReadOnlySpan<byte> input)
    {
        var text = new StringBuilder(input.Length);
        while (!input.IsEmpty)
        {
            if (Rune.DecodeFromUtf8(input, out Rune rune, out int length) == OperationStatus.Done)
            {
                text.Append(rune.ToString());
            }
            else if (input is [0xED, >= 0xA0 and <= 0xBF, >= 0x80 and <= 0xBF, ..])
            {
                text.Append((char)(0xD000 | ((input[1] & 0x3F) << 6) | (input[2] & 0x3F)));
                length = 3;
            }
            else
            {
                text.Append((char)input[0]);
                length = 1;
            }

            input = input[length..];
        }

        return text.ToString();
    }

    public static string ToLower(string text) => new([.. text.Select(c => char.IsAsciiLetterUpper(c) ? (char)(c + 32) : c)]);

    public static string ToUpper(string text) => new([.. text.Select(c => char.IsAsciiLetterLower(c) ? (char)(c - 32) : c)]);
}
