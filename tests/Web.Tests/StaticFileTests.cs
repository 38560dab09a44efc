using System.Net;

namespace MimeDb.Tests;

[Collection(nameof(Server))]
public sealed class StaticFileTests(Server server)
{
    [Theory]
    [InlineData("/", "index.html", "text/html; charset=utf-8")]
    [InlineData("/example.toml", "example.toml", "application/toml")]
    public async Task A_file_is_served_with_its_type(string url, string file, string type)
    {
        using HttpResponseMessage response = await server.Client.GetAsync(url);

        Assert.Equal(type, response.Content.Headers.ContentType?.ToString());
        Assert.Equal(await File.ReadAllBytesAsync(Repository.Path("samples", "Web", "wwwroot", file)), await response.Content.ReadAsByteArrayAsync());
    }

    [Fact]
    public async Task A_file_of_unknown_type_is_not_served()
    {
        Assert.True(File.Exists(Repository.Path("samples", "Web", "wwwroot", "example.unlisted")));

        using HttpResponseMessage response = await server.Client.GetAsync("/example.unlisted");

        Assert.Equal(HttpStatusCode.NotFound, response.StatusCode);
    }
}
