using System;
using MimeDb;

namespace Shop
{
    internal static class Program
    {
        private static void Main()
        {
            Console.WriteLine(MediaTypes.Invoice);
            Console.WriteLine(Mime.Owner);
            Console.WriteLine(MimeDb.Mime.Lookup("a.png"));
            Console.WriteLine(MimeDb.MediaTypes.TextCsv == MediaType.Parse("text/csv"));
        }
    }

    internal static class MediaTypes
    {
        public const string Invoice = "application/vnd.shop.invoice";
    }
}

internal static class Mime
{
    public const string Owner = "shop";
}
