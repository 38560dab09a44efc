using System.Text;
using System.Text.RegularExpressions;
using MimeDb.Fuzzing.Oracles;
using static MimeDb.Fuzzing.Promise;

namespace MimeDb.Fuzzing.Targets;

/// <summary>RFC 8187 and RFC 2231 values. The input is both a value to encode and a list of parameters to decode.</summary>
internal static partial class ExtendedTarget
{
    // A character takes up to nine when it is encoded, and the result must stay within the limit.
    private const int MaxEncodable = (MaxLength / 9) - 100;

    private static readonly MediaTypeSyntax[] s_syntaxes = [MediaTypeSyntax.Default, MediaTypeSyntax.Rfc9110, MediaTypeSyntax.Lenient];

    public static void Check(byte[] input)
    {
        string text = InputText.Decode(input);
        if (text.Length <= MaxEncodable)
        {
            CheckEncoding(text);
            CheckSections(input);
            CheckDecoding("a/b;" + text);
        }
    }

    private static void CheckEncoding(string text)
    {
        // UTF-8 has no form for half of a surrogate pair.
        string expected = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));
        MediaType type = MediaType.Parse("a/b; name*1=old; x=y; name=old; name*0*=''old").WithExtendedParameter("Name", text);
        SameItems(["name*", "x"], type.Parameters.Keys, "WithExtendedParameter replaces every form of the name");
        Holds(IsPrintable(type.ToString()), "An extended value is printable ASCII", type);
        foreach (MediaTypeSyntax syntax in s_syntaxes)
        {
            Same(expected, MediaType.Parse(type.ToString(), syntax).Parameters.GetDecoded("name"), "Any text survives as an extended value");
        }

        if (text.IndexOfAny(['\r', '\n']) < 0)
        {
            MediaType raw = MediaType.Parse("a/b; name=" + PlainMediaType.Quote(text), MediaTypeSyntax.Lenient);
            Same(expected, raw.Parameters.GetDecoded("name"), "Lenient keeps any quoted text");
        }

        bool isName = PlainMediaType.IsToken(text) && text.IndexOfAny(['*', '\'', '%']) < 0;
        MediaType? named = OrRefusal<MediaType, ArgumentException>(() => type.WithExtendedParameter(text, "\u20AC"));
        Same(isName ? "\u20AC" : null, named?.Parameters.GetDecoded(text), "WithExtendedParameter takes exactly the plain tokens as names");
    }

    // The sections end in the middle of characters, and come last to first.
    private static void CheckSections(byte[] input)
    {
        byte[] bytes = input[..Math.Min(input.Length, 256)];
        IEnumerable<string> sections = bytes.Chunk(1 + (bytes.Length % 7)).DefaultIfEmpty([])
            .Select((chunk, i) => $"; name*{i}*={(i == 0 ? "utf-8'en'" : "")}{string.Concat(chunk.Select(b => $"%{b:x2}"))}");
        MediaType type = MediaType.Parse("a/b; name=plain" + string.Concat(sections.Reverse()));
        Same(Encoding.UTF8.GetString(bytes), type.Parameters.GetDecoded("NAME"), "Sections are joined by number before they are decoded");
    }

    private static void CheckDecoding(string header)
    {
        foreach (MediaTypeSyntax syntax in s_syntaxes)
        {
            if (!MediaType.TryParse(header, syntax, out MediaType? type))
            {
                continue;
            }

            MediaType again = MediaType.Parse(type.ToString());
            foreach (string name in type.Parameters.Keys.Select(key => key.Split('*')[0]).Where(name => name.Length > 0).Distinct())
            {
                string? decoded = type.Parameters.GetDecoded(name);
                Same(Decode(type.Parameters, name), decoded, "GetDecoded follows RFC 2231");
                Same(decoded, again.Parameters.GetDecoded(InputText.ToUpper(name)), "A decoded value survives ToString");
                Holds(
                    syntax != MediaTypeSyntax.Rfc9110 || decoded is null || decoded == MediaType.Parse(header, MediaTypeSyntax.Lenient).Parameters.GetDecoded(name),
                    "Lenient decodes a valid HTTP value as Rfc9110 does",
                    decoded);
                Same(null, type.WithoutParameter(name).Parameters.GetDecoded(name), "WithoutParameter leaves nothing to decode");
                Same("new", type.WithParameter(name, "new").Parameters.GetDecoded(name), "No old form hides what WithParameter sets");
            }
        }
    }

    private static string? Decode(MediaTypeParameters parameters, string name)
    {
        string[] keys = parameters.ContainsKey(name + "*") ? [name + "*"] : [.. Enumerable.Range(0, parameters.Count)
            .Select(i => parameters.ContainsKey($"{name}*{i}*") ? $"{name}*{i}*" : $"{name}*{i}")
            .TakeWhile(parameters.ContainsKey)];
        string[] values = [.. keys.Select(key => parameters[key])];
        Encoding? encoding = keys.Length == 0 ? null : Encoding.UTF8;
        if (keys is [[.., '*'], ..])
        {
            string[] parts = values[0].Split('\'', 3);
            encoding = parts.Length < 3 ? null : parts[0].Length == 0 ? Encoding.UTF8 : Charsets.TryGetEncoding(parts[0], out Encoding? named) ? named : null;
            values[0] = parts[^1];
        }

        // With every ASCII character as an escape, each run of escapes is a run of bytes. Raw Latin-1 stands for itself.
        string escaped = string.Concat(keys.Zip(values, (key, value) =>
            (key[^1] == '*' ? EscapeOrAscii() : Ascii()).Replace(value, match => match.Length == 3 ? match.Value : $"%{(int)match.Value[0]:X2}")));
        return encoding is null
            ? parameters.GetValueOrDefault(name)
            : Escapes().Replace(escaped, match => encoding.GetString(Convert.FromHexString(match.Value.Replace("%", ""))));
    }

    [GeneratedRegex(@"%[0-9A-Fa-f]{2}|[\x00-\x7F]")]
    private static partial Regex EscapeOrAscii();

    [GeneratedRegex(@"[\x00-\x7F]")]
    private static partial Regex Ascii();

    [GeneratedRegex("(%..)+")]
    private static partial Regex Escapes();
}
