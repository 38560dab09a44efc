namespace MimeDb.MimeDbInternal
{
    using global::System;
    using global::System.Buffers.Binary;
    using global::System.Runtime.CompilerServices;

    /// <summary>Finds extensions in the tables and reads their facts. A row of -1 is a miss.</summary>
    internal static class ExtensionRows
    {
        private const int FactsWidth = 3;
        private const int ShortWidth = 5;
        private const ulong EachByte = 0x0101010101010101;
        private const ulong HighBits = 0x80 * EachByte;

        public static string Name(int row) => Strings.Get(Strings.FirstExtension + row);

        public static int Claimants(int row) => row < 0 ? RowLists.Empty : Strings.Wide(Tables.ExtensionFacts, row * FactsWidth);

        public static int Winner(int row) => RowLists.First(Claimants(row));

        public static int LegacyType(int row) => Tables.ExtensionFacts[(row * FactsWidth) + 2];

        public static int Find(ReadOnlySpan<char> extension) =>
            Strings.FindIgnoringCase(extension, Tables.ExtensionMultiplier, Tables.ExtensionPilots, Tables.ExtensionSlots, Strings.FirstExtension);

        /// <summary>The general way from a path to its type's row.</summary>
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static int ScanForType(ReadOnlySpan<char> path) => Winner(Find(PathSyntax.ExtensionOrSelf(path)));

        /// <summary>
        /// Equal to <see cref="ScanForType"/>. Where the last eight characters hold the dot and the one before it, they
        /// are searched and lower-cased all at once, as the bytes of one number.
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
                if ((tail & HighBits) != 0 || (byte)tail <= ' ' || neighbour == beforeDot * '/' || neighbour == beforeDot * '\\')
                {
                    return ScanForType(path);
                }

                ulong capitals = (tail + ((0x80 - 'A') * EachByte)) & ~(tail + ((0x7F - 'Z') * EachByte)) & HighBits;
                ulong key = (tail | (capitals >> 2)) & (beforeDot - 1);
                ulong hash = KeyHash.Mix(key, Tables.ExtensionMultiplier);
                int pilot = Tables.ExtensionPilots[KeyHash.Scale(hash, Tables.ExtensionPilots.Length)];
                int cell = KeyHash.Slot(hash, pilot, Tables.ExtensionSlotCount) * ShortWidth;
                return KeyHash.Four(Tables.ShortExtensions.AsSpan(), cell) == key ? Tables.ShortExtensions[cell + 4] : -1;
            }
        }

        // The last eight characters as KeyHash.Pack orders them. One beyond ASCII sets a high bit.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong PackTail(ReadOnlySpan<char> path)
        {
            ulong first = KeyHash.Four(path, path.Length - 8);
            ulong last = KeyHash.Four(path, path.Length - 4);
            if (((first | last) & 0xFF80FF80FF80FF80) != 0)
            {
                return HighBits;
            }

            first = (first | (first >> 8)) & 0x0000FFFF0000FFFF;
            last = (last | (last >> 8)) & 0x0000FFFF0000FFFF;
            return BinaryPrimitives.ReverseEndianness(((first | (first >> 16)) & 0xFFFFFFFF) | ((last | (last >> 16)) << 32));
        }
    }
}
