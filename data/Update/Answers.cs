namespace MimeDb.Update;

/// <summary>What the generated code answers for one set of data files, in a form that can be compared.</summary>
/// <param name="Types">Every known type, aliases included.</param>
/// <param name="Winners">The type of each extension.</param>
/// <param name="Constants">The value of each constant, by name.</param>
internal sealed record Answers(
    IReadOnlyDictionary<string, TypeAnswers> Types,
    IReadOnlyDictionary<string, string> Winners,
    IReadOnlyDictionary<string, string> Constants);

/// <summary>The answers for one type. <paramref name="Extensions"/> is separated by spaces, the preferred one first.</summary>
internal sealed record TypeAnswers(string Canonical, string Extensions, string? Charset, bool IsCompressible)
{
    public string? PreferredExtension => Extensions.Length == 0 ? null : Extensions.Split(' ')[0];
}
