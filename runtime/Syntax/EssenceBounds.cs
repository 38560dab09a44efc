namespace MimeDb.Syntax;

/// <summary>Where "type/subtype" lies in a text.</summary>
internal readonly struct EssenceBounds(int start, int slash, int end)
{
    public int Start { get; } = start;

    public int Slash { get; } = slash;

    public int End { get; } = end;
}
