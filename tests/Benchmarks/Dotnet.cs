using System.Diagnostics;

namespace MimeDb.Benchmarks;

/// <summary>Runs the dotnet command.</summary>
internal static class Dotnet
{
    public static string Run(string folder, params string[] arguments) => Run(folder, arguments, []);

    /// <summary>The command's output. A failure is an exception that quotes it.</summary>
    public static string Run(string folder, string[] arguments, Dictionary<string, string> variables)
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            Environment = { ["DOTNET_CLI_UI_LANGUAGE"] = "en" },
        };
        foreach ((string name, string value) in variables)
        {
            start.Environment[name] = value;
        }

        using Process process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"\"dotnet {string.Join(' ', arguments)}\" failed in {folder}:\n{output}");
    }
}
