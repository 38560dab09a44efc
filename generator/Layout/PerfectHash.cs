using MimeDb.MimeDbInternal;

namespace MimeDb.Generator.Layout;

/// <summary>
/// A hash table without collisions. Each key falls in a small bucket, and each bucket has a pilot: a number, found by
/// trial, that sends its keys to free slots. A slot holds its key's index, or <see cref="KeyHash.EmptySlot"/>.
/// </summary>
internal sealed record PerfectHash(ulong Multiplier, EquatableArray<int> Pilots, EquatableArray<int> Slots)
{
    // Larger buckets save table space, but take far more trials to place.
    private const int KeysPerBucket = 2;

    // One slot in nine stays free, so that the last bucket takes about nine trials.
    private const int KeysPerSpareSlot = 8;

    // An attempt fails only when two keys hash almost alike, and the next one's multiplier parts them.
    private const int MaxAttempts = 64;

    /// <param name="keys">Distinct, and in ASCII as all types and extensions are.</param>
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

        throw new ArgumentException("Two keys are the same, or are not ASCII.", nameof(keys));
    }

    private static PerfectHash? TryBuild(IReadOnlyList<string> keys, ulong multiplier)
    {
        ulong[] hashes = [.. keys.Select(key => KeyHash.Of(key.AsSpan(), multiplier))];
        int[] pilots = new int[(keys.Count / KeysPerBucket) + 1];
        int[] slots = [.. Enumerable.Repeat(KeyHash.EmptySlot, keys.Count + (keys.Count / KeysPerSpareSlot) + 1)];

        // The fullest buckets go first, while there is most room.
        foreach (IGrouping<int, int> bucket in Enumerable.Range(0, keys.Count)
            .GroupBy(key => KeyHash.Scale(hashes[key], pilots.Length))
            .OrderByDescending(bucket => bucket.Count()))
        {
            int[] members = [.. bucket];
            while (!TryPlace(members, pilots[bucket.Key], hashes, slots))
            {
                if (++pilots[bucket.Key] > char.MaxValue)
                {
                    return null;
                }
            }
        }

        return new PerfectHash(multiplier, new(pilots), new(slots));
    }

    private static bool TryPlace(int[] members, int pilot, ulong[] hashes, int[] slots)
    {
        for (int placed = 0; placed < members.Length; placed++)
        {
            int slot = KeyHash.Slot(hashes[members[placed]], pilot, slots.Length);
            if (slots[slot] != KeyHash.EmptySlot)
            {
                while (placed-- > 0)
                {
                    slots[KeyHash.Slot(hashes[members[placed]], pilot, slots.Length)] = KeyHash.EmptySlot;
                }

                return false;
            }

            slots[slot] = members[placed];
        }

        return true;
    }
}
