using Microsoft.CodeAnalysis;
using MimeDb.Generator.Emit;
using MimeDb.Generator.Layout;
using MimeDb.Generator.Read;

namespace MimeDb.Generator;

/// <summary>The pipeline: read, merge, rank, name, lay out, emit.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class MimeDbGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var options = context.AnalyzerConfigOptionsProvider.Select((config, _) => ProjectInputs.Options(config));
        var layers = context.AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Select((input, _) => (File: input.Left, Role: ProjectInputs.RoleOf(input.Left, input.Right)))
            .Where(input => input.Role is not null)
            .Select((input, token) => ProjectInputs.Load(input.File, input.Role!.Value, token))
            .Select((file, _) => Outcome.Guard(() => LayerReader.Read(file), problems => new Layer(file.Role, file.Path) { Problems = problems }))
            .WithTrackingName("Read")
            .Collect();
        var catalog = layers.Combine(options.Select((value, _) => value.Corrections))
            .Select((input, _) => Outcome.Guard(() => Catalog.Build(input.Left, input.Right), problems => new Catalog("", default, default, default, problems)))
            .WithTrackingName("Catalog");

        // Analyzers leak through ProjectReference. A project that was not handed the data has no target, and gets nothing.
        var targets = options.Combine(context.ParseOptionsProvider).Combine(context.MetadataReferencesProvider.Collect())
            .Select((input, _) => ProjectInputs.Target(input.Left.Left, input.Left.Right, input.Right))
            .Combine(layers.Select((all, _) => all.Any(layer => layer.IsDatabase)))
            .SelectMany((input, _) => input.Right ? [input.Left] : Array.Empty<Target>())
            .WithTrackingName("Target");
        var sound = targets.Where(target => target.HasRuntime);

        var razorFiles = context.AdditionalTextsProvider.Where(UsedNames.IsRazor).Collect();
        var constants = catalog.Combine(options).Combine(context.CompilationProvider.Combine(razorFiles))
            .Select((input, token) => UsedNames.Select(input.Left.Left.Constants, input.Left.Right.Constants, input.Right.Left, input.Right.Right, token));

        context.RegisterSourceOutput(targets.Combine(catalog).Combine(constants), (output, input) =>
            Outcome.Report(output, ProjectProblems.Find(input.Left.Left, input.Left.Right, input.Right.Count)));
        context.RegisterSourceOutput(sound, (output, target) =>
            Outcome.Write(output, () => PayloadEmitter.Emit(target)));
        context.RegisterSourceOutput(sound.Combine(catalog), (output, input) =>
            Outcome.Write(output, () => [TablesEmitter.Emit(TableLayout.Build(input.Right), input.Right.Version, input.Left)]));
        context.RegisterSourceOutput(sound.Where(target => target.Options.Metadata).Combine(catalog).Combine(layers), (output, input) =>
            Outcome.Write(output, () => [TablesEmitter.EmitMetadata(MetadataLayout.Build(input.Left.Right, input.Right), input.Left.Left)]));
        context.RegisterSourceOutput(sound.Combine(catalog).Combine(constants), (output, input) =>
            Outcome.Write(output, () => [ConstantsEmitter.Emit(input.Right.Take(Limits.Constants), input.Left.Right, input.Left.Left)]));
    }
}
