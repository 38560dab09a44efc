using System.Diagnostics;
using System.Text;

namespace MimeDb.Tests;

/// <summary>A program that has run to its end.</summary>
public sealed record Command(string Line, int ExitCode, string Output, string Errors)
{
    // Only there to end a hang: a cold restore on a slow line takes minutes.
    private static readonly TimeSpan s_patience = TimeSpan.FromMinutes(20);

    public static string Dotnet { get; } = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public static Command Run(string folder, string program, string[] arguments, string? packageFolder = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

        // `dotnet test` leaves its own build's settings in the environment.
        foreach (string name in start.Environment.Keys.Where(name => name.TrimStart('_').StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        // A node that outlived its build would keep the output pipes open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_NOLOGO"] = "1";
        if (packageFolder is not null)
        {
            start.Environment["NUGET_PACKAGES"] = packageFolder;
        }

        string line = $"{program} {string.Join(' ', arguments)}";
        using Process process = Process.Start(start);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(s_patience))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"`{line}` did not end in {folder}.");
        }

        return new Command(line, process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>The lines printed. It fails the test unless the program succeeded.</summary>
    public string[] Lines()
    {
        Assert.True(ExitCode == 0, ToString());
        return Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }

    public override string ToString() => $"`{Line}` exited with {ExitCode}:\n{Output}{Errors}";
}
