namespace MimeDb.MimeDbInternal
{
    using global::System;
    using global::System.Runtime.CompilerServices;
    using global::System.Runtime.InteropServices;

    /// <summary>The hash of a lower-case ASCII key. The generator builds the tables with this same file.</summary>
    internal static class KeyHash
    {
        public const int BlockLength = 8;
        public const int EmptySlot = 0xFFFF;

        /// <summary>2^64 over the golden ratio: an odd number whose bits have no pattern.</summary>
        public const ulong Golden = 0x9E3779B97F4A7C15;

        public static ulong Of(ReadOnlySpan<char> key, ulong multiplier)
        {
            if (key.Length < BlockLength)
            {
                return Mix(Pack(key), multiplier);
            }

            // The last block may overlap the one before it.
            ulong hash = unchecked((ulong)key.Length * multiplier);
            for (int i = 0; i < key.Length - BlockLength; i += BlockLength)
            {
                hash = Mix(hash ^ Block(key, i), multiplier);
            }

            return Mix(hash ^ Block(key, key.Length - BlockLength), multiplier);
        }

        /// <summary>A dot and then the text, a byte each, with the last character lowest. Beyond ASCII is 0x80.</summary>
        public static ulong Pack(ReadOnlySpan<char> text)
        {
            ulong packed = '.';
            foreach (char c in text)
            {
                packed = (packed << 8) | (c < 0x80 ? c : 0x80UL);
            }

            return packed;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Mix(ulong value, ulong multiplier)
        {
            value = unchecked(value * multiplier);
            return value ^ (value >> 32);
        }

        /// <summary>Maps a hash to a number below <paramref name="count"/>, without dividing.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Scale(ulong hash, int count) => unchecked((int)(((hash >> 32) * (uint)count) >> 32));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Slot(ulong hash, int pilot, int count) => Scale(unchecked((hash ^ (uint)pilot) * Golden), count);

        /// <summary>Four characters, the first one lowest.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Four(ReadOnlySpan<char> text, int start) => BitConverter.IsLittleEndian
            ? MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text.Slice(start, 4)))
            : text[start] | ((ulong)text[start + 1] << 16) | ((ulong)text[start + 2] << 32) | ((ulong)text[start + 3] << 48);

        // ASCII leaves each character's high byte free for another.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Block(ReadOnlySpan<char> key, int start) => Four(key, start) ^ (Four(key, start + 4) << 8);
    }
}
