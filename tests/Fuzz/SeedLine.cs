using System.Text;
using System.Text.RegularExpressions;

namespace MimeDb.Fuzzing;

/// <summary>An input as one line of text, in which \xNN is any byte. Git and editors would change a raw line break or NUL.</summary>
internal static partial class SeedLine
{
    public static byte[] Read(string line) => Encoding.Latin1.GetBytes(
        Escape().Replace(Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(line)), match => ((char)Convert.ToByte(match.Value[2..], 16)).ToString()));

    public static string Write(byte[] input) => NeedsEscape().Replace(Encoding.Latin1.GetString(input), match => $@"\x{(int)match.Value[0]:X2}");

    [GeneratedRegex(@"\\x[0-9A-F]{2}")]
    private static partial Regex Escape();

    // Also what would read as an escape or a comment, and a space that an editor would trim.
    [GeneratedRegex(@"[^ -~]|\\(?=x)|\A#| \z")]
    private static partial Regex NeedsEscape();
}
