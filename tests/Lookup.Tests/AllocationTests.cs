namespace MimeDb.Tests;

public class AllocationTests
{
    private static readonly Dictionary<string, Action<string>> s_calls = new()
    {
        ["Lookup"] = text => Mime.Lookup(text),
        ["LookupMediaType"] = text => Mime.LookupMediaType(text),
        ["LookupContentType"] = text => Mime.LookupContentType(text),
        ["LookupAll"] = text => Mime.LookupAll(text),
        ["GetExtension"] = text => Mime.GetExtension(text),
        ["GetExtensions"] = text => Mime.GetExtensions(text),
        ["GetCharset"] = text => Mime.GetCharset(text),
        ["IsKnown"] = text => Mime.IsKnown(text),
        ["IsCompressible"] = text => Mime.IsCompressible(text),
        ["Canonicalize"] = text => Mime.Canonicalize(text),
        ["MatchesFileName"] = text => Mime.MatchesFileName(text, "a.html"),
    };

    public static TheoryData<string> Calls => [.. s_calls.Keys];

    [Theory]
    [MemberData(nameof(Calls))]
    public void A_warm_call_allocates_nothing_even_for_a_miss_that_it_has_not_seen(string name)
    {
        Action<string> call = s_calls[name];
        string[] warm = ["a/b.HTML", "png", "site.webmanifest", "a.bogus", "text/html", " Text/HTML; a=b", "text/x-unheard-of", "a/b+json", "", null];
        string[] inputs = [.. warm, .. Enumerable.Range(0, 500).SelectMany(i => new[] { $"a.unheard-of-{i}", $"a/unheard-of-{i}" })];
        Array.ForEach(warm, call);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Array.ForEach(inputs, call);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
