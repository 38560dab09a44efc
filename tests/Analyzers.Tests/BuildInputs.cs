using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace MimeDb.Tests;

/// <summary>What the package's props hand to the compiler: the data files and the build options.</summary>
internal sealed class BuildInputs : AnalyzerConfigOptionsProvider
{
    // Small, so that each test compiles a dozen constants and not thousands.
    private const string Data = """
        {
          "application/json": { "source": "iana", "charset": "UTF-8", "extensions": ["json"] },
          "application/xml": { "source": "iana", "extensions": ["xml"] },
          "image/png": { "source": "iana", "extensions": ["png"] },
          "text/css": { "source": "iana", "charset": "UTF-8", "extensions": ["css"] },
          "text/html": { "source": "iana", "extensions": ["html"] },
          "text/plain": { "source": "iana", "extensions": ["txt"] }
        }
        """;

    private readonly ImmutableArray<AdditionalText> _files = [];

    public BuildInputs(Consumer project)
    {
        GlobalOptions = new Values(new()
        {
            ["build_property.MimeDbNamespace"] = project.Namespace,
            ["build_property.MimeDbConstants"] = project.Constants,
        });

        if (project.HasData)
        {
            _files = [new DataFile("db.json", "Custom", Data)];
        }

        if (project.Overlay is not null)
        {
            _files = _files.Add(new DataFile("types.json", "Overlay", project.Overlay));
        }
    }

    public override AnalyzerConfigOptions GlobalOptions { get; }

    public AnalyzerOptions Options => new(_files, this);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Values([]);

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
        new Values(new() { ["build_metadata.AdditionalFiles.MimeDbRole"] = ((DataFile)textFile).Role });

    private sealed class Values(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string value) => values.TryGetValue(key, out value);
    }

    private sealed class DataFile(string path, string role, string text) : AdditionalText
    {
        private readonly SourceText _text = SourceText.From(text);

        public override string Path => path;

        public string Role => role;

        public override SourceText GetText(CancellationToken cancellationToken = default) => _text;
    }
}
