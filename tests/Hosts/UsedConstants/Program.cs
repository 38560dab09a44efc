using System;
using System.Linq;
using static MimeDb.MediaTypes;

Console.WriteLine(ImagePng);
Console.WriteLine(nameof(MimeDb.MediaTypes.TextCsv));
Console.WriteLine(string.Join(" ", typeof(MimeDb.MediaTypes).GetProperties().Select(property => property.Name).Order()));
