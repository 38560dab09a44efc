using MimeDb.Generator.Read;
using MimeDb.MimeDbInternal;

namespace MimeDb.Generator.Merge;

/// <summary>Gives each type its final answers: what it says itself, else what its canonical type says, else the rule.</summary>
internal static class TypeResolution
{
    public static EquatableArray<KnownType> Resolve(IReadOnlyList<TypeDraft> drafts)
    {
        var roots = new Dictionary<TypeDraft, TypeDraft>();
        var extensions = drafts.ToDictionary(draft => draft, draft => new EquatableArray<string>(draft.Extensions));

        // An alias with no entry of its own goes when its type is removed.
        return new(drafts.Where(draft => draft.IsListed || draft.AliasOf is not null).OrderBy(draft => draft.Name, StringComparer.Ordinal).Select(draft =>
        {
            TypeDraft root = RootOf(draft, roots);
            (Entry own, Entry inherited) = (draft.Settings, root.Settings);
            return new KnownType(draft.Name, root.Name)
            {
                IsListed = draft.IsListed,
                Source = own.Source?.Value,
                Charset = own.Charset?.Value ?? inherited.Charset?.Value
                    ?? (TypeRules.IsText(root.Name.AsSpan()) || TypeRules.IsText(draft.Name.AsSpan()) ? Spellings.Utf8 : null),
                IsCompressible = own.Compressible?.Value ?? inherited.Compressible?.Value
                    ?? (TypeRules.IsCompressible(root.Name.AsSpan()) || TypeRules.IsCompressible(draft.Name.AsSpan())),
                Extensions = draft == root ? extensions[root] : Inherit(draft, extensions[root]),
                Description = own.Description,
                Obsolete = own.Obsolete,
                UseInstead = own.UseInstead,
            };
        }));
    }

    // Remembers each link's root, so that a long chain is walked once.
    private static TypeDraft RootOf(TypeDraft draft, Dictionary<TypeDraft, TypeDraft> roots)
    {
        TypeDraft root = draft;
        while (root.AliasOf is not null)
        {
            root = roots.TryGetValue(root, out TypeDraft? known) ? known : root.AliasOf;
        }

        for (TypeDraft link = draft; link != root && !roots.ContainsKey(link); link = link.AliasOf!)
        {
            roots[link] = root;
        }

        return root;
    }

    // The canonical type's extensions replace those that the database gave the alias, but not what an overlay did to it.
    private static EquatableArray<string> Inherit(TypeDraft alias, EquatableArray<string> inherited)
    {
        string[] own = [.. alias.Extensions.Where(extension => alias.ClaimLayers[extension] > 0)];
        if (own.Length == 0 && alias.RemovedExtensions is null)
        {
            return inherited;
        }

        IEnumerable<string> preferred = own.Where(extension => extension == alias.Settings.PreferredExtension?.Text);
        return new(preferred.Concat(inherited).Concat(own).Except(alias.RemovedExtensions ?? []));
    }
}
