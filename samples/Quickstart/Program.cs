using MimeDb;

if (args.Length > 0)
{
    foreach (string path in args)
    {
        Console.WriteLine($"{path} -> {Mime.LookupContentType(path) ?? "unknown"}");
    }

    return;
}

Console.WriteLine($"mime-db {Mime.DataVersion}, {Mime.Types.Count} extensions");
Console.WriteLine($"Lookup:        index.html -> {Mime.Lookup("index.html")}");
Console.WriteLine($"Content-Type:  data.json -> {Mime.LookupContentType("data.json")}");
Console.WriteLine($"Extension:     audio/mpeg -> {Mime.GetExtension("audio/mpeg")}");
Console.WriteLine($"Constant:      MediaTypes.ImagePng -> {MediaTypes.ImagePng}");

MediaType type = MediaType.Parse("Application/Problem+JSON;Charset=\"utf-8\";");
Console.WriteLine($"Parse:         {type} -> suffix {type.Suffix}, charset {type.Charset}");
