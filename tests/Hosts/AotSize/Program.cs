using System;

Console.WriteLine(args[0]);
Console.WriteLine(MimeDb.Mime.Lookup(args[0]));
Console.WriteLine(MimeDb.MediaTypes.ImagePng);
