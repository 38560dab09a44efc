namespace MimeDb.MimeDbInternal
{
    using global::System;
    using global::System.Threading;
    using MediaType = global::MimeDb.MediaType;

    /// <summary>The MediaType of each row, made on first use. Threads that race to make one all get the first.</summary>
    internal static class Constants
    {
        private static readonly MediaType?[] s_made = new MediaType?[2 * Tables.TypeCount];

        public static MediaType Bare(int row) => s_made[row] ?? Make(row, Strings.Get(row));

        public static MediaType WithCharset(int row) => s_made[Tables.TypeCount + row] ?? Make(Tables.TypeCount + row, ContentTypes.Of(row));

        public static MediaType? OfPath(ReadOnlySpan<char> path)
        {
            int row = ExtensionRows.FindType(path);
            return row < 0 ? null : Bare(row);
        }

        public static MediaType? Resolve(ReadOnlySpan<char> text)
        {
            string? shorthand = Shorthand(AsciiText.Trim(text));
            text = shorthand is null ? text : shorthand.AsSpan();
            if (text.IndexOf('/') < 0)
            {
                return OfPath(AsciiText.Trim(text));
            }

            int row = TypeRows.FindExact(text);
            return row >= 0 ? Bare(row) : MediaType.TryParse(text, out MediaType? type) ? type : null;
        }

        private static string? Shorthand(ReadOnlySpan<char> text) =>
            AsciiText.Is(text, "binary") || AsciiText.Is(text, "bytes") ? "application/octet-stream"
            : AsciiText.Is(text, "plain") || AsciiText.Is(text, "text") ? "text/plain"
            : AsciiText.Is(text, "form") ? "application/x-www-form-urlencoded"
            : AsciiText.Is(text, "multipart") ? "multipart/form-data"
            : AsciiText.Is(text, "msgpack") ? "application/msgpack"
            : null;

        private static MediaType Make(int index, string text)
        {
            MediaType made = MediaType.Parse(text);
            return Interlocked.CompareExchange(ref s_made[index], made, null) ?? made;
        }
    }
}
