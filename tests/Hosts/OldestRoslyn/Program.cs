using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

// Takes csc's arguments, prints every warning and error, and fails if there is one.
CSharpCommandLineArguments command = CSharpCommandLineParser.Default.Parse(args, Environment.CurrentDirectory, sdkDirectory: null);
var problems = new List<string>();

var loader = new AnalyzerLoader();
var plugins = command.AnalyzerReferences.Select(reference => new AnalyzerFileReference(reference.FilePath, loader)).ToList();
plugins.ForEach(plugin => plugin.AnalyzerLoadFailed += (_, failure) => problems.Add($"{plugin.Display}: {failure.ErrorCode} {failure.Message}"));

var options = new ConfigOptionsProvider(command.AnalyzerConfigPaths);
ImmutableArray<AdditionalText> files = [.. command.AdditionalFiles.Select(file => new FileText(file.Path))];
Compilation compilation = CSharpCompilation.Create(
    command.CompilationName,
    command.SourceFiles.Select(file => CSharpSyntaxTree.ParseText(new FileText(file.Path).GetText(), command.ParseOptions, file.Path)),
    command.MetadataReferences.Select(reference => MetadataReference.CreateFromFile(reference.Reference)),
    command.CompilationOptions);

CSharpGeneratorDriver.Create(plugins.SelectMany(plugin => plugin.GetGenerators(LanguageNames.CSharp)), files, command.ParseOptions, options)
    .RunGeneratorsAndUpdateCompilation(compilation, out compilation, out ImmutableArray<Diagnostic> generated);
ImmutableArray<Diagnostic> analyzed = await compilation
    .WithAnalyzers([.. plugins.SelectMany(plugin => plugin.GetAnalyzers(LanguageNames.CSharp))], new AnalyzerOptions(files, options))
    .GetAnalyzerDiagnosticsAsync();
ImmutableArray<Diagnostic> emitted = compilation.Emit(command.GetOutputFilePath(command.OutputFileName)).Diagnostics;

problems.AddRange(command.Errors.Concat(generated).Concat(analyzed).Concat(emitted)
    .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Select(diagnostic => diagnostic.ToString()));
problems.ForEach(Console.WriteLine);
Console.WriteLine($"Roslyn {typeof(CSharpCompilation).Assembly.GetName().Version.ToString(2)}");
return problems.Count == 0 ? 0 : 1;
