using System.Text.RegularExpressions;

namespace MimeDb.Generator.Emit;

/// <summary>Copies the code in Payload/, which is the same for any data, into the project's namespace.</summary>
internal static class PayloadEmitter
{
    public const string Attributes =
        "[global::System.CodeDom.Compiler.GeneratedCode(\"MimeDb.Generator\", null)]\n    [global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]";

    private const string ResourcePrefix = "Payload.";

    // The payload keeps to forms that these two can match: no nullable value types, no "?[", and '!' only after null.
    // It has no foreach over a span either, which some compilers refuse below C# 13 on .NET 10's references.
    private static readonly Regex s_annotation = new(@"(?<=[A-Za-z>\]])\?(?=[ \[>,)])|(?<=null)!");
    private static readonly Regex s_class = new(@"\n    (public|internal) (static |sealed )class ");

    public static IEnumerable<SourceFile> Emit(Target target) =>
        from resource in typeof(PayloadEmitter).Assembly.GetManifestResourceNames().OrderBy(name => name, StringComparer.Ordinal)
        where resource.StartsWith(ResourcePrefix, StringComparison.Ordinal)
        let name = resource[ResourcePrefix.Length..]
        where name switch
        {
            "MimeDbContentTypeProvider" => target.HasStaticFiles,
            "Mime.Metadata" or "MediaTypeInfo" or "TypeInfos" => target.Options.Metadata,
            _ => true,
        }
        select target.File(name, Adapt(Load(resource), target));

    private static string Load(string resource)
    {
        using var reader = new StreamReader(typeof(PayloadEmitter).Assembly.GetManifestResourceStream(resource));
        return reader.ReadToEnd().Replace("\r\n", "\n");
    }

    private static string Adapt(string code, Target target)
    {
        code = "namespace " + target.Options.Namespace + code["namespace MimeDb".Length..];
        code = s_class.Replace(code, "\n    " + Attributes + "$0").Replace("\n    public ", $"\n    {target.Accessibility} ");
        return target.HasNullable ? code : s_annotation.Replace(code, "");
    }
}
