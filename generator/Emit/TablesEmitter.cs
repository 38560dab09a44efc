using MimeDb.Generator.Layout;

namespace MimeDb.Generator.Emit;

/// <summary>
/// Writes the tables. Those on the path of a first Lookup are constants, which spares the JIT a method each. The rest
/// are properties, since the assembly stores a constant twice.
/// </summary>
internal static class TablesEmitter
{
    public static SourceFile Emit(TableLayout tables, string version, Target target)
    {
        // UTF-8 is half the size, and is read in place from the assembly's image.
        string text = Literals.Verbatim(string.Concat(tables.Strings.Select(line => line + "\n")));
        return target.File("Tables", $$"""
            namespace {{target.Options.Namespace}}
            {
                {{PayloadEmitter.Attributes}}
                {{target.Accessibility}} static partial class Mime
                {
                    /// <summary>The version of mime-db that the tables were made from, or "custom" for your own file.</summary>
                    public const string DataVersion = {{Literals.String(version)}};
                }
            }

            namespace {{target.Options.Namespace}}.MimeDbInternal
            {
                {{PayloadEmitter.Attributes}}
                internal static class Tables
                {
                    public const int TypeCount = {{tables.TypeCount}};
                    public const int ExtensionCount = {{tables.ExtensionCount}};
                    public const int StringCount = {{tables.Strings.Count}};
                    public const ulong TypeMultiplier = 0x{{tables.TypeHash.Multiplier:X}};
                    public const ulong ExtensionMultiplier = 0x{{tables.ExtensionHash.Multiplier:X}};
                    public const int TypeBits = {{tables.TypeHash.Bits}};
                    public const int ExtensionBits = {{tables.ExtensionHash.Bits}};

                    public const string ExtensionPilots = {{Literals.Numbers(tables.ExtensionHash.Pilots)}};

                    public const string ShortExtensions = {{Literals.Numbers(tables.ShortExtensions)}};

                    public static string ExtensionSlots => {{Literals.Numbers(tables.ExtensionHash.Slots)}};

                    public static string ExtensionFacts => {{Literals.Numbers(tables.ExtensionFacts)}};

                    public static string TypePilots => {{Literals.Numbers(tables.TypeHash.Pilots)}};

                    public static string TypeSlots => {{Literals.Numbers(tables.TypeHash.Slots)}};

                    public static string TypeFacts => {{Literals.Numbers(tables.TypeFacts)}};

                    public static string Lists => {{Literals.Numbers(tables.Lists)}};

                    public static string StringStarts => {{Literals.Numbers(tables.StringStarts)}};

                    public static global::System.ReadOnlySpan<{{(target.HasUtf8Literals ? $"byte> Text => {text}u8" : $"char> Text => global::System.MemoryExtensions.AsSpan({text})")}};
                }
            }

            """);
    }

    public static SourceFile EmitMetadata(EquatableArray<string> fields, Target target) => target.File("MetadataTables", $$"""
        namespace {{target.Options.Namespace}}.MimeDbInternal
        {
            {{PayloadEmitter.Attributes}}
            internal static class MetadataTables
            {
                public static string FieldStarts => {{Literals.Numbers(TableLayout.Starts(fields))}};

                public static string Text => {{Literals.LongString(string.Concat(fields.Select(field => field + "\n")))}};
            }
        }

        """);
}
