using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace MimeDb.Tests;

/// <summary>Applies a code fix as an editor does, and demands that the result compiles and is not reported again.</summary>
internal static class Editor
{
    /// <summary>The sources after the fix for the only diagnostic, or null if no fix is offered.</summary>
    public static Task<string[]> FixOne(Consumer consumer, CodeFixProvider fix) => Fix(consumer, fix, all: false);

    public static Task<string[]> FixAll(Consumer consumer, CodeFixProvider fix) => Fix(consumer, fix, all: true);

    private static async Task<string[]> Fix(Consumer consumer, CodeFixProvider fix, bool all)
    {
        using var workspace = new AdhocWorkspace();
        Project project = consumer.Open(workspace);
        string id = fix.FixableDiagnosticIds.Single();
        Diagnostic[] diagnostics = await consumer.Report(id, await project.GetCompilationAsync());
        Diagnostic first = all ? diagnostics[0] : Assert.Single(diagnostics);
        Document document = project.GetDocument(first.Location.SourceTree);

        CodeAction action = null;
        await fix.RegisterCodeFixesAsync(new CodeFixContext(document, first, (offered, _) => action = offered, CancellationToken.None));
        if (action is null)
        {
            return null;
        }

        if (all)
        {
            action = await fix.GetFixAllProvider().GetFixAsync(
                new FixAllContext(document, fix, FixAllScope.Solution, action.EquivalenceKey, [id], new Found(diagnostics), CancellationToken.None));
        }

        Solution changed = (await action.GetOperationsAsync(CancellationToken.None)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
        string[] sources = await Task.WhenAll(
            project.DocumentIds.Take(consumer.Sources.Length).Select(async d => (await changed.GetDocument(d).GetTextAsync()).ToString()));
        Assert.Empty(await (consumer with { Sources = sources }).Report(id));
        return sources;
    }

    private sealed class Found(Diagnostic[] diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult<IEnumerable<Diagnostic>>(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics.Where(d => d.Location.SourceTree.FilePath == document.FilePath));

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(Enumerable.Empty<Diagnostic>());
    }
}
