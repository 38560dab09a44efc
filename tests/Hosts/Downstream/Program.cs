using System;
using System.Linq;

internal static class Program
{
    private static void Main(string[] args)
    {
        if (args.Length == 0)
        {
            Hosts.Tour.Print();
            return;
        }

        Console.WriteLine(MimeDb.MediaType.Parse(args[0]).Suffix);
        Console.WriteLine("Generated types: " + typeof(Program).Assembly.GetTypes().Count(type => type.FullName.StartsWith("MimeDb.")));
    }
}
