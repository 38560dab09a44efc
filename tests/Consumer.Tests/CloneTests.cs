using static MimeDb.Tests.CloneLines;

namespace MimeDb.Tests;

/// <summary>A project outside a clone that uses it by two project references and one import.</summary>
[Collection(nameof(Sandbox))]
public sealed class CloneTests(Batch batch) : IClassFixture<Batch>
{
    [Theory]
    [InlineData("ImportFirst")]
    [InlineData("ImportLast")]
    public void Options_and_overlays_apply_wherever_the_import_stands(string name) =>
        Assert.Equal(["application/x-acme", "image/png"], Built(name).Run("a.acme", "a.png"));

    [Fact]
    public void The_compiler_gets_the_same_assemblies_as_from_the_package() => Assert.Equal(
        ["Microsoft.Bcl.AsyncInterfaces", "MimeDb.CodeFixes", "MimeDb.Generator", "System.Text.Encodings.Web", "System.Text.Json"],
        File.ReadLines(Path.Combine(Built("ImportLast").Folder, "analyzers.txt"))
            .Where(path => path.Contains("netstandard2.0", StringComparison.Ordinal)).Select(Path.GetFileNameWithoutExtension).Order(StringComparer.Ordinal));

    [Fact]
    public void Forgetting_the_runtime_is_an_error_that_says_so() =>
        Assert.Single(Built("NoRuntime").Diagnostics, line => line.Contains("error MIMEDB011: ", StringComparison.Ordinal));

    private static Project FromClone(Sandbox sandbox, string name, string references) => sandbox.Vary("Probe", name)
        .Replace(Package, references)
        .WithProperties("<MimeDbNamespace>Acme</MimeDbNamespace>").Replace("using MimeDb;", "using Acme;", "Program.cs")
        .WithItems("""<MimeDbOverlay Include="types.json" />""").Write("types.json", """{ "application/x-acme": { "extensions": ["acme"] } }""");

    private Project Built(string name) => batch.Get(name, sandbox =>
    [
        FromClone(sandbox, "ImportFirst", RuntimeProject + GeneratorProject).Replace("\"Microsoft.NET.Sdk\">", "\"Microsoft.NET.Sdk\">" + Import),
        FromClone(sandbox, "ImportLast", RuntimeProject + GeneratorProject).Replace("</Project>", $"""
            <Target Name="ListAnalyzers" AfterTargets="CoreCompile"><WriteLinesToFile File="analyzers.txt" Lines="@(Analyzer)" /></Target>
            {Import}</Project>
            """),
        FromClone(sandbox, "NoRuntime", GeneratorProject).Replace("</Project>", Import + "</Project>"),
    ]);
}
