namespace MimeDb.Tests;

/// <summary>A test that needs more than the SDK. .ci/run installs what it needs, and sets the variable.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class ExtraHostFactAttribute : FactAttribute
{
    public ExtraHostFactAttribute(string needs)
    {
        Needs = needs;
        if (string.IsNullOrEmpty(Environment.GetEnvironmentVariable("MIMEDB_EXTRA_HOSTS")))
        {
            Skip = $"Needs {needs}. Set MIMEDB_EXTRA_HOSTS=1 to run it, as .ci/run does.";
        }
    }

    public string Needs { get; }
}
