using System.Globalization;
using System.Text;

namespace MimeDb.Syntax;

/// <summary>Where a scan stopped and what it wanted there. The default value means that it succeeded.</summary>
internal readonly struct SyntaxError(int position, string expected)
{
    private const int ExcerptRadius = 24;

    public int Position { get; } = position;

    public string? Expected { get; } = expected;

    public bool Failed => Expected is not null;

    public string Describe(string subject, ReadOnlySpan<char> text) =>
        "Invalid " + subject + " at position " + Position.ToString(CultureInfo.InvariantCulture) +
        ": expected " + Expected + ", in " + Excerpt(text, Position) + ".";

    /// <summary>The text around a position, quoted, and escaped so that it is safe in a log line.</summary>
    public static string Excerpt(ReadOnlySpan<char> text, int position = 0)
    {
        int start = Math.Max(0, Math.Min(position, text.Length) - ExcerptRadius);
        int end = Math.Min(text.Length, start + (2 * ExcerptRadius));
        var excerpt = new StringBuilder(start > 0 ? "...\"" : "\"");
        foreach (char c in text[start..end])
        {
            _ = c switch
            {
                '"' or '\\' => excerpt.Append('\\').Append(c),
                '\r' => excerpt.Append("\\r"),
                '\n' => excerpt.Append("\\n"),
                '\t' => excerpt.Append("\\t"),
                < ' ' or > '~' => excerpt.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture)),
                _ => excerpt.Append(c),
            };
        }

        return excerpt.Append(end < text.Length ? "\"..." : "\"").ToString();
    }
}
