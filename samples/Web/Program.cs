using MimeDb;
using Web;

WebApplicationBuilder builder = WebApplication.CreateBuilder(args);
builder.WebHost.ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = 1024 * 1024);
WebApplication app = builder.Build();

app.UseDefaultFiles();
app.UseStaticFiles(new StaticFileOptions
{
    ContentTypeProvider = new MimeDbContentTypeProvider(includeCharset: true),
});

app.MapGet("/report", (HttpContext context, MediaType? format) => Report.Get(context, format));

MediaType[] allowed = app.Configuration.GetSection("Uploads:AllowedTypes").Get<MediaType[]>() ?? [];
app.MapPost("/uploads/{name}", (string name, HttpRequest request) => Upload.InspectAsync(name, request, allowed));

app.Run();
