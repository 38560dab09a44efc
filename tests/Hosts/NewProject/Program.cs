using MimeDb;

Console.WriteLine(Mime.Lookup("index.html"));
Console.WriteLine(MediaTypes.ApplicationJsonUtf8.Charset);
