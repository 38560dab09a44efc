namespace MimeDb.MimeDbInternal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Collections.ObjectModel;
    using global::System.Runtime.CompilerServices;

    /// <summary>Reads the lists of rows: a type's extensions, and an extension's claimants. A list is named by its position.</summary>
    internal static class RowLists
    {
        public const int Empty = 0;

        public static ReadOnlySpan<char> Items(int list) => Tables.Lists.AsSpan(list + 1, Tables.Lists[list]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int First(int list) => list == Empty ? -1 : Tables.Lists[list + 1];

        public static IReadOnlyList<string> Types(int list) => Names(list, 0);

        public static IReadOnlyList<string> Extensions(int list) => Names(list, Strings.FirstExtension);

        private static ReadOnlyCollection<string> Names(int list, int firstString)
        {
            ReadOnlyCollection<string>? made = Cache.Made[list];
            if (made != null)
            {
                return made;
            }

            ReadOnlySpan<char> rows = Items(list);
            string[] names = new string[rows.Length];
            for (int i = 0; i < names.Length; i++)
            {
                names[i] = Strings.Get(firstString + rows[i]);
            }

            return Cache.Made[list] = new ReadOnlyCollection<string>(names);
        }

        // Apart, so that only a caller who asks for a whole list pays for the array.
        private static class Cache
        {
            public static readonly ReadOnlyCollection<string>?[] Made = new ReadOnlyCollection<string>?[Tables.Lists.Length];
        }
    }
}
