namespace MimeDb.MimeDbInternal
{
    using global::System;
    using global::System.Collections.Generic;
    using global::System.Collections.ObjectModel;
    using global::System.Threading;

    /// <summary>Reads the metadata table, which has six fields of text for each type.</summary>
    internal static class TypeInfos
    {
        public const int Source = 1;
        public const int Description = 2;
        public const int Encoding = 3;
        public const int UseInstead = 4;
        public const char Obsolete = 'O';
        public const char Signature = 'S';

        private const int Flags = 0;
        private const int References = 5;
        private const int FieldCount = 6;
        private const char Listed = 'L';

        private static readonly MediaTypeInfo?[] s_made = new MediaTypeInfo?[Tables.TypeCount];
        private static ReadOnlyCollection<MediaTypeInfo>? s_all;

        public static IReadOnlyList<MediaTypeInfo> All => s_all ?? (s_all = MakeAll());

        public static MediaTypeInfo? Find(ReadOnlySpan<char> type)
        {
            int row = TypeRows.Find(type);
            return row < 0 ? null : Get(Has(row, Listed) ? row : TypeRows.Canonical(row));
        }

        public static bool Has(int row, char flag) => Cell(row, Flags).IndexOf(flag) >= 0;

        public static string? Field(int row, int field) => Cell(row, field).IsEmpty ? null : Cell(row, field).ToString();

        public static ReadOnlyCollection<Uri> ReferencesOf(int row) =>
            new ReadOnlyCollection<Uri>(Array.ConvertAll(Field(row, References)?.Split(' ') ?? Array.Empty<string>(), Address));

        // A reference is stored as "kind:name".
        private static Uri Address(string reference)
        {
            string[] parts = reference.Split(':');
            switch (parts[0])
            {
                case "rfc":
                    return new Uri("https://www.rfc-editor.org/rfc/" + parts[1].ToLowerInvariant());
                case "rfc-errata":
                    return new Uri("https://www.rfc-editor.org/errata/eid" + parts[1]);
                case "draft":
                    // IANA writes "RFC-" for "draft-" once a draft is approved and waits for its number.
                    return new Uri("https://datatracker.ietf.org/doc/html/" + (AsciiText.StartsWith(parts[1].AsSpan(), "rfc-") ? "draft" + parts[1].Remove(0, 3) : parts[1]));
                default:
                    return new Uri("https://www.iana.org/assignments/media-types/" + parts[1]);
            }
        }

        private static ReadOnlySpan<char> Cell(int row, int field)
        {
            int cell = 2 * ((row * FieldCount) + field);
            int start = Strings.Wide(MetadataTables.FieldStarts, cell);
            return MetadataTables.Text.AsSpan(start, Strings.Wide(MetadataTables.FieldStarts, cell + 2) - start - 1);
        }

        private static MediaTypeInfo Get(int row)
        {
            MediaTypeInfo info = s_made[row] ?? new MediaTypeInfo(row);
            return Interlocked.CompareExchange(ref s_made[row], info, null) ?? info;
        }

        private static ReadOnlyCollection<MediaTypeInfo> MakeAll()
        {
            var all = new List<MediaTypeInfo>();
            for (int row = 0; row < s_made.Length; row++)
            {
                if (Has(row, Listed))
                {
                    all.Add(Get(row));
                }
            }

            return all.AsReadOnly();
        }
    }
}
