using System.Text.Json;
using System.Text.Json.Nodes;
using Mime = Corrected.Mime;

namespace MimeDb.Tests;

public class MetadataCorrectionTests
{
    private static readonly JsonObject[] s_corrections = Read("metadata-corrections.json");

    [Fact]
    public void Text_javascript_is_the_one_current_script_type()
    {
        Assert.False(Mime.GetInfo("text/javascript").IsObsolete);
        Assert.Null(Mime.GetInfo("text/javascript").UseInstead);
        Assert.All(["application/javascript", "application/x-javascript", "application/ecmascript", "text/ecmascript"], type =>
            Assert.Equal((true, "text/javascript"), (Mime.GetInfo(type).IsObsolete, Mime.GetInfo(type).UseInstead)));
    }

    [Fact]
    public void The_metadata_is_corrected_with_MimeDbCorrections_off_too() => Assert.All(Uncorrected.Mime.All, type =>
    {
        Corrected.MediaTypeInfo corrected = Mime.GetInfo(type.Name);
        Assert.Equal((corrected.IsObsolete, corrected.UseInstead), (type.IsObsolete, type.UseInstead));
        Assert.Equal(corrected.References, type.References);
    });

    [Fact]
    public void Every_correction_shows_in_GetInfo() => Assert.All(s_corrections, correction =>
    {
        Corrected.MediaTypeInfo info = Mime.GetInfo(TypeOf(correction));
        Assert.Equal(TypeOf(correction), info?.Name);
        foreach ((string key, JsonNode value) in correction.Where(pair => pair.Key != "content-type"))
        {
            (object expected, object actual) = key switch
            {
                "obsolete" => ((bool)value, info.IsObsolete),
                "use-instead" => ((string)value, info.UseInstead),
                "friendly" => ((string)value["en"], info.Description),
                "encoding" => ((string)value, info.TransferEncoding),
                "signature" => ((bool)value, info.IsSignature),
                "xrefs" => ((object)value.AsObject().Sum(kind => kind.Value.AsArray().Count), (object)info.References.Count),
                _ => throw new InvalidDataException($"\"{key}\" is not a key that a metadata correction can have."),
            };
            Assert.Equal(expected, actual);
        }

        Assert.All(correction["xrefs"]?.AsObject().SelectMany(kind => kind.Value.AsArray()) ?? [], name =>
            Assert.Contains(info.References, address => address.OriginalString.EndsWith((string)name, StringComparison.Ordinal)));
    });

    [Fact]
    public void Every_key_of_every_correction_is_needed()
    {
        ILookup<string, JsonObject> published = Read("mime-types-data", "mime-types.json").ToLookup(TypeOf);
        Shipped.AssertNone(
            from correction in s_corrections
            from pair in correction
            where pair.Key != "content-type" && published[TypeOf(correction)].Any(entry => JsonNode.DeepEquals(entry[pair.Key], pair.Value))
            select $"data/metadata-corrections.json: {TypeOf(correction)} does not need \"{pair.Key}\". Remove that.");
    }

    [Fact]
    public void Every_replacement_is_a_known_and_current_type() => Shipped.AssertNone(
        from type in Mime.All
        where type.UseInstead is not null && Mime.GetInfo(type.UseInstead) is not { IsObsolete: false }
        select $"{type.Name} is replaced by {type.UseInstead}, which is unknown or obsolete. Correct it in data/metadata-corrections.json.");

    private static string TypeOf(JsonObject entry) => ((string)entry["content-type"]).ToLowerInvariant();

    private static JsonObject[] Read(params string[] path) =>
    [
        .. JsonNode.Parse(File.ReadAllText(Repository.Path(["data", .. path])), documentOptions: new() { CommentHandling = JsonCommentHandling.Skip })
            .AsArray().Select(entry => entry.AsObject()),
    ];
}
