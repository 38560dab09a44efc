using System.Formats.Tar;
using System.IO.Compression;
using System.Text;

namespace MimeDb.Tests;

public sealed class ReleaseTests : IDisposable
{
    private const string Manifest = """{ "name": "mime-db", "version": "9.8.7" }""";

    private readonly CheckoutCopy _copy = new();

    public void Dispose() => _copy.Dispose();

    [Fact]
    public void An_archive_gives_the_data_its_version_and_its_licence()
    {
        string database = File.ReadAllText(_copy.Files.Database) + "\n";

        _copy.Update(_copy.Save("next.tgz", Archive(("db.json", database), ("package.json", Manifest), ("LICENSE", "The licence"), ("test/db.json", "{}"))));

        Assert.Equal(database, File.ReadAllText(_copy.Files.Database));
        Assert.Equal("9.8.7\n", File.ReadAllText(_copy.Files.Version));
        Assert.Equal("The licence", File.ReadAllText(_copy.Files.Licence));
    }

    [Theory]
    [InlineData(Manifest, "^9.8.7$")]
    [InlineData("""{ "name": "my-app", "version": "9.8.7" }""", "^local-")]
    [InlineData("""{ "name": "mime-db", "version": "9.8.7\" + x" }""", "^local-")]
    [InlineData("not JSON", "^local-")]
    public void A_file_takes_its_version_only_from_the_manifest_of_mime_db(string manifest, string version)
    {
        _copy.Save("package.json", Encoding.UTF8.GetBytes(manifest));

        Assert.Matches(version, Release.Open(_copy.Save("db.json", "{}"u8.ToArray())).Version);
    }

    [Fact]
    public void A_file_in_UTF_16_reads_like_the_clean_one()
    {
        byte[] database = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(File.ReadAllText(_copy.Files.Database))];

        Assert.Equal(Shipped.Data.Corrected.Types, new DataSet(_copy.Files, database, "db.json").Corrected.Types);
    }

    [Theory]
    [InlineData("no-such-file.json")]
    [InlineData("1.54")]
    [InlineData("1.54.0 & echo")]
    public void Text_that_is_neither_a_file_nor_a_version_is_refused(string source) =>
        Assert.Contains("neither a file nor a version", Assert.Throws<UpdateException>(() => Release.Open(source)).Message);

    [Fact]
    public void An_archive_of_another_package_is_refused() => AssertRefused("holds no package/db.json", Archive(("index.js", "0")));

    [Fact]
    public void A_truncated_archive_is_refused() => AssertRefused("not a sound .tgz", Archive(("db.json", File.ReadAllText(_copy.Files.Database)))[..2000]);

    private static byte[] Archive(params (string Name, string Content)[] files)
    {
        using MemoryStream bytes = new();
        using (TarWriter archive = new(new GZipStream(bytes, CompressionLevel.Fastest)))
        {
            foreach ((string name, string content) in files)
            {
                archive.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, "package/" + name) { DataStream = new MemoryStream(Encoding.UTF8.GetBytes(content)) });
            }
        }

        return bytes.ToArray();
    }

    private void AssertRefused(string cause, byte[] archive) =>
        Assert.Contains(cause, Assert.Throws<UpdateException>(() => Release.Open(_copy.Save("next.tgz", archive))).Message);
}
