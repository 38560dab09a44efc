namespace MimeDb.MimeDbInternal
{
    using global::System;
    using global::System.Runtime.CompilerServices;

    /// <summary>Finds extensions in the tables and reads their facts. A row of -1 is a miss.</summary>
    internal static class ExtensionRows
    {
        private const int FactsWidth = 3;
        private const ulong EachByte = KeyHash.EachByte;
        private const ulong HighBits = KeyHash.HighBits;

        public static string Name(int row) => Strings.Get(Strings.FirstExtension + row);

        public static int Claimants(int row) => row < 0 ? RowLists.Empty : Strings.Wide(Tables.ExtensionFacts, row * FactsWidth);

        public static int Winner(int row) => RowLists.First(Claimants(row));

        public static int LegacyType(int row) => Tables.ExtensionFacts[(row * FactsWidth) + 2];

        public static int Find(ReadOnlySpan<char> extension) =>
            Strings.Find(extension, Tables.ExtensionMultiplier, Tables.ExtensionBits, Tables.ExtensionPilots, Tables.ExtensionSlots, Strings.FirstExtension);

        /// <summary>The general way from a path to its type's row.</summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static int ScanForType(ReadOnlySpan<char> path) => Winner(Find(PathSyntax.ExtensionOrSelf(path)));

        /// <summary>
        /// Equal to <see cref="ScanForType"/>. Where the last eight characters hold the dot and the one before it, they
        /// are searched and lower-cased all at once, as the bytes of one number, with no branch on the length to mispredict.
        /// </summary>
        public static int FindType(ReadOnlySpan<char> path)
        {
            unchecked
            {
                ulong tail = path.Length < KeyHash.BlockLength ? KeyHash.Pack(path) : PackTail(path);

                // Adding 0x7F carries into a byte's high bit unless the byte is 0, which marks the dots.
                ulong dots = ~((tail ^ ('.' * EachByte)) + (0x7F * EachByte)) & HighBits;
                ulong beforeDot = (dots & (0 - dots)) << 1;
                ulong neighbour = tail & (beforeDot * 0xFF);

                // With no dot, or nothing before it, beforeDot is 0 and the neighbour passes for a separator.
                if (neighbour == beforeDot * '/' || neighbour == beforeDot * '\\')
                {
                    return ScanForType(path);
                }

                // The top half of this product is that of KeyHash.Of, and the table reads no more.
                ulong key = KeyHash.ToLower(tail) & (beforeDot - 1);
                ulong hash = key * Tables.ExtensionMultiplier;
                int slot = KeyHash.Slot(hash, Tables.ExtensionPilots[KeyHash.Bucket(hash, Tables.ExtensionBits)], Tables.ExtensionBits);
                ulong entry = KeyHash.Four(Tables.ShortExtensions.AsSpan(), 4 * slot);

                // Six bytes tell keys apart: they hold the dot, or else the whole of a longest extension.
                if ((entry ^ key) << 16 == 0)
                {
                    return (int)(entry >> 48) - 1;
                }

                // White space at the end is for the general way to trim.
                return (byte)tail > ' ' ? -1 : ScanForType(path);
            }
        }

        // The last eight characters as KeyHash.Pack gives them. Vector128 is no quicker, and its loading doubles the first lookup.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong PackTail(ReadOnlySpan<char> path)
        {
            ReadOnlySpan<char> tail = path.Slice(path.Length - 8, 8);
            ulong even = ((ulong)tail[0] << 48) | ((ulong)tail[2] << 32) | (((ulong)tail[4] << 16) | tail[6]);
            ulong odd = ((ulong)tail[1] << 48) | ((ulong)tail[3] << 32) | (((ulong)tail[5] << 16) | tail[7]);
            return ((even | odd) & 0xFF80FF80FF80FF80) == 0 ? (even << 8) | odd : KeyHash.Pack(tail);
        }
    }
}
