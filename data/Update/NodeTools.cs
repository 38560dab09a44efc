using System.Diagnostics;

namespace MimeDb.Update;

/// <summary>Runs npm and node in a temporary folder of their own.</summary>
internal sealed class NodeTools : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("mimedb-update-").FullName;

    /// <summary>Returns what the tool printed.</summary>
    public string Run(string tool, params string[] arguments)
    {
        ProcessStartInfo start = new(Find(tool), arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new UpdateException($"\"{tool} {string.Join(' ', arguments)}\" failed:{Environment.NewLine}{errors.Result.Trim()}");
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    // On Windows npm is a .cmd file, which Process.Start does not search for.
    private static string Find(string tool)
    {
        string[] names = OperatingSystem.IsWindows() ? [tool + ".exe", tool + ".cmd"] : [tool];
        return (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists)
            ?? throw new UpdateException($"{tool} is not on the PATH. It comes with Node.js.");
    }
}
