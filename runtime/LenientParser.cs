using MimeDb.Syntax;

namespace MimeDb;

/// <summary>Turns what <see cref="LenientReader"/> finds into a value that is safe to put in a header.</summary>
internal static class LenientParser
{
    public static MediaType Parse(ReadOnlySpan<char> validText)
    {
        var reader = new LenientReader(validText);
        reader.ReadEssence(out Range type, out Range subtype);
        var pairs = new List<KeyValuePair<string, string>>();
        while (reader.ReadParameter(out string name, out string value))
        {
            pairs.Add(new(name, value));
        }

        var asWritten = new MediaTypeParameters(pairs);
        pairs.Clear();
        foreach (KeyValuePair<string, string> pair in asWritten)
        {
            if (Chars.SkipWhile(pair.Value.AsSpan(), 0, Chars.IsPrintable) == pair.Value.Length)
            {
                pairs.Add(pair);
            }
            else if (!ExtendedValue.HasExtendedForm(asWritten, pair.Key))
            {
                pairs.Add(ExtendedValue.EncodeRaw(pair.Key, pair.Value));
            }
        }

        return new MediaType(validText[type].ToString() + '/' + validText[subtype].ToString(), new MediaTypeParameters(pairs));
    }
}
