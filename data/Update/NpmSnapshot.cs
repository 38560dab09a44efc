using System.Security.Cryptography;

namespace MimeDb.Update;

/// <summary>The answers of npm's mime-types for the vendored db.json. Only npm's own code ever writes a row.</summary>
internal sealed class NpmSnapshot(string text)
{
    private const string Package = "mime-types@3.0.2";
    private const string LegacyPackage = "mime-types@2.1.35";
    private const string CompletePrefix = "# Complete for the db.json with SHA-256 ";
    private const string PartialLine = "# Partial: the rows that a data update touched are left out.";

    private readonly string[] _lines = text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');

    public bool IsPartial => _lines.Contains(PartialLine);

    /// <summary>Installs the npm packages in a temporary folder, and asks them about every type and extension.</summary>
    public static NpmSnapshot Take(byte[] database)
    {
        using NodeTools node = new();
        File.WriteAllBytes(Path.Combine(node.Folder, "db.json"), database);
        File.WriteAllText(Path.Combine(node.Folder, "package.json"), "{}");
        File.Copy(Path.Combine(AppContext.BaseDirectory, "npm-answers.js"), Path.Combine(node.Folder, "npm-answers.js"));
        node.Run("npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", Package, "mime-types-legacy@npm:" + LegacyPackage);
        return new($"""
            # The answers of npm's {Package}, and for contested extensions of {LegacyPackage} too.
            # The update command writes this file. Tabs separate the cells, and "-" is no answer.
            {CompleteLine(database)}
            {node.Run("node", "npm-answers.js", "db.json")}
            """);
    }

    public bool IsCompleteFor(byte[] database) => _lines.Contains(CompleteLine(database));

    /// <summary>The rows of one section, with null for no answer.</summary>
    public IReadOnlyList<string?[]> Rows(string section) =>
    [
        .. _lines.SkipWhile(line => line != $"[{section}]").Skip(1)
            .TakeWhile(line => !line.StartsWith('['))
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split('\t').Select(cell => cell == "-" ? null : cell).ToArray()),
    ];

    /// <summary>Leaves out the rows about the given types and extensions.</summary>
    public NpmSnapshot Without(IReadOnlySet<string> subjects) => new(string.Join('\n',
        from line in _lines
        where !subjects.Contains(line.Split('\t')[0])
        select line.StartsWith(CompletePrefix, StringComparison.Ordinal) ? PartialLine : line));

    public override string ToString() => string.Join('\n', _lines) + "\n";

    private static string CompleteLine(byte[] database) => CompletePrefix + Convert.ToHexStringLower(SHA256.HashData(database));
}
