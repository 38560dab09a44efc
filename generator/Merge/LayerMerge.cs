using MimeDb.Generator.Read;

namespace MimeDb.Generator.Merge;

/// <summary>Applies layers one over another.</summary>
internal sealed class LayerMerge
{
    private readonly Dictionary<string, TypeDraft> _drafts = [];
    private readonly List<NameRequest> _nameRequests = [];
    private readonly List<Problem> _problems = [];
    private int _order;

    public static MergedData Merge(IEnumerable<Layer> layers)
    {
        var merge = new LayerMerge();
        int overlays = 0;
        foreach (Layer layer in layers)
        {
            merge._problems.AddRange(layer.Problems);
            if (layer.Entries.Count > 0 && merge.Fits(layer))
            {
                merge.Apply(layer, layer.IsDatabase ? 0 : ++overlays);
            }
        }

        TypeDraft[] drafts = [.. merge._drafts.Values.OrderBy(draft => draft.Order)];
        return new MergedData(
            TypeResolution.Resolve(drafts),
            new(drafts.SelectMany(draft => draft.Extensions.Select(
                extension => new Claim(extension, draft.Name, draft.Settings.Source?.Value, draft.ClaimLayers[extension])))),
            new(merge._nameRequests),
            new(merge._problems));
    }

    private bool Fits(Layer layer) =>
        Fits("types", _drafts.Keys, layer.Entries.Where(entry => !entry.IsRemoval).SelectMany(entry => entry.Aliases.Prepend(entry.Type)))
        && Fits("extensions", _drafts.Values.SelectMany(draft => draft.Extensions), layer.Entries.SelectMany(entry => entry.Claims));

    private bool Fits(string kind, IEnumerable<string> present, IEnumerable<Word> added)
    {
        var all = new HashSet<string>(present);
        Word? over = added.FirstOrDefault(word => all.Add(word.Text) && all.Count > Limits.Rows);
        if (over is not null)
        {
            _problems.Add(new(ProblemKind.OverLimit, over.Place, $"With this file the data is over the limit of 60,000 {kind}. Remove those that you do not need."));
        }

        return over is null;
    }

    private void Apply(Layer layer, int number)
    {
        foreach (Entry entry in layer.Entries)
        {
            if (entry.IsRemoval)
            {
                DraftOf(entry.Type.Text).IsRemoved = true;
                _drafts.Remove(entry.Type.Text);
                continue;
            }

            TypeDraft draft = DraftOf(entry.Type.Text);
            if (!draft.IsListed || entry.Name is not null)
            {
                _nameRequests.Add(new(layer.Role, entry.Type, entry.Name));
            }

            draft.Apply(entry, number);
            foreach (Word alias in entry.Aliases)
            {
                AddAlias(alias, draft, isShipped: layer.Role != DataRole.Overlay);
            }
        }
    }

    private void AddAlias(Word word, TypeDraft target, bool isShipped)
    {
        TypeDraft alias = DraftOf(word.Text);
        TypeDraft? link = target;
        TypeDraft? reversible = null;
        for (; alias.HasAliases && link is not null && link != alias; link = link.AliasOf)
        {
            reversible ??= link.IsShippedAlias && !isShipped ? link : null;
        }

        // A user's overlay must outlast our later corrections, so a loop through one of ours breaks ours.
        if (link == alias && reversible is null)
        {
            _problems.Add(new(ProblemKind.AliasLoop, word.Place, alias == target
                ? $"{Problem.Quote(alias.Name)} is given as its own alias. Remove it from \"aliases\"."
                : $"{Problem.Quote(target.Name)} is already an alias of {Problem.Quote(alias.Name)}, so this makes a loop. Choose one as the type, and list the others under it."));
            return;
        }

        if (link == alias)
        {
            (reversible!.AliasOf, reversible.IsShippedAlias) = (null, false);
        }

        (alias.AliasOf, alias.IsShippedAlias, target.HasAliases) = (target, isShipped, true);
    }

    private TypeDraft DraftOf(string type) => _drafts.TryGetValue(type, out TypeDraft? draft) ? draft : _drafts[type] = new(type, _order++);
}
