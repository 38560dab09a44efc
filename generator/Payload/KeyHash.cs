namespace MimeDb.MimeDbInternal
{
    using global::System;
    using global::System.Runtime.CompilerServices;
    using global::System.Runtime.InteropServices;

    /// <summary>The hash of an ASCII key, the same in any case. The generator builds the tables with this same file.</summary>
    internal static class KeyHash
    {
        public const int BlockLength = 8;
        public const int EmptySlot = 0xFFFF;

        /// <summary>2^64 over the golden ratio: an odd number whose bits have no pattern.</summary>
        public const ulong Golden = 0x9E3779B97F4A7C15;

        public const ulong EachByte = 0x0101010101010101;
        public const ulong HighBits = 0x80 * EachByte;

        public static ulong Of(ReadOnlySpan<char> key, ulong multiplier)
        {
            if (key.Length < BlockLength)
            {
                return Mix(ToLower(Pack(key)), multiplier);
            }

            // Each block is mixed before it joins the hash. Otherwise a change in its top byte, which one round barely
            // spreads, could be undone by a change in the next. The last block may overlap the one before it.
            ulong hash = unchecked((ulong)key.Length * multiplier);
            for (int i = 0; i < key.Length - BlockLength; i += BlockLength)
            {
                hash = Mix(hash ^ Mix(Block(key, i), multiplier), multiplier);
            }

            return Mix(hash ^ Mix(Block(key, key.Length - BlockLength), multiplier), multiplier);
        }

        /// <summary>A dot and then the text, a byte each, with the last character lowest. Beyond ASCII is DEL, which no key has.</summary>
        public static ulong Pack(ReadOnlySpan<char> text)
        {
            ulong packed = '.';
            for (int i = 0; i < text.Length; i++)
            {
                packed = (packed << 8) | (text[i] < 0x7F ? text[i] : 0x7FUL);
            }

            return packed;
        }

        /// <summary>Eight ASCII bytes at once. The first sum sets a byte's high bit from 'A' up, and the second from past 'Z'.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong ToLower(ulong bytes) =>
            bytes | (unchecked((bytes + ((0x80 - 'A') * EachByte)) & ~(bytes + ((0x7F - 'Z') * EachByte)) & HighBits) >> 2);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Mix(ulong value, ulong multiplier)
        {
            value = unchecked(value * multiplier);
            return value ^ (value >> 32);
        }

        /// <summary>The top bits of a hash, in a table of 2^<paramref name="bits"/> slots and half as many buckets.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Bucket(ulong hash, int bits) => (int)(hash >> (65 - bits));

        /// <summary>The bits that follow the bucket's, moved by its pilot.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Slot(ulong hash, int pilot, int bits) => ((int)(hash >> (65 - (2 * bits))) ^ pilot) & ((1 << bits) - 1);

        /// <summary>Four characters, the first one lowest.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static ulong Four(ReadOnlySpan<char> text, int start) => BitConverter.IsLittleEndian
            ? MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text.Slice(start, 4)))
            : text[start] | ((ulong)text[start + 1] << 16) | ((ulong)text[start + 2] << 32) | ((ulong)text[start + 3] << 48);

        // ASCII leaves each character's high byte free for another.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Block(ReadOnlySpan<char> key, int start) => ToLower(Four(key, start) ^ (Four(key, start + 4) << 8));
    }
}
