namespace MimeDb.MimeDbInternal
{
    using global::System;
    using global::System.Runtime.CompilerServices;

    /// <summary>
    /// The names in the tables, by number: the types, then the extensions, then the charsets. Each string is made on first
    /// use and kept. Threads that race to make one make equal ones.
    /// </summary>
    internal static class Strings
    {
        public const int FirstExtension = Tables.TypeCount;
        public const int FirstCharset = FirstExtension + Tables.ExtensionCount;

        // No key is longer.
        private const int MaxLength = 255;

        private static readonly string?[] s_made = new string?[Tables.StringCount];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static string Get(int number) => s_made[number] ?? Make(number);

        /// <summary>A number that takes two cells of a table.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Wide(string table, int cell) => (table[cell] << 16) | table[cell + 1];

        /// <summary>The row of a lower-case key in a perfect hash table whose rows are the strings from <paramref name="first"/>, or -1.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Find(ReadOnlySpan<char> key, ulong multiplier, string pilots, string slots, int first)
        {
            if (key.Length > MaxLength)
            {
                return -1;
            }

            ulong hash = KeyHash.Of(key, multiplier);
            int row = slots[KeyHash.Slot(hash, pilots[KeyHash.Scale(hash, pilots.Length)], slots.Length)];
            if (row == KeyHash.EmptySlot)
            {
                return -1;
            }

            // A miss must not make a string, or no lookup would ever be warm.
            string? made = s_made[first + row];
            return (made is null ? IsInText(key, first + row) : key.SequenceEqual(made.AsSpan())) ? row : -1;
        }

        /// <summary>As <see cref="Find"/>, for a key in any case.</summary>
        public static int FindIgnoringCase(ReadOnlySpan<char> key, ulong multiplier, string pilots, string slots, int first)
        {
            if (key.Length > MaxLength)
            {
                return -1;
            }

            Span<char> lowerCase = stackalloc char[key.Length];
            for (int i = 0; i < key.Length; i++)
            {
                lowerCase[i] = AsciiText.ToLower(key[i]);
            }

            return Find(lowerCase, multiplier, pilots, slots, first);
        }

        private static bool IsInText(ReadOnlySpan<char> key, int number)
        {
            var text = Tables.Text;
            int start = Wide(Tables.StringStarts, 2 * number);
            int same = 0;
            while (same < key.Length && key[same] != '\n' && key[same] == text[start + same])
            {
                same++;
            }

            return same == key.Length && text[start + same] == '\n';
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static string Make(int number)
        {
            var text = Tables.Text;
            int start = Wide(Tables.StringStarts, 2 * number);
            char[] chars = new char[Wide(Tables.StringStarts, (2 * number) + 2) - start - 1];
            for (int i = 0; i < chars.Length; i++)
            {
                chars[i] = (char)text[start + i];
            }

            return s_made[number] = new string(chars);
        }
    }
}
