using MimeDb.Generator.Merge;
using MimeDb.Generator.Rank;
using MimeDb.MimeDbInternal;

namespace MimeDb.Generator.Layout;

/// <summary>
/// A catalog as flat tables of 16-bit numbers, in the form that the code in Payload/ reads. A type's or an extension's
/// row is its place in ordinal order. A wide number takes two cells, the low half first. A row that may be absent
/// counts from 1.
/// </summary>
internal sealed record TableLayout
{
    // With its dot and the character before that, it fills one block.
    private const int LongestShortExtension = KeyHash.BlockLength - 2;

    public required int TypeCount { get; init; }

    public required int ExtensionCount { get; init; }

    /// <summary>The types, then the extensions, then the charsets.</summary>
    public required EquatableArray<string> Strings { get; init; }

    /// <summary>Wide: where each string starts when each is followed by a line break, and then where the last one ends.</summary>
    public required EquatableArray<int> StringStarts { get; init; }

    public required PerfectHash TypeHash { get; init; }

    public required PerfectHash ExtensionHash { get; init; }

    /// <summary>For each slot of <see cref="ExtensionHash"/>: the last six bytes of a short extension as packed, and its winner from 1. Else zeros.</summary>
    public required EquatableArray<int> ShortExtensions { get; init; }

    /// <summary>For each type: its list of extensions, its canonical type, its charset, 1 if compressible, and its first extension.</summary>
    public required EquatableArray<int> TypeFacts { get; init; }

    /// <summary>For each extension: its list of claimants, and its legacy type.</summary>
    public required EquatableArray<int> ExtensionFacts { get; init; }

    /// <summary>Lists of rows, each after its length. A list is named by its wide position; the empty one is at 0.</summary>
    public required EquatableArray<int> Lists { get; init; }

    public static TableLayout Build(Catalog catalog)
    {
        string[] types = [.. catalog.Types.Select(type => type.Name)];
        string[] extensions = [.. catalog.Extensions.Select(extension => extension.Name)];
        string[] charsets = [.. catalog.Types.Select(type => type.Charset).OfType<string>().Distinct()];
        (Dictionary<string, int> typeRows, Dictionary<string, int> extensionRows, Dictionary<string, int> charsetRows) = (Rows(types), Rows(extensions), Rows(charsets));
        string[] strings = [.. types, .. extensions, .. charsets];
        PerfectHash extensionHash = PerfectHash.Build(extensions);
        List<int> lists = [0];
        var sharedLists = new Dictionary<string, int[]>();

        return new TableLayout
        {
            TypeCount = types.Length,
            ExtensionCount = extensions.Length,
            Strings = new(strings),
            StringStarts = Starts(strings),
            TypeHash = PerfectHash.Build(types),
            ExtensionHash = extensionHash,
            ShortExtensions = new(extensionHash.Slots.SelectMany(ShortExtension)),
            TypeFacts = new(catalog.Types.SelectMany(FactsOfType)),
            ExtensionFacts = new(catalog.Extensions.SelectMany(FactsOfExtension)),
            Lists = new(lists),
        };

        int[] FactsOfType(KnownType type) =>
        [
            .. ExtensionsOf(type),
            typeRows[type.Canonical],
            type.Charset is null ? 0 : charsetRows[type.Charset] + 1,
            type.IsCompressible ? 1 : 0,
            type.Extensions.Count == 0 ? 0 : extensionRows[type.Extensions[0]] + 1,
        ];

        int[] FactsOfExtension(RankedExtension extension) => [.. AddList(extension.Claimants, typeRows), typeRows[extension.LegacyType]];

        // A type's aliases share its list.
        int[] ExtensionsOf(KnownType type) =>
            !type.Extensions.Equals(catalog.Types[typeRows[type.Canonical]].Extensions) ? AddList(type.Extensions, extensionRows)
            : sharedLists.TryGetValue(type.Canonical, out int[]? list) ? list
            : sharedLists[type.Canonical] = AddList(type.Extensions, extensionRows);

        int[] AddList(EquatableArray<string> names, Dictionary<string, int> rows)
        {
            int position = names.Count == 0 ? 0 : lists.Count;
            if (names.Count > 0)
            {
                lists.Add(names.Count);
                lists.AddRange(names.Select(name => rows[name]));
            }

            return Wide(position);
        }

        int[] ShortExtension(int row)
        {
            if (row == KeyHash.EmptySlot || extensions[row].Length > LongestShortExtension)
            {
                return [0, 0, 0, 0];
            }

            ulong key = KeyHash.Pack(extensions[row].AsSpan());
            return [(ushort)key, (ushort)(key >> 16), (ushort)(key >> 32), typeRows[catalog.Extensions[row].Claimants[0]] + 1];
        }
    }

    public static EquatableArray<int> Starts(IEnumerable<string> strings)
    {
        int start = 0;
        return new(Wide(0).Concat(strings.SelectMany(text => Wide(start += text.Length + 1))));
    }

    public static Dictionary<string, int> Rows(IEnumerable<string> names) =>
        names.Select((name, row) => (name, row)).ToDictionary(pair => pair.name, pair => pair.row);

    private static int[] Wide(int number) => [number & 0xFFFF, number >> 16];
}
