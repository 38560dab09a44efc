using System.Text.RegularExpressions;

namespace MimeDb.Tests;

public sealed partial class HostListTests
{
    [Fact]
    public void The_docs_link_to_every_host_and_to_no_other() => Assert.Equal(
        Directory.GetDirectories(Repository.Path("tests", "Hosts")).Select(Path.GetFileName).Order(),
        Link().Matches(File.ReadAllText(Repository.Path("docs", "hosts.md"))).Select(link => link.Groups[1].Value).Distinct().Order());

    [GeneratedRegex(@"\]\(\.\./tests/Hosts/(\w+)\)")]
    private static partial Regex Link();
}
