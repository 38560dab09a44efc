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
        public static int Wide(string table, int cell) => table[cell] | (table[cell + 1] << 16);

        /// <summary>The row of a key, in any case, in a perfect hash table whose rows are the strings from <paramref name="first"/>, or -1.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Find(ReadOnlySpan<char> key, ulong multiplier, int bits, string pilots, string slots, int first)
        {
            if (key.IsEmpty || key.Length > MaxLength)
            {
                return -1;
            }

            ulong hash = KeyHash.Of(key, multiplier);
            int row = slots[KeyHash.Slot(hash, pilots[KeyHash.Bucket(hash, bits)], bits)];
            return row != KeyHash.EmptySlot && Matches(key, first + row) ? row : -1;
        }

        // It reads the text and not the string: a miss must not make a string, or no lookup would ever be warm.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool Matches(ReadOnlySpan<char> key, int number)
        {
            // One read gives two wide numbers: where this string starts, and where the next does.
            ulong starts = KeyHash.Four(Tables.StringStarts.AsSpan(), 2 * number);
            int start = (int)(starts & uint.MaxValue);
            if ((int)(starts >> 32) - start - 1 != key.Length)
            {
                return false;
            }

            var text = Tables.Text.Slice(start, key.Length);
#if NET8_0_OR_GREATER
            return global::System.Text.Ascii.EqualsIgnoreCase(text, key);
#else
            int same = 0;
            while (same < key.Length && AsciiText.ToLower(key[same]) == text[same])
            {
                same++;
            }

            return same == key.Length;
#endif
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
