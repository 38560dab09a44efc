namespace MimeDb.MimeDbInternal
{
    using global::System;

    /// <summary>Finds the extension in a path, the same way on every system.</summary>
    internal static class PathSyntax
    {
        public static bool IsSeparator(char c) => c == '/' || c == '\\';

        /// <summary>Text with no separator and no dot is itself an extension.</summary>
        public static ReadOnlySpan<char> ExtensionOrSelf(ReadOnlySpan<char> path) =>
            path.IndexOfAny('.', '/', '\\') < 0 ? AsciiText.TrimEnd(path) : Extension(path);

        /// <summary>What follows the last dot of the last segment. Empty if there is none, or if the segment is a dot file in a folder.</summary>
        public static ReadOnlySpan<char> Extension(ReadOnlySpan<char> path)
        {
            int dot = path.LastIndexOfAny('.', '/', '\\');
            return dot < 0 || path[dot] != '.' || (dot > 0 && IsSeparator(path[dot - 1])) ? default : AsciiText.TrimEnd(path.Slice(dot + 1));
        }
    }
}
