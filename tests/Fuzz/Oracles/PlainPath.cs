using System.Text.RegularExpressions;

namespace MimeDb.Fuzzing.Oracles;

/// <summary>The rules for paths and URLs, written for clarity and not for speed.</summary>
internal static partial class PlainPath
{
    public static readonly char[] WhiteSpace = [' ', '\t', '\n', '\f', '\r'];

    /// <summary>In lower case, and empty if there is none.</summary>
    public static string Extension(string path)
    {
        string[] segments = path.Split('/', '\\');
        int dot = segments[^1].LastIndexOf('.');
        return dot < 0 || (dot == 0 && segments.Length > 1) ? "" : InputText.ToLower(segments[^1][(dot + 1)..].TrimEnd(WhiteSpace));
    }

    public static string ExtensionOrSelf(string path) => Extension(path.IndexOfAny(['.', '/', '\\']) < 0 ? "." + path : path);

    public static string ExtensionOfUrl(string url)
    {
        GroupCollection parts = Url().Match(url.Split('?', '#')[0].Trim(WhiteSpace)).Groups;
        string path = parts["path"].Value;
        bool isOpaque = parts["scheme"].Success && !parts["host"].Success
            && (InputText.ToLower(parts["scheme"].Value) == "data" || path.IndexOfAny(['/', '\\']) < 0);
        return isOpaque ? "" : Extension(Escape().Replace(path, match => ((char)Convert.ToByte(match.Value[1..], 16)).ToString()));
    }

    [GeneratedRegex(@"\A(?:(?<scheme>[A-Za-z][-+.A-Za-z0-9]*):)?(?<host>[/\\]{2}[^/\\]*)?(?<path>.*)", RegexOptions.Singleline)]
    private static partial Regex Url();

    [GeneratedRegex("%[0-9A-Fa-f]{2}")]
    private static partial Regex Escape();
}
