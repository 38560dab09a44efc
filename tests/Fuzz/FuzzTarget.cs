using MimeDb.Fuzzing.Targets;

namespace MimeDb.Fuzzing;

/// <summary>A check that throws for an input that breaks a promise, and the assemblies whose coverage steers the fuzzer.</summary>
internal sealed record FuzzTarget(string Name, Action<byte[]> Check, params string[] Assemblies)
{
    private const string Runtime = "MimeDb.Runtime.dll";

    public static IReadOnlyList<FuzzTarget> All { get; } =
    [
        new("syntaxes", SyntaxesTarget.Check, Runtime),
        new("accept", AcceptTarget.Check, Runtime),
        new("extended", ExtendedTarget.Check, Runtime),
        new("charsets", CharsetsTarget.Check, Runtime),
        new("lookups", LookupsTarget.Check, Runtime, "Fuzz.Lookups.dll"),
        new("overlay", OverlayTarget.Check, "MimeDb.Generator.dll"),
    ];

    public static FuzzTarget? Find(string name) => All.FirstOrDefault(target => target.Name == name);

    /// <summary>The lines of the target's file in Seeds/, less blank lines and comments.</summary>
    public string[] ReadSeeds()
    {
        using var reader = new StreamReader(typeof(FuzzTarget).Assembly.GetManifestResourceStream(Name)!);
        return [.. reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#')];
    }
}
