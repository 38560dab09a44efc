extern alias runtime;

using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using MimeDb.Generator.Analyzers;

namespace MimeDb.Tests;

/// <summary>A user's project, compiled in memory with the real generator and analyzers.</summary>
internal sealed record Consumer(params string[] Sources)
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Net.Http;
        global using System.Net.Http.Headers;
        global using System.Text;
        global using Microsoft.AspNetCore.Builder;
        global using Microsoft.AspNetCore.Http;
        global using Microsoft.AspNetCore.Mvc;
        global using MimeDb;
        """;

    // Loaded as the compiler loads them, so that an analyzer that it would not find fails its tests.
    private static readonly AnalyzerFileReference Package = new(typeof(SlipAnalyzer).Assembly.Location, new Loader());

    private static readonly ImmutableArray<MetadataReference> Framework =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => !path.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal))
            .Append(typeof(runtime::MimeDb.MediaType).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public string Name { get; init; } = "App";

    public string Namespace { get; init; } = "MimeDb";

    public string Constants { get; init; } = "All";

    public string Overlay { get; init; }

    public bool HasData { get; init; } = true;

    public ImmutableArray<MetadataReference> References { get; init; } = [];

    /// <summary>A project with these statements in one method, which has the usual things in scope.</summary>
    public static Consumer Running(string statements) => new($$"""
        class Program
        {
            void Run(HttpRequest request, HttpResponse response, HttpRequestMessage message, WebApplication app, string text, bool flag)
            {
                {{statements}}
            }
        }
        """);

    /// <summary>Opens the project as an editor would. Its first documents are <see cref="Sources"/>, in order.</summary>
    public Project Open(AdhocWorkspace workspace)
    {
        Compilation compilation = Compile();
        Project project = workspace.AddProject(Name, LanguageNames.CSharp)
            .WithCompilationOptions(compilation.Options)
            .WithParseOptions(compilation.SyntaxTrees.First().Options)
            .WithMetadataReferences(compilation.References);
        return compilation.SyntaxTrees.Aggregate(project, (p, tree) => p.AddDocument(tree.FilePath, tree.GetText(), filePath: tree.FilePath).Project);
    }

    public Compilation Compile()
    {
        var syntax = new CSharpParseOptions(LanguageVersion.Latest, DocumentationMode.Diagnose, preprocessorSymbols: ["NET", "NETCOREAPP", "NET8_0_OR_GREATER"]);
        var compilation = CSharpCompilation.Create(
            Name,
            Sources.Append(Usings).Select((source, i) => CSharpSyntaxTree.ParseText(source, syntax, $"File{i}.cs", System.Text.Encoding.UTF8)),
            [.. Framework, .. References],
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        AnalyzerOptions options = new BuildInputs(this).Options;
        CSharpGeneratorDriver.Create(Package.GetGenerators(LanguageNames.CSharp), options.AdditionalFiles, syntax, options.AnalyzerConfigOptionsProvider)
            .RunGeneratorsAndUpdateCompilation(compilation, out Compilation generated, out ImmutableArray<Diagnostic> problems);
        Assert.Empty(problems);
        return generated;
    }

    /// <summary>The diagnostics of one id, in source order. Fails if the project does not compile or an analyzer throws.</summary>
    public async Task<Diagnostic[]> Report(string id, Compilation compilation = null)
    {
        ImmutableArray<Diagnostic> all = await Analyze(compilation ?? Compile());
        Assert.Empty(all.Where(d => d.Severity == DiagnosticSeverity.Error || d.Id == "AD0001").Select(d => d.ToString()).ToArray());
        return [.. all.Where(d => d.Id == id && !d.IsSuppressed).OrderBy(d => d.Location.SourceTree.FilePath).ThenBy(d => d.Location.SourceSpan)];
    }

    public Task<ImmutableArray<Diagnostic>> Analyze(Compilation compilation) =>
        compilation.WithAnalyzers(Package.GetAnalyzers(LanguageNames.CSharp), new BuildInputs(this).Options).GetAllDiagnosticsAsync();

    /// <summary>Asserts that the id is reported at each place written as <c>[|...|]</c>, and nowhere else.</summary>
    public async Task AssertReportsAtMarks(string id)
    {
        string[] marked = [.. Sources.Select(s => s.Replace("[|", "").Replace("|]", ""))];
        Diagnostic[] found = await (this with { Sources = marked }).Report(id);
        foreach (Diagnostic diagnostic in Enumerable.Reverse(found))
        {
            int file = Enumerable.Range(0, marked.Length).Single(i => diagnostic.Location.SourceTree.FilePath == $"File{i}.cs");
            marked[file] = marked[file].Insert(diagnostic.Location.SourceSpan.End, "|]").Insert(diagnostic.Location.SourceSpan.Start, "[|");
        }

        Assert.Equal(string.Join('\n', Sources), string.Join('\n', marked));
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public System.Reflection.Assembly LoadFromPath(string fullPath) => System.Reflection.Assembly.LoadFrom(fullPath);
    }
}
