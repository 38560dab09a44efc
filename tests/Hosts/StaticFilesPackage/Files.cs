using Microsoft.AspNetCore.Builder;
using MimeDb;

public static class Files
{
    public static StaticFileOptions Options { get; } = new StaticFileOptions { ContentTypeProvider = new MimeDbContentTypeProvider() };
}
