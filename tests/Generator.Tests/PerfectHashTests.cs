using CsCheck;
using MimeDb.Generator.Layout;
using MimeDb.MimeDbInternal;

namespace MimeDb.Tests;

public class PerfectHashTests
{
    [Fact]
    public void Every_key_of_any_set_lands_in_its_own_slot()
    {
        Gen<char> ascii = Gen.Char['\0', '\u007F'];
        Gen<string[]> unrelated = Gen.String[ascii, 0, 40].Array[0, 60];
        Gen<string[]> few = Gen.String[ascii, 0, 9].Array[0, 2];
        Gen<string[]> repeated = ascii.Select(c => Enumerable.Range(0, 40).Select(length => new string(c, length)).ToArray());
        Gen<string[]> nearIdentical = Gen.OneOf<string>(Gen.String[ascii, 1, 24], Gen.String[ascii, 250, 1_000]).SelectMany(stem =>
            Gen.Select(Gen.Int[0, stem.Length - 1], ascii, (i, c) => $"{stem[..i]}{c}{stem[(i + 1)..]}").Array[1, 40]);

        Property.Holds(Gen.OneOf<string[]>(unrelated, few, repeated, nearIdentical), keys => AssertPerfect([.. keys.Distinct()]));
    }

    [Fact]
    public void The_largest_table_allowed_is_built() => AssertPerfect([.. Enumerable.Range(0, Limits.Rows).Select(i => $"application/vnd.{i}")]);

    [Fact]
    public void A_repeated_key_ends_in_an_exception_and_not_in_a_loop() => Assert.Throws<ArgumentException>(() => PerfectHash.Build(["a", "a"]));

    private static void AssertPerfect(string[] keys)
    {
        PerfectHash table = PerfectHash.Build(keys);
        Assert.Equal(
            Enumerable.Range(0, keys.Length),
            keys.Select(key => KeyHash.Of(key, table.Multiplier))
                .Select(hash => table.Slots[KeyHash.Slot(hash, table.Pilots[KeyHash.Scale(hash, table.Pilots.Count)], table.Slots.Count)]));
    }
}
