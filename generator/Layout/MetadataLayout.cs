using MimeDb.Generator.Merge;
using MimeDb.Generator.Read;

namespace MimeDb.Generator.Layout;

/// <summary>The fields of MediaTypeInfo that the lookups do not hold, in the order that Payload/TypeInfos.cs reads.</summary>
internal static class MetadataLayout
{
    /// <summary>For each type: flags, source, description, transfer encoding, replacement, references. Empty stands for null.</summary>
    public static EquatableArray<string> Build(Catalog catalog, IEnumerable<Layer> layers)
    {
        // The last to mention a field wins: an overlay, then our metadata corrections, then the published data.
        ILookup<string, TypeMetadata> metadata = layers.SelectMany(layer => layer.Metadata).Reverse().ToLookup(item => item.Type);
        return new(catalog.Types.SelectMany(type => Fields(type, metadata[type.Name])));
    }

    private static string[] Fields(KnownType type, IEnumerable<TypeMetadata> metadata)
    {
        T? Latest<T>(Func<TypeMetadata, T?> field) => metadata.Select(field).FirstOrDefault(value => value is not null);

        bool isObsolete = (type.Obsolete?.Value ?? Latest(item => item.IsObsolete)) == true;
        return
        [
            (type.IsListed ? "L" : "") + (isObsolete ? "O" : "") + (Latest(item => item.IsSignature) == true ? "S" : ""),
            type.Source ?? "",
            (type.Description is null ? Latest(item => item.Description) : type.Description.Value) ?? "",
            Latest(item => item.Encoding) ?? "",
            (type.UseInstead ?? (isObsolete ? Latest(item => item.UseInstead) : null))?.Value ?? "",
            string.Join(" ", Latest(item => item.References) ?? default),
        ];
    }
}
