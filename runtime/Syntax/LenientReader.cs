namespace MimeDb.Syntax;

/// <summary>Reads RFC 2045 §5.1, and what mail clients and hand-written HTTP clients make of it. It never backs up twice.</summary>
internal ref struct LenientReader(ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> _text = Chars.TrimEnd(text);
    private int _position;

    // After one comment runs to the end of the text, '(' is an ordinary character: looking again would be quadratic.
    private bool _sawUnclosedComment;

    public SyntaxError ReadEssence(out Range type, out Range subtype)
    {
        subtype = default;
        if (!ReadToken(out type))
        {
            return new(_position, "a type");
        }

        if (!Skip('/'))
        {
            return new(_position, "'/' after the type");
        }

        if (!ReadToken(out subtype))
        {
            return new(_position, "a subtype");
        }

        // Anything else would cut a name short: "text/plaïn" is not "text/pla".
        return _position < _text.Length && _text[_position] is not (';' or ',' or '(') && !Chars.IsWhiteSpace(_text[_position])
            ? new(_position, "';' or the end after the subtype")
            : MediaTypeGrammar.RefuseWildcard(_text, type.Start.Value, subtype.Start.Value);
    }

    /// <summary>Reads the next parameter. The value may hold any character but a line break.</summary>
    public bool ReadParameter(out string name, out string value)
    {
        while (_position < _text.Length)
        {
            // The semicolon is optional: "text/html charset=utf-8" is common in hand-written headers.
            _ = Skip(';') || Skip(',');
            if (ReadToken(out Range token) && Skip('=') && ReadValue() is string read)
            {
                name = _text[token].ToString();
                value = read.Replace("\r", "").Replace("\n", "");
                return true;
            }

            _position = Chars.SkipTo(_text, _position, ';');
        }

        name = value = "";
        return false;
    }

    private string? ReadValue()
    {
        SkipSpaceAndComments();
        int start = _position;
        if (Chars.IsAt(_text, start, '"'))
        {
            int close = Chars.SkipToClosingQuote(_text, start);
            _position = Math.Min(close + 1, _text.Length);
            return ParameterReader.Unescape(_text[(start + 1)..close]);
        }

        // The brackets in "us-ascii (plain)" are a comment; those in "report (1).pdf" belong to the value.
        while (_position < _text.Length && _text[_position] is not (';' or '(') && !Chars.IsWhiteSpace(_text[_position]))
        {
            _position++;
        }

        int end = _position;
        SkipSpaceAndComments();
        if (_position < _text.Length && _text[_position] != ';')
        {
            end = _position = Chars.SkipTo(_text, _position, ';');
        }

        return end > start ? Chars.TrimEnd(_text[start..end]).ToString() : null;
    }

    private bool ReadToken(out Range token)
    {
        SkipSpaceAndComments();
        int start = _position;
        _position = Chars.SkipToken(_text, start);
        token = start.._position;
        return _position > start;
    }

    private bool Skip(char c)
    {
        SkipSpaceAndComments();
        bool found = Chars.IsAt(_text, _position, c);
        _position += found ? 1 : 0;
        return found;
    }

    // RFC 5322 §3.2.2: CFWS. Comments nest, and a backslash escapes.
    private void SkipSpaceAndComments()
    {
        _position = Chars.SkipWhiteSpace(_text, _position);
        while (!_sawUnclosedComment && Chars.IsAt(_text, _position, '('))
        {
            int end = _position + 1;
            int depth = 1;
            for (; depth > 0 && end < _text.Length; end += _text[end] == '\\' ? 2 : 1)
            {
                depth += _text[end] switch { '(' => 1, ')' => -1, _ => 0 };
            }

            _sawUnclosedComment = depth > 0;
            _position = _sawUnclosedComment ? _position : Chars.SkipWhiteSpace(_text, end);
        }
    }
}
