namespace MimeDb.MimeDbInternal
{
    using global::System;
    using global::System.Collections;
    using global::System.Collections.Generic;

    /// <summary>The extension table as a dictionary. It copies nothing, and its keys ignore case.</summary>
    internal sealed class ExtensionMap : IReadOnlyDictionary<string, string>
    {
        public static readonly ExtensionMap Instance = new ExtensionMap();

        public int Count => Tables.ExtensionCount;

        public IEnumerable<string> Keys => Rows(ExtensionRows.Name);

        public IEnumerable<string> Values => Rows(Winner);

        public string this[string key] => TryGetValue(key, out string type) ? type : throw new KeyNotFoundException("No type has the extension \"" + key + "\".");

        public bool ContainsKey(string key) => ExtensionRows.Find(key.AsSpan()) >= 0;

        public bool TryGetValue(string key, out string value)
        {
            int row = ExtensionRows.Find(key.AsSpan());
            value = row < 0 ? null! : Winner(row);
            return row >= 0;
        }

        public IEnumerator<KeyValuePair<string, string>> GetEnumerator() =>
            Rows(row => new KeyValuePair<string, string>(ExtensionRows.Name(row), Winner(row))).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        private static string Winner(int row) => Strings.Get(ExtensionRows.Winner(row));

        private IEnumerable<T> Rows<T>(Func<int, T> read)
        {
            for (int row = 0; row < Count; row++)
            {
                yield return read(row);
            }
        }
    }
}
