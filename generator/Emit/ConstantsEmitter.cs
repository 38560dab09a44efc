using System.Text;
using MimeDb.Generator.Layout;
using MimeDb.Generator.Merge;
using MimeDb.Generator.Name;

namespace MimeDb.Generator.Emit;

/// <summary>Writes MediaTypes. Each property forwards a row: a field each would double the compile time and the size.</summary>
internal static class ConstantsEmitter
{
    // As many as a tooltip can show. The longest list in mime-db has 22.
    private const int MaxExtensionsShown = 32;

    public static SourceFile Emit(IEnumerable<Constant> constants, Catalog catalog, Target target)
    {
        Dictionary<string, int> rows = TableLayout.Rows(catalog.Types.Select(type => type.Name));
        var properties = new StringBuilder();
        var names = new StringBuilder();
        foreach (Constant constant in constants)
        {
            int row = rows[constant.Type];
            string summary = Summary(constant, catalog.Types[row]);
            properties.Append("        ").Append(summary).Append("        public static global::MimeDb.MediaType ").Append(constant.Name)
                .Append(constant.IsUtf8 ? " => MimeDbInternal.Constants.WithCharset(" : " => MimeDbInternal.Constants.Bare(").Append(row).Append(");\n");
            names.Append("            ").Append(summary).Append("            public const string ").Append(constant.Name)
                .Append(" = ").Append(Literals.String(constant.Value)).Append(";\n");
        }

        return target.File("MediaTypes", $$"""
            namespace {{target.Options.Namespace}}
            {
                /// <summary>A constant for each media type. Each gives the same instance on every read.</summary>
                {{PayloadEmitter.Attributes}}
                {{target.Accessibility}} static partial class MediaTypes
                {
            {{properties}}
                    /// <summary>The same constants as strings, for attributes and <c>switch</c>.</summary>
                    public static class Names
                    {
            {{names}}        }
                }
            }

            """);
    }

    private static string Summary(Constant constant, KnownType type)
    {
        string description = type.Description?.Value is { Length: > 0 } text ? ": " + text : "";
        string extensions = type.Extensions.Count == 0 ? ""
            : " (." + string.Join(", .", type.Extensions.Take(MaxExtensionsShown)) + (type.Extensions.Count > MaxExtensionsShown ? " and more)" : ")");
        return $"/// <summary><c>{Literals.Xml(constant.Value)}</c>{Literals.Xml(extensions + description)}</summary>\n";
    }
}
