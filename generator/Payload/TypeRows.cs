namespace MimeDb.MimeDbInternal
{
    using global::System;
    using global::System.Runtime.CompilerServices;

    /// <summary>Finds types in the tables and reads their facts. A row of -1 is a miss.</summary>
    internal static class TypeRows
    {
        private const int FactsWidth = 6;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static string? Name(int row) => row < 0 ? null : Strings.Get(row);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Extensions(int row) => row < 0 ? RowLists.Empty : Strings.Wide(Tables.TypeFacts, row * FactsWidth);

        public static int Canonical(int row) => row < 0 ? -1 : Tables.TypeFacts[(row * FactsWidth) + 2];

        public static string? Charset(int row)
        {
            int number = Tables.TypeFacts[(row * FactsWidth) + 3];
            return number == 0 ? null : Strings.Get(Strings.FirstCharset + number - 1);
        }

        public static bool IsCompressible(int row) => Tables.TypeFacts[(row * FactsWidth) + 4] != 0;

        public static string? PreferredExtension(int row)
        {
            int number = row < 0 ? 0 : Tables.TypeFacts[(row * FactsWidth) + 5];
            return number == 0 ? null : ExtensionRows.Name(number - 1);
        }

        /// <summary>Equal to <see cref="Scan"/>, and quicker for a bare type.</summary>
        public static int Find(ReadOnlySpan<char> type)
        {
            int row = FindBare(type);
            return row >= 0 || TypeRules.IsBare(type) ? row : Scan(type);
        }

        /// <summary>The general way: with white space and parameters.</summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static int Scan(ReadOnlySpan<char> type) => FindBare(TypeRules.Essence(type));

        /// <summary>Only a type that is spelled as in the table.</summary>
        public static int FindExact(ReadOnlySpan<char> type)
        {
            int row = FindBare(type);
            return row >= 0 && type.SequenceEqual(Strings.Get(row).AsSpan()) ? row : -1;
        }

        /// <summary>Whether the type, or another name for it, claims the extension.</summary>
        public static bool Claims(int row, int extension)
        {
            ReadOnlySpan<char> claimants = RowLists.Items(ExtensionRows.Claimants(extension));
            for (int i = 0; i < claimants.Length; i++)
            {
                if (Canonical(claimants[i]) == Canonical(row))
                {
                    return true;
                }
            }

            return false;
        }

        private static int FindBare(ReadOnlySpan<char> type) => Strings.Find(type, Tables.TypeMultiplier, Tables.TypeBits, Tables.TypePilots, Tables.TypeSlots, 0);
    }
}
