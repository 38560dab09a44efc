using Mime = Uncorrected.Mime;

namespace MimeDb.Tests;

/// <summary>With MimeDbCorrections=false, the generated code answers as npm's mime-types does.</summary>
public class NpmParityTests
{
    private static readonly NpmSnapshot s_snapshot = new(File.ReadAllText(Shipped.Files.Snapshot));

    // What retained.json keeps is meant to differ.
    private static readonly HashSet<string> s_retained =
    [
        .. Shipped.Data.Retained.Entries.SelectMany(entry => entry.Claims.Append(entry.Type)).Select(word => word.Text),
        .. Shipped.Data.Retained.Entries.SelectMany(entry => Mime.GetExtensions(entry.Type.Text)),
    ];

    [Fact]
    public void The_snapshot_was_taken_from_the_vendored_data() => Assert.True(
        s_snapshot.IsPartial || s_snapshot.IsCompleteFor(File.ReadAllBytes(Shipped.Files.Database)),
        $"data/mime-db/db.json changed without the update command. Run: {UpdateCommand.RefreshCommand}");

    [Fact]
    public void The_same_types_and_extensions_are_known()
    {
        AssertSameSubjects("types", Mime.All.Select(type => type.Name));
        AssertSameSubjects("extensions", Mime.Types.Keys);
        AssertSameSubjects("contested", Mime.ExtensionConflicts.Select(conflict => conflict.Extension));
    }

    [Fact]
    public void Every_extension_gets_the_same_type_and_content_type() =>
        AssertRows("extensions", extension => [Mime.Lookup(extension), Mime.GetContentType(extension)]);

    [Fact]
    public void Every_extension_gets_the_same_answers_in_an_upper_case_path() =>
        AssertRows("extensions", extension => [Mime.Lookup("a/b." + extension.ToUpperInvariant()), Mime.LookupContentType("a/b." + extension.ToUpperInvariant())]);

    [Fact]
    public void Every_type_gets_the_same_extensions_charset_and_content_type() => AssertRows("types", type =>
    [
        Mime.GetExtension(type),
        Mime.GetExtensions(type).Count == 0 ? null : string.Join(' ', Mime.GetExtensions(type)),
        Mime.GetCharset(type),

        // npm takes "charset" anywhere in the text for the parameter, as in application/vnd.afpc.foca-charset.
        type.Contains("charset", StringComparison.Ordinal) ? Mime.GetContentType(type).Split(';')[0] : Mime.GetContentType(type),
    ]);

    [Fact]
    public void Every_contested_extension_has_the_winners_of_both_major_versions() => AssertRows("contested", extension =>
    {
        Uncorrected.ExtensionConflict conflict = Mime.ExtensionConflicts.Single(candidate => candidate.Extension == extension);
        return [conflict.PreferredType, conflict.LegacyType];
    });

    // npm's list records single steps of its ranking, so its first type is a loser and not the choice of version 2.
    [Fact]
    public void Every_conflict_that_npm_lists_is_ranked_the_same_way() => Assert.All(Rows("conflicts"), row =>
        Assert.Equal([row[2], row[1]], Mime.LookupAll(row[0]).Intersect(row[1..])));

    [Theory]
    [InlineData("text/x-charset", "text/x-charset; charset=utf-8")]
    [InlineData("text/html; Charset=koi8-r", "text/html; Charset=koi8-r")]
    [InlineData("text/html\r\nA: b", null)]
    public void Content_types_that_npm_misreads_are_read_properly(string type, string? expected) => Assert.Equal(expected, Mime.GetContentType(type));

    private static string?[][] Rows(string section)
    {
        string?[][] rows = [.. s_snapshot.Rows(section).Where(row => !s_retained.Contains(row[0]))];
        Assert.NotEmpty(rows);
        return rows;
    }

    private static void AssertRows(string section, Func<string, string?[]> answer) => Shipped.AssertNone(
        from row in Rows(section)
        let ours = answer(row[0])
        where !ours.SequenceEqual(row[1..])
        select $"{row[0]}: npm gives [{string.Join(" | ", row[1..])}], and we give [{string.Join(" | ", ours)}].");

    private static void AssertSameSubjects(string section, IEnumerable<string> ours)
    {
        string[] theirs = [.. Rows(section).Select(row => row[0])];
        Assert.Empty(theirs.Except(ours));
        if (!s_snapshot.IsPartial)
        {
            Assert.Empty(ours.Except(theirs).Except(s_retained));
        }
    }
}
