using Microsoft.CodeAnalysis;
using MimeDb.Generator.Emit;

namespace MimeDb.Generator;

/// <summary>
/// The compiler reports a generator's exception as a mere warning, and then a flood of missing names. These two report
/// one error instead.
/// </summary>
internal static class Outcome
{
    public static T Guard<T>(Func<T> stage, Func<EquatableArray<Problem>, T> failed)
    {
        try
        {
            return stage();
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            return failed(new([new Problem(ProblemKind.InternalError, null, $"MimeDb failed, which is a fault in MimeDb. Please report it with your data files: {e}")]));
        }
    }

    public static void Write(SourceProductionContext context, Func<IEnumerable<SourceFile>> emit)
    {
        foreach (SourceFile file in Guard<List<SourceFile>>(() => [.. emit()], problems => Report(context, problems)))
        {
            // A checkout's line endings must not change the output.
            context.AddSource(file.Name, file.Code.Replace("\r\n", "\n"));
        }
    }

    public static List<SourceFile> Report(SourceProductionContext context, IEnumerable<Problem> problems)
    {
        foreach (Problem problem in problems)
        {
            context.ReportDiagnostic(Diagnostics.Create(problem));
        }

        return [];
    }
}
