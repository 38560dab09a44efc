using MimeDb.MimeDbInternal;

namespace MimeDb.Generator.Layout;

/// <summary>
/// A hash table without collisions, of 2^Bits slots. Each key falls in a small bucket, and each bucket has a pilot: a number, found by
/// trial, that sends its keys to free slots. A slot holds its key's index, or <see cref="KeyHash.EmptySlot"/>.
/// </summary>
internal sealed record PerfectHash(ulong Multiplier, int Bits, EquatableArray<int> Pilots, EquatableArray<int> Slots)
{
    // At least one slot in thirteen stays free, so that the last buckets soon find room. The most keys allowed then take 16 bits.
    private const int KeysPerSpareSlot = 12;

    // An attempt fails when two keys of a bucket start from the same slot. In the fullest table that is three times in five.
    private const int MaxAttempts = 128;

    /// <param name="keys">Distinct in any case, and in ASCII as all types and extensions are.</param>
    public static PerfectHash Build(IReadOnlyList<string> keys)
    {
        ulong multiplier = KeyHash.Golden;
        for (int attempt = 0; attempt < MaxAttempts; attempt++)
        {
            if (TryBuild(keys, multiplier) is PerfectHash table)
            {
                return table;
            }

            multiplier = KeyHash.Mix(multiplier, KeyHash.Golden) | 1;
        }

        throw new ArgumentException("Two keys differ in case at most, or are not ASCII.", nameof(keys));
    }

    private static PerfectHash? TryBuild(IReadOnlyList<string> keys, ulong multiplier)
    {
        int bits = 2;
        while (1 << bits < keys.Count + (keys.Count / KeysPerSpareSlot))
        {
            bits++;
        }

        ulong[] hashes = [.. keys.Select(key => KeyHash.Of(key.AsSpan(), multiplier))];
        int[] slots = [.. Enumerable.Repeat(KeyHash.EmptySlot, 1 << bits)];
        int[] pilots = new int[slots.Length / 2];

        // The fullest buckets go first, while there is most room.
        foreach (IGrouping<int, int> bucket in Enumerable.Range(0, keys.Count)
            .GroupBy(key => KeyHash.Bucket(hashes[key], bits))
            .OrderByDescending(bucket => bucket.Count()))
        {
            int[] members = [.. bucket];
            while (!TryPlace(members, pilots[bucket.Key], hashes, slots, bits))
            {
                if (++pilots[bucket.Key] == slots.Length)
                {
                    return null;
                }
            }
        }

        return new PerfectHash(multiplier, bits, new(pilots), new(slots));
    }

    private static bool TryPlace(int[] members, int pilot, ulong[] hashes, int[] slots, int bits)
    {
        for (int placed = 0; placed < members.Length; placed++)
        {
            int slot = KeyHash.Slot(hashes[members[placed]], pilot, bits);
            if (slots[slot] != KeyHash.EmptySlot)
            {
                while (placed-- > 0)
                {
                    slots[KeyHash.Slot(hashes[members[placed]], pilot, bits)] = KeyHash.EmptySlot;
                }

                return false;
            }

            slots[slot] = members[placed];
        }

        return true;
    }
}
