namespace MimeDb.Generator.Read;

/// <summary>An overlay's claims win, so within one overlay no two may conflict. The first stands.</summary>
internal static class OverlayClaims
{
    public static EquatableArray<Entry> DropConflicts(EquatableArray<Entry> entries, List<Problem> problems)
    {
        var extensions = new Dictionary<string, Word>();
        var aliases = new Dictionary<string, Word>();
        var removed = new HashSet<string>(entries.Where(entry => entry.IsRemoval).Select(entry => entry.Type.Text));
        return new(entries.Select(entry =>
        {
            var dropped = new HashSet<string>(entry.RemoveExtensions.Select(word => word.Text));
            var refused = new HashSet<string>();
            bool TakesExtension(Word word) => !refused.Contains(word.Text) && (Take(word, "extension", extensions, dropped) || !refused.Add(word.Text));

            return entry with
            {
                Extensions = new(entry.Extensions.Where(TakesExtension)),
                PreferredExtension = entry.PreferredExtension is Word preferred && TakesExtension(preferred) ? preferred : null,
                Aliases = new(entry.Aliases.Where(word => Take(word, "alias", aliases, removed))),
            };

            bool Take(Word word, string kind, Dictionary<string, Word> owners, HashSet<string> removedHere)
            {
                string? conflict = removedHere.Contains(word.Text) ? "is both given and removed. Keep one of the two."
                    : owners.TryGetValue(word.Text, out Word? owner) && owner != entry.Type
                        ? $"is already given to {Problem.Quote(owner.Text)} on line {owner.Place.Line}. Keep it under one type, or move the winner to a later overlay."
                    : null;
                if (conflict is null)
                {
                    owners[word.Text] = entry.Type;
                    return true;
                }

                problems.Add(new(ProblemKind.ClaimedTwice, word.Place, $"The {kind} {Problem.Quote(word.Text)} {conflict}"));
                return false;
            }
        }));
    }
}
