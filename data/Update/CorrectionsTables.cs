namespace MimeDb.Update;

/// <summary>Writes the part of docs/corrections.md that lists every answer that the corrections change.</summary>
internal static class CorrectionsTables
{
    private const string Marker = "<!-- The update command writes everything below this line. -->";

    /// <summary>Returns the page with fresh tables after its marker.</summary>
    public static string Replace(string page, Answers upstream, Answers corrected)
    {
        int marker = page.IndexOf(Marker, StringComparison.Ordinal);
        if (marker < 0)
        {
            throw new UpdateException($"docs/corrections.md has no place for its tables. End it with this line: {Marker}");
        }

        return page[..marker].ReplaceLineEndings("\n") + Marker + "\n" + Render(upstream, corrected);
    }

    private static string Render(Answers upstream, Answers corrected)
    {
        Differences differences = new(upstream, corrected);
        IEnumerable<string> aliases = corrected.Types.Keys.Where(type => corrected.Types[type].Canonical != type);
        return string.Concat(
            Table("Type of an extension", ["Extension", "npm mime-types", "MimeDb"], differences.Winners.Select(Cells)),
            Table("Extensions of a type, the preferred one first", ["Type", "npm mime-types", "MimeDb"],
                differences.OfTypes(type => type.Extensions).Select(Cells)),
            Table("Charsets", ["Type", "npm mime-types", "MimeDb"], differences.OfTypes(type => type.Charset).Select(Cells)),
            Table("Compressible", ["Type", "Without corrections", "MimeDb"], differences.OfTypes(Compressible).Select(Cells)),
            Table("Added types", ["Type", "Extensions", "Charset", "Compressible"],
                from name in differences.AddedTypes
                let type = corrected.Types[name]
                where type.Canonical == name
                select new[] { name, type.Extensions, type.Charset, Compressible(type) }),
            Table("Removed types", ["Type"], differences.DroppedTypes.Select(type => new[] { type })),
            Table("Aliases", ["Type", "Aliases that mime-db lists", "Added aliases"],
                from alias in aliases.Order(StringComparer.Ordinal)
                group alias by corrected.Types[alias].Canonical into names
                select new[]
                {
                    names.Key,
                    string.Join(' ', names.Where(upstream.Types.ContainsKey)),
                    string.Join(' ', names.Except(upstream.Types.Keys)),
                }));
    }

    private static string Compressible(TypeAnswers type) => type.IsCompressible ? "true" : "false";

    private static string?[] Cells(Difference difference) => [difference.Subject, difference.Before, difference.After];

    private static string Table(string title, string[] headings, IEnumerable<string?[]> rows)
    {
        string body = string.Concat(rows.OrderBy(row => row[0], StringComparer.Ordinal).Select(row => Row(row.Select(Code))));
        return body.Length == 0 ? "" : $"\n### {title}\n\n{Row(headings)}{Row(headings.Select(_ => "---"))}{body}";
    }

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";

    private static string Code(string? words) =>
        string.IsNullOrEmpty(words) ? "none" : string.Join(", ", words.Split(' ').Select(word => $"`{word}`"));
}
