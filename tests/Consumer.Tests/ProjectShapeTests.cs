using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace MimeDb.Tests;

[Collection(nameof(Sandbox))]
public sealed class ProjectShapeTests(Sandbox sandbox)
{
    [Fact]
    public void A_test_project_that_sees_a_librarys_internals_builds_clean_with_its_own_copy() =>
        Assert.Equal(["True", "True", "True", "True"], sandbox.Host("Friend").Run());

    [Fact]
    public void A_downstream_project_gets_the_runtime_and_no_tables() =>
        Assert.Equal(["xml", "Generated types: 0"], sandbox.Host("Downstream").Run("image/svg+xml"));

    [Fact]
    public void A_library_publishes_the_types_under_its_own_namespace()
    {
        sandbox.Host("Publisher").Built();

        Assert.Equal(["image/png", "csv", "json", "Publisher"], sandbox.Host("Subscriber").Run());
    }

    [Fact]
    public void A_projects_own_Mime_and_MediaTypes_classes_keep_their_names() =>
        Assert.Equal(["application/vnd.shop.invoice", "shop", "image/png", "True"], sandbox.Host("OwnNames").Run());

    [Fact]
    public void The_frameworks_media_type_namespaces_import_beside_ours() =>
        Assert.Equal(["True", "True", "utf-8", "application/toml"], sandbox.Host("Imports").Run());

    [Fact]
    public void Used_keeps_exactly_the_constants_named_in_Razor_by_using_static_and_in_nameof() =>
        Assert.Equal(["image/png", "TextCsv", "ApplicationPdf ImagePng TextCsv VideoWebm"], sandbox.Host("UsedConstants").Run());

    [Theory]
    [InlineData("Imports", "net10.0", true)]
    [InlineData("StaticFilesPackage", "netstandard2.0", true)]
    [InlineData("App", "net10.0", false)]
    public void The_provider_is_emitted_only_where_static_files_are_referenced(string host, string framework, bool expected)
    {
        using var assembly = new PEReader(File.OpenRead(sandbox.Host(host).Built(framework)));
        MetadataReader metadata = assembly.GetMetadataReader();

        Assert.Equal(expected, metadata.TypeDefinitions.Any(type => metadata.GetString(metadata.GetTypeDefinition(type).Name) == "MimeDbContentTypeProvider"));
    }
}
