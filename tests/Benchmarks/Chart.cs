using System.Xml.Linq;

namespace MimeDb.Benchmarks;

/// <summary>Draws comparisons as panels of bars, in two columns. Each panel has its own scale, from zero.</summary>
internal static class Chart
{
    private const int Margin = 16;
    private const int PanelWidth = 420;
    private const int LabelWidth = 150;
    private const int LongestBar = 190;
    private const int Line = 18;

    private static readonly XNamespace s_svg = "http://www.w3.org/2000/svg";

    public static string Draw(IEnumerable<Comparison> comparisons)
    {
        var shapes = new List<XElement> { Text(Margin, Margin, "Shorter is better. Each panel has its own scale.") };
        int top = Margin + (2 * Line);
        foreach (Comparison[] pair in comparisons.Chunk(2))
        {
            shapes.AddRange(pair.SelectMany((comparison, column) => Panel(comparison, Margin + (column * PanelWidth), top)));
            top += (pair.Max(comparison => comparison.Peers.Count) + 3) * Line;
        }

        // The background keeps the text legible on a dark page.
        int width = (2 * PanelWidth) + Margin;
        XElement chart = Element("svg", ("width", width), ("height", top), ("viewBox", $"0 0 {width} {top}"), ("font-family", "sans-serif"), ("font-size", 12));
        chart.Add(Element("rect", ("width", width), ("height", top), ("fill", "#fff")), shapes);
        return chart + "\n";
    }

    private static IEnumerable<XElement> Panel(Comparison comparison, int left, int top)
    {
        Figure[] figures = [comparison.Own, .. comparison.Peers.OrderBy(peer => peer.Value)];
        double longest = figures.Max(figure => figure.Value);
        yield return Text(left, top, comparison.Work, "bold");
        for (int i = 0; i < figures.Length; i++)
        {
            int y = top + ((i + 1) * Line);
            int length = (int)Math.Round(LongestBar * figures[i].Value / longest);
            yield return Text(left, y, figures[i].Library);
            yield return Element("rect", ("x", left + LabelWidth), ("y", y + 2), ("width", length), ("height", Line - 5), ("fill", i == 0 ? "#0b63c5" : "#a9b1ba"));
            yield return Text(left + LabelWidth + length + 6, y, comparison.Show(figures[i]));
        }
    }

    private static XElement Text(int left, int top, string text, string weight = "normal")
    {
        XElement element = Element("text", ("x", left), ("y", top + Line - 5), ("font-weight", weight));
        element.Add(text);
        return element;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(s_svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
