namespace MimeDb.MimeDbInternal
{
    using global::System;
    using global::System.Runtime.CompilerServices;

    /// <summary>Finds types in the tables and reads their facts. A row of -1 is a miss.</summary>
    internal static class TypeRows
    {
        private const int FactsWidth = 5;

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
            int extension = RowLists.First(Extensions(row));
            return extension < 0 ? null : ExtensionRows.Name(extension);
        }

        /// <summary>Equal to <see cref="Scan"/>, and quicker for a bare type in lower case.</summary>
        public static int Find(ReadOnlySpan<char> type)
        {
            int row = FindExact(type);
            return row >= 0 ? row : Scan(type);
        }

        public static int FindExact(ReadOnlySpan<char> type) => Strings.Find(type, Tables.TypeMultiplier, Tables.TypePilots, Tables.TypeSlots, 0);

        /// <summary>The general way: any case, with white space and parameters.</summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static int Scan(ReadOnlySpan<char> type) =>
            Strings.FindIgnoringCase(TypeRules.Essence(type), Tables.TypeMultiplier, Tables.TypePilots, Tables.TypeSlots, 0);

        /// <summary>Whether the type, or another name for it, claims the extension.</summary>
        public static bool Claims(int row, int extension)
        {
            foreach (char claimant in RowLists.Items(ExtensionRows.Claimants(extension)))
            {
                if (Canonical(claimant) == Canonical(row))
                {
                    return true;
                }
            }

            return false;
        }
    }
}
