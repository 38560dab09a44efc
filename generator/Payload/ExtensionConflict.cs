namespace MimeDb
{
    using global::System.Collections.Generic;

    /// <summary>An extension that more than one type claims.</summary>
    public sealed class ExtensionConflict
    {
        private static IReadOnlyList<ExtensionConflict>? s_all;

        private ExtensionConflict(int row)
        {
            Extension = MimeDbInternal.ExtensionRows.Name(row);
            LegacyType = MimeDbInternal.Strings.Get(MimeDbInternal.ExtensionRows.LegacyType(row));
            Candidates = MimeDbInternal.RowLists.Types(MimeDbInternal.ExtensionRows.Claimants(row));
        }

        /// <summary>The extension, without a dot.</summary>
        public string Extension { get; }

        /// <summary>The type that <see cref="Mime.Lookup(string)"/> gives.</summary>
        public string PreferredType => Candidates[0];

        /// <summary>The type that the rule of npm mime-types 2.x chooses.</summary>
        public string LegacyType { get; }

        /// <summary>Every claimant, the winner first.</summary>
        public IReadOnlyList<string> Candidates { get; }

        internal static IReadOnlyList<ExtensionConflict> All => s_all ?? (s_all = FindAll());

        /// <summary>The extension and its claimants: <c>xml: application/xml, text/xml</c>.</summary>
        public override string ToString() => Extension + ": " + string.Join(", ", Candidates);

        private static global::System.Collections.ObjectModel.ReadOnlyCollection<ExtensionConflict> FindAll()
        {
            var conflicts = new List<ExtensionConflict>();
            for (int row = 0; row < MimeDbInternal.Tables.ExtensionCount; row++)
            {
                if (MimeDbInternal.RowLists.Items(MimeDbInternal.ExtensionRows.Claimants(row)).Length > 1)
                {
                    conflicts.Add(new ExtensionConflict(row));
                }
            }

            return conflicts.AsReadOnly();
        }
    }
}
