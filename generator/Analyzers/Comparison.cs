using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MimeDb.Generator.Analyzers;

/// <summary>Finds what a constant is tested against for equality, in each of the ways that C# can spell that.</summary>
internal static class Comparison
{
    public static IOperation? OtherSide(IOperation constant)
    {
        IOperation value = ConstantText.Wrapped(constant);
        IOperation? other = value.Parent switch
        {
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } test =>
                test.LeftOperand == value ? test.RightOperand : test.LeftOperand,
            IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "Equals" } call } argument =>
                call.Instance ?? call.Arguments.FirstOrDefault(a => a != argument && a.Parameter?.Ordinal < 2)?.Value,
            IInvocationOperation { TargetMethod.Name: "Equals", Arguments: [var first, ..] } => first.Value,
            IConstantPatternOperation or ISingleValueCaseClauseOperation => Subject(value.Parent),
            _ => null,
        };

        return other is null ? null : Source(other);
    }

    /// <summary>The expression that a value comes from, seen through conversions and <c>?.</c>.</summary>
    public static IOperation Source(IOperation operation) => ConstantText.Unwrap(operation) switch
    {
        IConditionalAccessOperation access => Source(access.WhenNotNull),
        IConditionalAccessInstanceOperation placeholder when Receiver(placeholder) is { } receiver => Source(receiver),
        var source => source,
    };

    private static IOperation? Subject(IOperation pattern) => pattern.Parent switch
    {
        IIsPatternOperation test => test.Value,
        IPropertySubpatternOperation property => property.Member,
        ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } => choice.Value,
        ISwitchCaseOperation { Parent: ISwitchOperation choice } => choice.Value,
        INegatedPatternOperation or IBinaryPatternOperation or IPatternCaseClauseOperation => Subject(pattern.Parent),
        _ => null,
    };

    private static IOperation? Receiver(IOperation inner) => inner.Parent switch
    {
        null => null,
        IConditionalAccessOperation access when access.WhenNotNull == inner => access.Operation,
        var parent => Receiver(parent),
    };
}
