namespace MimeDb
{
    using global::System;

    /// <summary>
    /// Gives ASP.NET Core's static files the whole database. The middleware serves a file only if its type is known, so
    /// this serves more kinds of file than the built-in provider does.
    /// </summary>
    public sealed class MimeDbContentTypeProvider : global::Microsoft.AspNetCore.StaticFiles.IContentTypeProvider
    {
        private readonly bool _includeCharset;

        /// <summary>Makes a provider.</summary>
        /// <param name="includeCharset">Whether to add each type's default charset: <c>text/css; charset=utf-8</c>.</param>
        public MimeDbContentTypeProvider(bool includeCharset = false) => _includeCharset = includeCharset;

        /// <summary>The type for a file's path. A name without a dot has none, even if it is an extension.</summary>
        public bool TryGetContentType(
            string subpath,
#if NETCOREAPP3_0_OR_GREATER
            [global::System.Diagnostics.CodeAnalysis.MaybeNullWhen(false)]
#endif
            out string contentType)
        {
            string? found = subpath.AsSpan().IndexOf('.') < 0 ? null : _includeCharset ? Mime.LookupContentType(subpath) : Mime.Lookup(subpath);
            contentType = found ?? null!;
            return found != null;
        }
    }
}
