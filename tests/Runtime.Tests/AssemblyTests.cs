using System.Reflection;
using System.Runtime.InteropServices;

namespace MimeDb.Tests;

public class AssemblyTests
{
    [Fact]
    public void The_release_assembly_is_at_most_64_KB() =>
        Assert.InRange(new FileInfo(Path.Combine(AppContext.BaseDirectory, "release", "MimeDb.Runtime.dll")).Length, 1, 65_536);

    [Fact]
    public void The_assembly_references_only_the_framework() =>
        Assert.All(
            typeof(MediaType).Assembly.GetReferencedAssemblies(),
            name => Assert.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), Assembly.Load(name).Location, StringComparison.Ordinal));
}
