using System;
using Acme.Media;

Console.WriteLine(Mime.Lookup("a.png"));
Console.WriteLine(MediaTypes.TextCsv.Subtype);
Console.WriteLine(MediaTypes.Report.Suffix);
Console.WriteLine(typeof(Mime).Assembly.GetName().Name);
