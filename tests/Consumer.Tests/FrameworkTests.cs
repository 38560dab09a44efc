namespace MimeDb.Tests;

[Collection(nameof(Sandbox))]
public sealed class FrameworkTests(Sandbox sandbox)
{
    [Theory]
    [InlineData("net8.0")]
    [InlineData("net10.0")]
    public void An_app_runs(string framework) => Assert.Equal(Tour.Answers, sandbox.Host("App").RunOn(framework));

    [Fact]
    public void A_net472_app_builds_as_CSharp_7_3()
    {
        Project app = sandbox.Host("App");

        app.Built("net472");
        Assert.Contains("/langversion:7.3", File.ReadAllLines(Path.Combine(app.Folder, "net472.rsp")));
    }

    [Fact]
    public void A_net10_app_may_pin_an_old_language_version()
    {
        Project app = sandbox.Vary("App", "Pinned").Replace("net472;net8.0;", "").WithProperties("<LangVersion>7.3</LangVersion>");
        sandbox.Build(app);

        Assert.Equal(Tour.Answers, app.Run());
    }

    [ExtraHostFact("Mono")]
    public void A_net472_app_runs_under_Mono() => Assert.Equal(Tour.Answers, sandbox.Host("App").RunOn("net472"));

    [Theory]
    [InlineData("netstandard2.0")]
    [InlineData("net8.0")]
    [InlineData("net10.0")]
    public void A_multi_targeted_library_builds_with_documentation_and_every_rule_on(string framework) =>
        Assert.Contains("M:Hosts.Tour.Print", File.ReadAllText(Path.ChangeExtension(sandbox.Host("Library").Built(framework), "xml")));

    [Fact]
    public void A_library_with_overflow_checks_runs() => Assert.Equal(Tour.Answers, sandbox.Host("Downstream").Run());

    [ExtraHostFact("Mono")]
    public void A_netstandard_library_runs_under_Mono()
    {
        Project app = sandbox.Host("Downstream");

        Assert.Equal(Tour.Answers, app.RunOn("net472"));
        Assert.Equal(File.ReadAllBytes(sandbox.Host("Library").Built("netstandard2.0")), File.ReadAllBytes(Path.Combine(app.OutputFolder("net472"), "Library.dll")));
    }

    [Theory]
    [InlineData("VisualBasic")]
    [InlineData("FSharp")]
    public void Another_language_gets_the_runtime(string host) => Assert.Equal(["xml"], sandbox.Host(host).Run());
}
