using System.Globalization;
using BenchmarkDotNet.Running;
using MimeDb.Benchmarks;

const string Usage = """
    Usage: dotnet run -c Release --project tests/Benchmarks -- COMMAND
      all             measures everything, and rewrites the figures and the chart in docs/performance.md
      calls           warm calls
      first           the first lookup in a new process
      rebuild         the time and size of a build
      generator       the generator's growth with its data
      growth          the parsers' growth with their input
      --filter GLOB   the warm calls that match, with any of BenchmarkDotNet's options
    """;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
return args switch
{
    ["all"] => MeasureAll(),
    ["calls"] => Print(Report.Table(WarmCalls.Measure())),
    ["first"] => Print(Report.Table(InWorkshop(workshop => [FirstLookup.Measure(workshop)]))),
    ["rebuild"] => Print(Report.Table(InWorkshop(Rebuild.Measure))),
    ["generator"] => Print(GeneratorGrowth.Measure()),
    ["growth"] => Growth.Run(),
    [['-', ..], ..] => BenchmarkSwitcher.FromAssembly(typeof(Growth).Assembly).Run(args, WarmCalls.Config).Any(WarmCalls.HasFailed) ? 1 : 0,
    _ => Refuse(),
};

static int MeasureAll()
{
    string machine = Report.Machine();
    string parserGrowth = Growth.Summary();
    Comparison[] apps = InWorkshop(workshop => [FirstLookup.Measure(workshop), .. Rebuild.Measure(workshop)]);
    Comparison[] calls = WarmCalls.Measure();
    (string Name, string Text)[] sections =
    [
        ("machine", machine),
        ("calls", Report.Table(calls)),
        ("apps", Report.Table(apps)),
        ("parser growth", parserGrowth),
        ("generator growth", GeneratorGrowth.Measure()),
    ];
    Print(string.Join("\n\n", sections.Select(section => section.Text)));
    Report.Publish(Chart.Draw([.. calls, .. apps]), sections);
    return 0;
}

static Comparison[] InWorkshop(Func<Workshop, Comparison[]> measure)
{
    using var workshop = new Workshop();
    workshop.Pack();
    return measure(workshop);
}

static int Print(string text)
{
    Console.WriteLine(text);
    return 0;
}

static int Refuse()
{
    Console.Error.WriteLine(Usage);
    return 2;
}
