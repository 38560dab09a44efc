namespace MimeDb.Tests;

/// <summary>A test class's variations on the hosts, all built at once when the first test asks for one.</summary>
public sealed class Batch(Sandbox sandbox)
{
    private Lazy<Dictionary<string, Project>>? _projects;

    public Project Get(string name, Func<Sandbox, IEnumerable<Project>> define)
    {
        _projects ??= new(() =>
        {
            Dictionary<string, Project> projects = define(sandbox).ToDictionary(project => project.Name);
            sandbox.Build(projects.Values);
            return projects;
        });
        return _projects.Value[name];
    }
}
