using MimeDb.Fuzzing;
using SharpFuzz;

switch (args)
{
    case ["prepare", string name, string folder] when FuzzTarget.Find(name) is FuzzTarget target:
        Workspace.Prepare(target, folder);
        return 0;

    case ["fuzz", string name] when FuzzTarget.Find(name) is FuzzTarget target:
        // Out of process, so that the run outlives an input that hangs or overflows the stack.
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            target.Check(input.ToArray());
        });
        return 0;

    case ["replay", string name, .. string[] files] when FuzzTarget.Find(name) is FuzzTarget target:
        return Replay.Run(target, files.Select(File.ReadAllBytes), Console.Out) ? 0 : 1;

    default:
        Console.Error.WriteLine("Usage: Fuzz prepare TARGET FOLDER | fuzz TARGET | replay TARGET FILE...");
        Console.Error.WriteLine($"TARGET is one of: {string.Join(", ", FuzzTarget.All.Select(target => target.Name))}.");
        return 2;
}
