using System;
using MimeDb;
using static MimeDb.MediaTypes;

ExtensionConflict conflict = Mime.ExtensionConflicts[0];
Console.WriteLine(Icons.Type == MediaTypes.ImagePng);
Console.WriteLine(Icons.Type == ImagePng);
Console.WriteLine(Mime.Lookup("a.png") == MediaTypes.Names.ImagePng);
Console.WriteLine(Mime.Lookup(conflict.Extension) == conflict.PreferredType);
