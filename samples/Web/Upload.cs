using System.Text;
using MimeDb;

namespace Web;

/// <summary>Checks an upload's declared type, and answers with what it received. It stores nothing.</summary>
internal static class Upload
{
    public static async Task<IResult> InspectAsync(string name, HttpRequest request, MediaType[] allowed)
    {
        if (!MediaType.TryParse(request.ContentType, out MediaType? declared))
        {
            return Unsupported("The Content-Type is missing or is not a media type.");
        }

        MediaType type = MediaType.Parse(Mime.Canonicalize(declared.Essence) ?? declared.Essence);
        if (!allowed.Any(type.Is))
        {
            return Unsupported($"{type} is not allowed. Send one of: {string.Join<MediaType>(", ", allowed)}.");
        }

        if (!Mime.MatchesFileName(request.ContentType, name))
        {
            return Unsupported($"The Content-Type does not fit the file name {name}.");
        }

        if (type.IsBinary != false)
        {
            using var bytes = new MemoryStream();
            await request.Body.CopyToAsync(bytes, request.HttpContext.RequestAborted);
            return Results.Ok(new { type, bytes = bytes.Length });
        }

        if (!Charsets.TryGetEncoding(declared.Charset ?? "utf-8", out Encoding? encoding))
        {
            return Unsupported($"The charset {declared.Charset} is not supported.");
        }

        using var reader = new StreamReader(request.Body, encoding);
        return Results.Ok(new { type, text = await reader.ReadToEndAsync(request.HttpContext.RequestAborted) });
    }

    private static IResult Unsupported(string reason) => Results.Problem(reason, statusCode: 415);
}
