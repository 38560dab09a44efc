using System;
using MimeDb;

foreach (string path in args)
{
    Console.WriteLine(path == "--version" ? Mime.DataVersion : Mime.Lookup(path) ?? "unknown");
}
