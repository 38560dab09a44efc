using System.Globalization;

namespace MimeDb.Benchmarks;

/// <summary>What one library took for a piece of work, and the bytes that it allocated where those were counted.</summary>
internal sealed record Figure(string Library, double Value, long? Bytes = null)
{
    public static Figure Median(string library, IEnumerable<double> samples)
    {
        double[] sorted = [.. samples.Order()];
        return new(library, (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2);
    }
}

/// <summary>One piece of work, by MimeDb and by its peers. Less is better.</summary>
internal sealed record Comparison(string Work, string Unit, Figure Own, IReadOnlyList<Figure> Peers)
{
    /// <summary>To three significant digits, or to the unit.</summary>
    public string Show(Figure figure) =>
        figure.Value.ToString(figure.Value switch { < 10 => "F2", < 100 => "F1", _ => "N0" }, CultureInfo.InvariantCulture) + " " + Unit;
}
