using MimeDb;

[assembly: System.CLSCompliant(true)]

namespace Acme.Media;

public static partial class MediaTypes
{
    /// <summary>A constant of the library's own, among the generated ones.</summary>
    public static MediaType Report { get; } = MediaType.Parse("application/vnd.acme.report+json");
}
