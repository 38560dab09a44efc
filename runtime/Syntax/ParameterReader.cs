using System.Text;

namespace MimeDb.Syntax;

/// <summary>
/// Walks the text after a subtype as MIME Sniffing §4.4 does. It reports repeated names too; the first one counts.
/// </summary>
internal ref struct ParameterReader
{
    private readonly ReadOnlySpan<char> _text;
    private int _position;
    private bool _quoted;

    public ParameterReader(ReadOnlySpan<char> text, int essenceEnd)
    {
        _text = Chars.TrimEnd(text);
        _position = Chars.SkipWhiteSpace(_text, essenceEnd);
    }

    public int NameStart { get; private set; }

    public ReadOnlySpan<char> Name { get; private set; }

    /// <summary>The value without its quotes, but with its backslashes.</summary>
    public ReadOnlySpan<char> RawValue { get; private set; }

    /// <summary>Whether the standard keeps the current pair.</summary>
    public readonly bool IsWellFormed
    {
        get
        {
            foreach (char c in RawValue)
            {
                if (!Chars.IsQuotable(c))
                {
                    return false;
                }
            }

            return Chars.IsToken(Name);
        }
    }

    /// <summary>Moves to the next name and value, well-formed or not.</summary>
    public bool MoveNext()
    {
        ReadOnlySpan<char> text = _text;
        while (_position < text.Length)
        {
            int start = Chars.SkipWhiteSpace(text, _position + 1);
            int equals = text[start..].IndexOfAny(';', '=') is >= 0 and int offset ? start + offset : text.Length;
            _position = equals;
            if (!Chars.IsAt(text, equals, '='))
            {
                continue;
            }

            NameStart = start;
            Name = text[start..equals];
            int value = equals + 1;
            _quoted = Chars.IsAt(text, value, '"');
            int close = _quoted ? Chars.SkipToClosingQuote(text, value) : value;
            _position = Chars.SkipTo(text, close, ';');
            RawValue = _quoted ? text[(value + 1)..close] : Chars.TrimEnd(text[value.._position]);
            if (_quoted || !RawValue.IsEmpty)
            {
                return true;
            }
        }

        return false;
    }

    public readonly string GetValue() => _quoted ? Unescape(RawValue) : RawValue.ToString();

    public readonly bool ValueEquals(string other, bool ignoreCase)
    {
        int matched = 0;
        for (int i = 0; i < RawValue.Length; i++, matched++)
        {
            char c = _quoted ? ReadQuoted(RawValue, ref i) : RawValue[i];
            if (matched == other.Length
                || (ignoreCase ? AsciiCase.ToLower(c) != AsciiCase.ToLower(other[matched]) : c != other[matched]))
            {
                return false;
            }
        }

        return matched == other.Length;
    }

    public static string Unescape(ReadOnlySpan<char> quoted)
    {
        if (quoted.IndexOf('\\') < 0)
        {
            return quoted.ToString();
        }

        var value = new StringBuilder(quoted.Length);
        for (int i = 0; i < quoted.Length; i++)
        {
            value.Append(ReadQuoted(quoted, ref i));
        }

        return value.ToString();
    }

    // A backslash that ends the text stands for itself.
    private static char ReadQuoted(ReadOnlySpan<char> quoted, ref int i) =>
        quoted[i] == '\\' && i + 1 < quoted.Length ? quoted[++i] : quoted[i];
}
