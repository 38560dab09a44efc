using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace MimeDb.Benchmarks;

/// <summary>Times calls in a warm process, with BenchmarkDotNet.</summary>
internal static class WarmCalls
{
    private static readonly (Type Class, string Work)[] s_suites =
    [
        (typeof(LookupBenchmarks), "Lookup"),
        (typeof(GetExtensionBenchmarks), "GetExtension"),
        (typeof(ParseBenchmarks), "TryParse and Charset"),
        (typeof(NegotiateBenchmarks), "Negotiate, three offers"),
    ];

    // In process and in short iterations, so that a row takes seconds. The warm-up outlasts tiered compilation.
    public static IConfig Config => DefaultConfig.Instance
        .AddJob(Job.Default
            .WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(100))
            .WithUnrollFactor(1)
            .WithWarmupCount(8)
            .WithIterationCount(15)
            .AsDefault())
        .AddDiagnoser(MemoryDiagnoser.Default)
        .WithOptions(ConfigOptions.DisableLogFile);

    public static bool HasFailed(Summary summary) => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success);

    public static Comparison[] Measure() => [.. s_suites.SelectMany(suite => Compare(suite.Work, BenchmarkRunner.Run(suite.Class, Config)))];

    private static IEnumerable<Comparison> Compare(string work, Summary summary) => HasFailed(summary) || summary.Reports.IsEmpty
        ? throw new InvalidOperationException($"The benchmarks for {work} failed, as the log above shows. They need a Release build.")
        : from report in summary.Reports
          group report by string.Concat(report.BenchmarkCase.Parameters.Items.Select(input => $", {input.Value}")) into input
          orderby input.First().BenchmarkCase.Parameters.Items.Sum(value => Array.IndexOf(value.Definition.Values, value.Value))
          select new Comparison(work + input.Key, "ns", FigureOf(input.Single(IsOwn)), [.. input.Where(report => !IsOwn(report)).Select(FigureOf)]);

    private static bool IsOwn(BenchmarkReport report) => report.BenchmarkCase.Descriptor.Baseline;

    private static Figure FigureOf(BenchmarkReport report) => new(
        report.BenchmarkCase.Descriptor.WorkloadMethodDisplayInfo.Trim('\''),
        report.ResultStatistics!.Median,
        report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase));
}
