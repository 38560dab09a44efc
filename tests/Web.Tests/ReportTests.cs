using System.Net;

namespace MimeDb.Tests;

[Collection(nameof(Server))]
public sealed class ReportTests(Server server)
{
    private const string Browser = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

    [Theory]
    [InlineData("", null, "application/json", """[{"city":"Zürich","orders":12},""")]
    [InlineData("", "*/*", "application/json", "[{")]
    [InlineData("", "not a range", "application/json", "[{")]
    [InlineData("", Browser, "text/html", "<!doctype html>")]
    [InlineData("", "TEXT/CSV", "text/csv", "city,orders\r\nZürich,12\r\n")]
    [InlineData("", "text/*, text/csv;q=0", "text/html", "<!doctype html>")]
    [InlineData("", "application/json;q=0.2, text/csv;charset=UTF-8;q=0.5", "text/csv", "city,")]
    [InlineData("?format=text/csv", Browser, "text/csv", "city,")]
    [InlineData("?format=Text%2FHTML%3B%20level%3D1", "application/json", "text/html", "<!doctype html>")]
    public async Task The_query_or_else_the_Accept_header_chooses_the_format(string query, string? accept, string type, string start)
    {
        using HttpResponseMessage response = await GetAsync(query, accept);

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        Assert.Equal(type + "; charset=utf-8", response.Content.Headers.ContentType.ToString());
        Assert.Equal(["Accept"], response.Headers.Vary);
        Assert.StartsWith(start, await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("", "image/png")]
    [InlineData("", "*/*;q=0")]
    [InlineData("", "text/csv; charset=shift_jis")]
    [InlineData("?format=image/svg%2Bxml", "*/*")]
    public async Task With_no_acceptable_format_the_answer_is_406_and_lists_the_offers(string query, string accept)
    {
        using HttpResponseMessage response = await GetAsync(query, accept);

        Assert.Equal(HttpStatusCode.NotAcceptable, response.StatusCode);
        Assert.Equal(["Accept"], response.Headers.Vary);
        Assert.Equal("Available: application/json, text/csv, text/html", await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("?format=csv")]
    [InlineData("?format=text/*")]
    [InlineData("?format=image/svg+xml")]
    public async Task A_query_value_that_is_no_media_type_is_a_bad_request(string query)
    {
        using HttpResponseMessage response = await GetAsync(query, null);

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    private async Task<HttpResponseMessage> GetAsync(string query, string? accept)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/report" + query);
        if (accept is not null)
        {
            request.Headers.TryAddWithoutValidation("Accept", accept);
        }

        return await server.Client.SendAsync(request);
    }
}
