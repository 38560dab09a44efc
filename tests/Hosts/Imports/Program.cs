using System.Net.Mime;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;
using MimeDb;

Console.WriteLine(Mime.Lookup("a.json") == MediaTypeNames.Application.Json);
Console.WriteLine(MediaType.From(new ContentType("text/csv")) == MediaTypes.TextCsv);
Console.WriteLine(MediaTypeHeaderValue.Parse(MediaTypes.Names.TextHtmlUtf8).Charset.Value);

IContentTypeProvider provider = new MimeDbContentTypeProvider();
Console.WriteLine(provider.TryGetContentType("/a.toml", out string? type) ? type : "unknown");
