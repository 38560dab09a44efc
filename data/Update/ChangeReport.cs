namespace MimeDb.Update;

/// <summary>Prints what an update changes.</summary>
internal static class ChangeReport
{
    public static void Write(TextWriter output, string title, Answers before, Answers after)
    {
        Differences differences = new(before, after);
        output.WriteLine(title);
        WriteList(output, "Types added", differences.AddedTypes);
        WriteList(output, "Types dropped", differences.DroppedTypes);
        WriteList(output, "Winners", differences.Winners.Select(winner => "." + Describe(winner)));
        WriteList(output, "Preferred extensions", differences.OfTypes(type => type.PreferredExtension).Select(Describe));
        WriteList(output, "Charsets", differences.OfTypes(type => type.Charset).Select(Describe));
        WriteList(output, "Compressible", differences.OfTypes(type => type.IsCompressible ? "yes" : "no").Select(Describe));
    }

    public static void WriteList(TextWriter output, string title, IEnumerable<string> items)
    {
        List<string> lines = [.. items];
        output.WriteLine($"  {title}: {lines.Count}");
        lines.ForEach(line => output.WriteLine("    " + line));
    }

    private static string Describe(Difference difference) =>
        $"{difference.Subject}: {difference.Before ?? "none"} -> {difference.After ?? "none"}";
}
