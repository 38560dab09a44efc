namespace MimeDb.Generator.Analyzers;

/// <summary>The types that people type from memory, and the real names that lie one keystroke from them.</summary>
internal static class WellKnownTypes
{
    // The list is short on purpose: each entry is another chance of a false warning.
    // When a slip fits two entries, the earlier one is suggested.
    public static readonly string[] All =
    [
        "application/json", "application/xml", "application/octet-stream", "application/pdf", "application/zip",
        "application/gzip", "application/javascript", "application/problem+json", "application/problem+xml",
        "application/json-patch+json", "application/merge-patch+json", "application/ld+json", "application/manifest+json",
        "application/xhtml+xml", "application/soap+xml", "application/atom+xml", "application/rss+xml",
        "application/msword", "application/wasm", "application/yaml",
        "text/plain", "text/html", "text/css", "text/csv", "text/xml", "text/javascript", "text/markdown",
        "text/calendar", "text/event-stream",
        "multipart/form-data", "multipart/mixed", "multipart/related", "multipart/alternative",
        "image/png", "image/jpeg", "image/gif", "image/webp", "image/svg+xml", "image/bmp", "image/tiff", "image/avif",
        "audio/mpeg", "audio/mp4", "audio/ogg", "audio/wav", "audio/webm",
        "video/mp4", "video/mpeg", "video/ogg", "video/webm", "video/quicktime",
        "font/woff", "font/woff2", "font/ttf", "font/otf",
    ];

    // Names of other formats, or spellings in wide use, that Slips would otherwise take for slips.
    public static readonly HashSet<string> RealSubtypes =
    [
        "jpg", "mpg", "yml", "tif", // the short forms of well-known names
        "aif", "htl", "jison", "mjpeg", "mswordx", "mxl", "ppdf", "scs", "wem",
        "ldjson", "ld-json", // line-delimited JSON, not linked data
        "json-batch+json", "json-path+json", "sap+xml",
    ];

    // Tests make up types such as "test/plain" on purpose.
    public static readonly HashSet<string> RealTypes = ["test"];
}
