// Reads one Content-Type a line from standard input, and prints its route or why it is invalid:
//   echo "application/vnd.api+json; charset=utf-8" | dotnet run --project samples/Router
using MimeDb;

while (Console.ReadLine() is string line)
{
    try
    {
        Console.WriteLine(Route(MediaType.Parse(line)));
    }
    catch (FormatException e)
    {
        Console.WriteLine($"invalid: {e.Message}");
    }
}

static string Route(MediaType type) => type switch
{
    { Facet: "vnd", Suffix: "json" } => "json-api",
    { IsJson: true } => "json",
    { IsXml: true } => "xml",
    { IsFormUrlEncoded: true } => "form",
    ("multipart", _) => "multipart",
    ("text", _) => "text",
    _ => "opaque",
};
