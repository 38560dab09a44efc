using MimeDb.Generator.Read;

namespace MimeDb.Generator.Merge;

/// <summary>The layers as one. Types are in ordinal order; claims and name requests are in the order of the files.</summary>
internal sealed record MergedData(
    EquatableArray<KnownType> Types,
    EquatableArray<Claim> Claims,
    EquatableArray<NameRequest> NameRequests,
    EquatableArray<Problem> Problems);

/// <summary>A type with its final answers: an alias has inherited, and the rules for text have been applied.</summary>
internal sealed record KnownType(string Name, string Canonical)
{
    /// <summary>False for an alias with no entry of its own, which has no constant.</summary>
    public bool IsListed { get; init; }

    public string? Source { get; init; }

    public string? Charset { get; init; }

    public bool IsCompressible { get; init; }

    /// <summary>The preferred one first.</summary>
    public EquatableArray<string> Extensions { get; init; }

    public Setting<string?>? Description { get; init; }

    public Setting<bool?>? Obsolete { get; init; }

    public Setting<string?>? UseInstead { get; init; }
}

/// <summary>A type's claim to an extension. Layer 0 is the database, and each overlay's is higher than the last.</summary>
internal sealed record Claim(string Extension, string Type, string? Source, int Layer);

/// <summary>An entry's request for a constant: with the name that it gives, or else with one made from the type.</summary>
internal sealed record NameRequest(DataRole Role, Word Type, Word? Name);
