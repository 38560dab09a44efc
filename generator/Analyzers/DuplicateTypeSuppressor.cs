using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MimeDb.Generator.Analyzers;

/// <summary>
/// MIMEDB901: silences CS0436 where a project's generated type hides the same type in a referenced assembly,
/// as happens in a test project that is given InternalsVisibleTo.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class DuplicateTypeSuppressor : DiagnosticSuppressor
{
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(Rules.OwnCopyWins);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic diagnostic in context.ReportedDiagnostics)
        {
            if (TypeNamedAt(diagnostic.Location, context) is { } type && OwnSymbols.IsGenerated(type))
            {
                context.ReportSuppression(Suppression.Create(Rules.OwnCopyWins, diagnostic));
            }
        }
    }

    // The diagnostic names the type only in its message, which is localised.
    private static INamedTypeSymbol? TypeNamedAt(Location location, SuppressionAnalysisContext context)
    {
        if (location.SourceTree is not { } tree)
        {
            return null;
        }

        SyntaxNode name = tree.GetRoot(context.CancellationToken).FindNode(location.SourceSpan, findInsideTrivia: true, getInnermostNodeForTie: true);
        SymbolInfo meaning = context.GetSemanticModel(tree).GetSymbolInfo(name, context.CancellationToken);
        return (meaning.Symbol ?? meaning.CandidateSymbols.FirstOrDefault()) switch
        {
            INamedTypeSymbol type => type,
            IMethodSymbol { MethodKind: MethodKind.Constructor } constructor => constructor.ContainingType,
            _ => null,
        };
    }
}
