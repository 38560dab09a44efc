namespace MimeDb
{
    using global::System;
    using global::System.Collections.Generic;

    /// <summary>Looks up media types, extensions and charsets. Case never matters, nothing throws, and null or empty text is a miss.</summary>
    public static partial class Mime
    {
        /// <summary>Each extension's type, sorted by extension. Keys have no dot, and ignore case.</summary>
        public static IReadOnlyDictionary<string, string> Types => MimeDbInternal.ExtensionMap.Instance;

        /// <summary>Every extension that more than one type claims, sorted.</summary>
        public static IReadOnlyList<ExtensionConflict> ExtensionConflicts => ExtensionConflict.All;

        /// <summary>The type for a path, a file name or an extension, or null.</summary>
        /// <example><c>"a/b.PNG"</c>, <c>".png"</c> and <c>"png"</c> all give <c>"image/png"</c>.</example>
        public static string? Lookup(string? path) => Lookup(path.AsSpan());

        /// <inheritdoc cref="Lookup(string)"/>
        public static string? Lookup(ReadOnlySpan<char> path) => MimeDbInternal.TypeRows.Name(MimeDbInternal.ExtensionRows.FindType(path));

        /// <summary>As <see cref="Lookup(string)"/>, but gives the constant.</summary>
        public static global::MimeDb.MediaType? LookupMediaType(string? path) => LookupMediaType(path.AsSpan());

        /// <inheritdoc cref="LookupMediaType(string)"/>
        public static global::MimeDb.MediaType? LookupMediaType(ReadOnlySpan<char> path) => MimeDbInternal.Constants.OfPath(path);

        /// <summary>The Content-Type header for a path, with its default charset, or null: <c>text/html; charset=utf-8</c>.</summary>
        public static string? LookupContentType(string? path) => LookupContentType(path.AsSpan());

        /// <inheritdoc cref="LookupContentType(string)"/>
        public static string? LookupContentType(ReadOnlySpan<char> path) => MimeDbInternal.ContentTypes.OfPath(path);

        /// <summary>The type for the file that a URL's path names, or null. It decodes %xx, and ignores the host, query and fragment.</summary>
        public static string? LookupUrl(string? url) => LookupUrl(url.AsSpan());

        /// <inheritdoc cref="LookupUrl(string)"/>
        public static string? LookupUrl(ReadOnlySpan<char> url) =>
            MimeDbInternal.TypeRows.Name(MimeDbInternal.ExtensionRows.Winner(MimeDbInternal.ExtensionRows.Find(MimeDbInternal.PathSyntax.Extension(MimeDbInternal.UrlSyntax.Path(url)))));

        /// <summary>Every type that claims the path's extension, the winner first.</summary>
        public static IReadOnlyList<string> LookupAll(string? path) => LookupAll(path.AsSpan());

        /// <inheritdoc cref="LookupAll(string)"/>
        public static IReadOnlyList<string> LookupAll(ReadOnlySpan<char> path) =>
            MimeDbInternal.RowLists.Types(MimeDbInternal.ExtensionRows.Claimants(MimeDbInternal.ExtensionRows.Find(MimeDbInternal.PathSyntax.ExtensionOrSelf(path))));

        /// <summary>
        /// A safe Content-Type header for a type or an extension, with the default charset if it has none, or null.
        /// Text with a slash is a type; for a path, use <see cref="LookupContentType(string)"/>.
        /// </summary>
        public static string? GetContentType(string? typeOrExtension) => GetContentType(typeOrExtension.AsSpan());

        /// <inheritdoc cref="GetContentType(string)"/>
        public static string? GetContentType(ReadOnlySpan<char> typeOrExtension) => MimeDbInternal.ContentTypes.OfTypeOrExtension(typeOrExtension);

        /// <summary>The type's preferred extension, without a dot, or null.</summary>
        public static string? GetExtension(string? type) => GetExtension(type.AsSpan());

        /// <inheritdoc cref="GetExtension(string)"/>
        public static string? GetExtension(ReadOnlySpan<char> type) => MimeDbInternal.TypeRows.PreferredExtension(MimeDbInternal.TypeRows.Find(type));

        /// <summary>The type's extensions, the preferred one first.</summary>
        public static IReadOnlyList<string> GetExtensions(string? type) => GetExtensions(type.AsSpan());

        /// <inheritdoc cref="GetExtensions(string)"/>
        public static IReadOnlyList<string> GetExtensions(ReadOnlySpan<char> type) =>
            MimeDbInternal.RowLists.Extensions(MimeDbInternal.TypeRows.Extensions(MimeDbInternal.TypeRows.Find(type)));

        /// <summary>The type's default charset: the data's, else UTF-8 for any text, else null. It does not read a charset parameter.</summary>
        public static string? GetCharset(string? type) => GetCharset(type.AsSpan());

        /// <inheritdoc cref="GetCharset(string)"/>
        public static string? GetCharset(ReadOnlySpan<char> type) => MimeDbInternal.ContentTypes.DefaultCharset(type);

        /// <summary>Whether the data has this type, or has it as an alias.</summary>
        public static bool IsKnown(string? type) => IsKnown(type.AsSpan());

        /// <inheritdoc cref="IsKnown(string)"/>
        public static bool IsKnown(ReadOnlySpan<char> type) => MimeDbInternal.TypeRows.Find(type) >= 0;

        /// <summary>Whether the type is worth compressing: the data's flag, else true for text, +json, +xml and +text.</summary>
        public static bool IsCompressible(string? type) => IsCompressible(type.AsSpan());

        /// <inheritdoc cref="IsCompressible(string)"/>
        public static bool IsCompressible(ReadOnlySpan<char> type)
        {
            int row = MimeDbInternal.TypeRows.Find(type);
            return row >= 0 ? MimeDbInternal.TypeRows.IsCompressible(row) : MimeDbInternal.TypeRules.IsCompressible(MimeDbInternal.TypeRules.Essence(type));
        }

        /// <summary>The type that an alias stands for, any other known type itself, or null. It reads the name, not the content.</summary>
        public static string? Canonicalize(string? type) => Canonicalize(type.AsSpan());

        /// <inheritdoc cref="Canonicalize(string)"/>
        public static string? Canonicalize(ReadOnlySpan<char> type) => MimeDbInternal.TypeRows.Name(MimeDbInternal.TypeRows.Canonical(MimeDbInternal.TypeRows.Find(type)));

        /// <summary>
        /// Whether a file of this name may carry this type, or an alias of it. It checks names, not content. It is false for
        /// a name without a dot, and for a type with a comma outside quotes, which a browser would read as two.
        /// </summary>
        public static bool MatchesFileName(string? type, string? path) => MatchesFileName(type.AsSpan(), path.AsSpan());

        /// <inheritdoc cref="MatchesFileName(string, string)"/>
        public static bool MatchesFileName(ReadOnlySpan<char> type, ReadOnlySpan<char> path) =>
            !MimeDbInternal.TypeRules.IsList(type)
            && MimeDbInternal.TypeRows.Claims(MimeDbInternal.TypeRows.Find(type), MimeDbInternal.ExtensionRows.Find(MimeDbInternal.PathSyntax.Extension(path)));

        /// <summary>
        /// The media type for a shorthand (binary, bytes, plain, text, form, multipart, msgpack), an extension or a full
        /// media type, or null. It adds no charset.
        /// </summary>
        public static global::MimeDb.MediaType? Resolve(string? text) => Resolve(text.AsSpan());

        /// <inheritdoc cref="Resolve(string)"/>
        public static global::MimeDb.MediaType? Resolve(ReadOnlySpan<char> text) => MimeDbInternal.Constants.Resolve(text);
    }
}
