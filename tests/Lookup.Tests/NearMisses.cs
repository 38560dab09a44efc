namespace MimeDb.Tests;

internal static class NearMisses
{
    /// <summary>The key with one character dropped, added or changed, in the ways that a careless fold or pack would miss.</summary>
    public static IEnumerable<string> Of(string key) => Enumerable.Range(0, key.Length).SelectMany(i => new[]
    {
        key.Remove(i, 1),
        key.Insert(i, "\0"),
        key.Insert(i + 1, "\0"),
        key.Insert(i + 1, "q"),
        Change(key, i, key[i] + 0x100),
        Change(key, i, key[i] + 0x80),
        Change(key, i, char.IsAsciiLetter(key[i]) ? 'q' : key[i] ^ 0x20),
        Change(key, i, key[i] switch { 'k' => '\u212A', 's' => '\u017F', 'i' => '\u0130', _ => '\0' }),
    }).Where(near => near.Trim() == near);

    private static string Change(string key, int index, int c) => $"{key[..index]}{(char)c}{key[(index + 1)..]}";
}
