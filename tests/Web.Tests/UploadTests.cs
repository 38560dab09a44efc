using System.Net;
using System.Net.Http.Json;
using System.Text.Json;

namespace MimeDb.Tests;

[Collection(nameof(Server))]
public sealed class UploadTests(Server server)
{
    [Theory]
    [InlineData("a.txt", "text/plain", "5A6FC3AB", "Zoë")]
    [InlineData("a.txt", "text/plain; charset=latin1", "5A6FEB", "Zoë")]
    [InlineData("a.CSV", "Text/CSV; Charset=\"windows-1251\";", "C4E0", "Да")]
    [InlineData("a.txt", "text/plain; charset=sjis", "93FA967B", "日本")]
    [InlineData("a.json", "application/json; charset=utf-16le", "5B005D00", "[]")]
    [InlineData("a.txt", "text/plain; charset=utf-8", "61FF", "a\uFFFD")]
    public async Task Text_is_decoded_by_its_charset(string name, string type, string hex, string text) =>
        Assert.Equal(text, (await PostAsync(name, type, hex, HttpStatusCode.OK)).GetProperty("text").GetString());

    [Theory]
    [InlineData("a.png", "image/png", "image/png")]
    [InlineData("a.jpeg", "image/jpg", "image/jpeg")]
    public async Task A_binary_file_is_counted_under_its_canonical_type(string name, string type, string canonical) =>
        Assert.Equal($$"""{"type":"{{canonical}}","bytes":3}""", (await PostAsync(name, type, "00FF80", HttpStatusCode.OK)).GetRawText());

    [Fact]
    public async Task A_type_that_the_command_line_adds_to_the_configuration_is_allowed() =>
        Assert.Equal("text/markdown", (await PostAsync("a.md", "text/markdown", "23", HttpStatusCode.OK)).GetProperty("type").GetString());

    [Theory]
    [InlineData("a.txt", null, "missing")]
    [InlineData("a.txt", "text", "not a media type")]
    [InlineData("a.html", "text/html", "text/html is not allowed")]
    [InlineData("a.html", "image/png", "does not fit")]
    [InlineData("png", "image/png", "does not fit")]
    [InlineData("a.png", "image/png;x=y,text/html", "does not fit")]
    [InlineData("a.txt", "text/plain; charset=klingon", "charset klingon")]
    [InlineData("a.txt", "text/plain; charset=utf-7", "charset utf-7")]
    public async Task Anything_else_is_415_with_the_reason(string name, string? type, string reason) =>
        Assert.Contains(reason, (await PostAsync(name, type, "61", HttpStatusCode.UnsupportedMediaType)).GetProperty("detail").GetString());

    private async Task<JsonElement> PostAsync(string name, string? type, string hex, HttpStatusCode expected)
    {
        using var content = new ByteArrayContent(Convert.FromHexString(hex));
        if (type is not null)
        {
            content.Headers.TryAddWithoutValidation("Content-Type", type);
        }

        using HttpResponseMessage response = await server.Client.PostAsync("/uploads/" + name, content);
        Assert.Equal(expected, response.StatusCode);
        return await response.Content.ReadFromJsonAsync<JsonElement>();
    }
}
