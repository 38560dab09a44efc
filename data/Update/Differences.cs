namespace MimeDb.Update;

/// <summary>One answer that differs. Null stands for no answer.</summary>
internal sealed record Difference(string Subject, string? Before, string? After);

/// <summary>How two sets of answers differ, each kind in ordinal order.</summary>
internal sealed class Differences(Answers before, Answers after)
{
    public IEnumerable<string> AddedTypes => after.Types.Keys.Except(before.Types.Keys).Order(StringComparer.Ordinal);

    public IEnumerable<string> DroppedTypes => before.Types.Keys.Except(after.Types.Keys).Order(StringComparer.Ordinal);

    public IEnumerable<Difference> Winners =>
        Compare(before.Winners.Keys.Union(after.Winners.Keys), (answers, extension) => answers.Winners.GetValueOrDefault(extension));

    /// <summary>Compares one answer of each type that both sides know.</summary>
    public IEnumerable<Difference> OfTypes(Func<TypeAnswers, string?> answer) =>
        Compare(before.Types.Keys.Intersect(after.Types.Keys), (answers, type) => answer(answers.Types[type]));

    private IEnumerable<Difference> Compare(IEnumerable<string> subjects, Func<Answers, string, string?> answer) =>
        subjects.Select(subject => new Difference(subject, answer(before, subject), answer(after, subject)))
            .Where(difference => difference.Before != difference.After)
            .OrderBy(difference => difference.Subject, StringComparer.Ordinal);
}
