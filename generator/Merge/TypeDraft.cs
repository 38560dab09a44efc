using MimeDb.Generator.Read;

namespace MimeDb.Generator.Merge;

/// <summary>One type while the layers are applied to it.</summary>
internal sealed class TypeDraft(string name, int order)
{
    public string Name { get; } = name;

    public int Order { get; } = order;

    public bool IsListed { get; set; }

    public bool IsRemoved { get; set; }

    public bool HasAliases { get; set; }

    public TypeDraft? AliasOf { get => field is { IsRemoved: false } ? field : null; set; }

    /// <summary>Whether our own layers made it an alias, which the user may reverse.</summary>
    public bool IsShippedAlias { get; set; }

    /// <summary>The latest value of each setting.</summary>
    public Entry Settings { get; private set; } = new(new Word(name, new Place("")));

    public List<string> Extensions { get; } = [];

    /// <summary>The last layer to claim each extension.</summary>
    public Dictionary<string, int> ClaimLayers { get; } = [];

    /// <summary>What overlays took away. An alias does not inherit these.</summary>
    public HashSet<string>? RemovedExtensions { get; private set; }

    public void Apply(Entry entry, int layer)
    {
        Settings = !IsListed ? entry : entry with
        {
            Source = entry.Source ?? Settings.Source,
            Charset = entry.Charset ?? Settings.Charset,
            Compressible = entry.Compressible ?? Settings.Compressible,
            Description = entry.Description ?? Settings.Description,
            Obsolete = entry.Obsolete ?? Settings.Obsolete,
            UseInstead = entry.UseInstead ?? Settings.UseInstead,
            PreferredExtension = entry.PreferredExtension ?? Settings.PreferredExtension,
        };
        IsListed = true;

        foreach (Word extension in entry.RemoveExtensions)
        {
            ClaimLayers.Remove(extension.Text);
            (RemovedExtensions ??= []).Add(extension.Text);
        }

        Extensions.RemoveAll(extension => !ClaimLayers.ContainsKey(extension));
        foreach (Word extension in entry.Claims)
        {
            if (!ClaimLayers.ContainsKey(extension.Text))
            {
                Extensions.Add(extension.Text);
            }

            ClaimLayers[extension.Text] = layer;
            RemovedExtensions?.Remove(extension.Text);
        }

        if (entry.PreferredExtension is Word preferred)
        {
            Extensions.Remove(preferred.Text);
            Extensions.Insert(0, preferred.Text);
        }
    }
}
