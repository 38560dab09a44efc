using MimeDb.Syntax;

namespace MimeDb.Generator.Read;

/// <summary>Guesses which key a mistyped one stands for.</summary>
internal static class NearestKey
{
    // Longer than every key: the rest of a text cannot bring it nearer to one.
    private const int MaxLength = 32;

    /// <summary>The key that shares the most letters, in order, for the length of the two. So "ext" finds "extensions".</summary>
    public static string Find(string text, IEnumerable<string> keys)
    {
        text = text[..Math.Min(text.Length, MaxLength)];
        return keys.OrderByDescending(key => SharedLetters(text, key) / (double)(text.Length + key.Length)).First();
    }

    // The length of the longest common subsequence.
    private static int SharedLetters(string text, string key)
    {
        int[] row = new int[key.Length + 1];
        foreach (char c in text)
        {
            for (int i = 1, diagonal = 0; i <= key.Length; i++)
            {
                bool isSame = AsciiCase.ToLower(c) == AsciiCase.ToLower(key[i - 1]);
                (diagonal, row[i]) = (row[i], isSame ? diagonal + 1 : Math.Max(row[i], row[i - 1]));
            }
        }

        return row[key.Length];
    }
}
