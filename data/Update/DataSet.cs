using MimeDb.Generator;
using MimeDb.Generator.Read;

namespace MimeDb.Update;

/// <summary>A db.json and our two overlays, read and merged by the generator's own stages.</summary>
internal sealed class DataSet
{
    /// <param name="origin">What to call the database in an error.</param>
    public DataSet(Checkout checkout, byte[] database, string origin)
    {
        Database = Read(DataRole.Packaged, origin, database);
        Retained = Read(DataRole.Retained, checkout.Retained, File.ReadAllBytes(checkout.Retained));
        Corrections = Read(DataRole.Corrections, checkout.Corrections, File.ReadAllBytes(checkout.Corrections));
        Upstream = Merge(Database);
        Uncorrected = Merge(Database, Retained);
        Corrected = Merge(Database, Retained, Corrections);
    }

    public DataSet(Checkout checkout)
        : this(checkout, File.ReadAllBytes(checkout.Database), checkout.Database)
    {
    }

    public Layer Database { get; }

    public Layer Retained { get; }

    public Layer Corrections { get; }

    /// <summary>From db.json alone, as npm's mime-types answers.</summary>
    public Answers Upstream { get; }

    /// <summary>With MimeDbCorrections=false.</summary>
    public Answers Uncorrected { get; }

    /// <summary>With the default options.</summary>
    public Answers Corrected { get; }

    // Like the compiler, the reader follows a byte-order mark.
    private static Layer Read(DataRole role, string path, byte[] content)
    {
        using StreamReader reader = new(new MemoryStream(content));
        return LayerReader.Read(new DataFile(role, path, reader.ReadToEnd()));
    }

    private static Answers Merge(params Layer[] layers)
    {
        Catalog catalog = Catalog.Build(layers, corrections: true);

        // A warning counts too: one in our files would show in every user's build.
        if (catalog.Problems.Count > 0)
        {
            throw new UpdateException(string.Join(Environment.NewLine, catalog.Problems.Select(Describe)));
        }

        return new Answers(
            catalog.Types.ToDictionary(type => type.Name, type => new TypeAnswers(type.Canonical, string.Join(' ', type.Extensions), type.Charset, type.IsCompressible)),
            catalog.Extensions.ToDictionary(extension => extension.Name, extension => extension.Claimants[0]),
            catalog.Constants.ToDictionary(constant => constant.Name, constant => constant.Value));
    }

    private static string Describe(Problem problem) =>
        problem.Place is Place place ? $"{place.Path}({place.Line},{place.Column}): {problem.Message}" : problem.Message;
}
