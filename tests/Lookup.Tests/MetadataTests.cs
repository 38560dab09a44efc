namespace MimeDb.Tests;

public class MetadataTests
{
    [Fact]
    public void GetInfo_joins_mime_db_and_the_metadata()
    {
        MediaTypeInfo json = Mime.GetInfo(" Application/JSON; a=b");
        Assert.Equal(("application/json", "iana", true, true, "UTF-8"), (json.Name, json.Source, json.IsRegistered, json.IsCompressible, json.Charset));
        Assert.Equal(("json", true, "8bit", false, false, null), (json.PreferredExtension, json.IsComplete, json.TransferEncoding, json.IsSignature, json.IsObsolete, json.UseInstead));
        Assert.Equal(Mime.GetExtensions("application/json"), json.Extensions);
        Assert.Contains("JSON", json.Description, StringComparison.Ordinal);
        Assert.Equal(
            ["https://www.rfc-editor.org/rfc/rfc8259", "https://www.iana.org/assignments/media-types/application/json"],
            json.References.Select(uri => uri.AbsoluteUri));
        Assert.Same(json, Mime.All.Single(info => info.Name == "application/json"));
        Assert.True(Mime.GetInfo("application/pgp-signature").IsSignature);
        Assert.Null(Mime.GetInfo("image/unheard-of"));
    }

    [Fact]
    public void An_alias_has_its_own_info_only_if_it_is_listed()
    {
        Assert.Equal("image/jpeg", Mime.GetInfo("image/jpg").Name);
        Assert.Equal("audio/x-wav", Mime.GetInfo("audio/x-wav").Name);
        Assert.DoesNotContain(Mime.All, info => info.Name == "image/jpg");
    }

    [Fact]
    public void A_type_that_the_metadata_lacks_gets_the_default_transfer_encoding()
    {
        Assert.Equal("quoted-printable", Mime.GetInfo("text/wgsl").TransferEncoding);
        Assert.Equal("base64", Mime.GetInfo("image/jxl").TransferEncoding);
    }

    [Fact]
    public void I18nKey_has_one_dot_and_hyphens_for_all_other_marks() =>
        Assert.Equal("application.vnd-3gpp-bsf-xml", Mime.GetInfo("application/vnd.3gpp.bsf+xml").I18nKey);

    [Fact]
    public void References_point_only_to_standards_bodies() => Assert.Equal(
        ["datatracker.ietf.org", "www.iana.org", "www.rfc-editor.org"],
        Mime.All.SelectMany(info => info.References).Select(uri => uri.Host).Distinct().Order(StringComparer.Ordinal));

    [Fact]
    public void PriorityComparer_sorts_by_unprefixed_name_and_then_puts_the_registered_type_first()
    {
        string[] expected = ["application/gzip", "application/x-gzip", "application/x-tar", "application/zip", "x-conference/x-cooltalk", "font/woff"];
        Assert.Equal(expected, expected.Reverse().Select(name => Mime.GetInfo(name)).Order(MediaTypeInfo.PriorityComparer).Select(info => info.Name));
    }
}
