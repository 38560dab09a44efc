namespace MimeDb.Syntax;

/// <summary>The forms of a media range, from least to most specific.</summary>
internal enum RangeForm
{
    Any,
    AnyWithSuffix,
    Type,
    TypeWithSuffix,
    Exact,
}

/// <summary>What a scan learned of one media range.</summary>
internal struct RangeShape
{
    public const int FullQuality = 1000;

    /// <summary>For a lone "*", the slash and the end are both just after it.</summary>
    public EssenceBounds Essence;

    public RangeForm Form;

    /// <summary>In thousandths.</summary>
    public int Quality;

    /// <summary>Whether it has a parameter other than q.</summary>
    public bool HasParameters;
}
