using System.Text;
using MimeDb.Generator.Merge;
using MimeDb.Generator.Read;
using MimeDb.Syntax;

namespace MimeDb.Generator.Name;

/// <summary>A member of MediaTypes.</summary>
internal sealed record Constant(string Name, string Type, bool IsUtf8)
{
    public string Value => IsUtf8 ? Type + "; charset=utf-8" : Type;
}

/// <summary>Gives each type its constants. A name goes to the first that asks, so a later layer never moves one.</summary>
internal sealed class ConstantNames
{
    // The class's own members, those it inherits, and the namespace that its bodies name.
    private static readonly HashSet<string> s_reserved =
        ["MediaTypes", "Names", "MimeDbInternal", "Equals", "ReferenceEquals", "GetHashCode", "GetType", "ToString", "MemberwiseClone", "Finalize"];

    private readonly Dictionary<string, KnownType> _types;
    private readonly Dictionary<string, Constant> _constants = [];
    private readonly Dictionary<string, int> _lastNumbers = [];
    private readonly HashSet<string> _named = [];
    private readonly List<Problem> _problems = [];

    private ConstantNames(IEnumerable<KnownType> types) => _types = types.Where(type => type.IsListed).ToDictionary(type => type.Name);

    public static (EquatableArray<Constant> Constants, EquatableArray<Problem> Problems) Assign(IEnumerable<KnownType> types, IReadOnlyList<NameRequest> requests)
    {
        var names = new ConstantNames(types);
        names.AssignShipped(requests.Where(request => request is { Role: DataRole.Retained, Name: not null }));
        names.AssignShipped(requests.Where(request => request.Role is DataRole.Packaged or DataRole.Custom));
        names.AssignShipped(requests.Where(request => request is { Role: DataRole.Retained, Name: null } or { Role: DataRole.Corrections }));

        // A removed type held its name until here, so that removing it does not renumber another.
        foreach (Constant removed in names._constants.Values.Where(constant => !names._types.ContainsKey(constant.Type)).ToList())
        {
            names._constants.Remove(removed.Name);
        }

        names.AssignUsers([.. requests.Where(request => request.Role == DataRole.Overlay && names._types.ContainsKey(request.Type.Text))]);
        return (new(names._constants.Values.OrderBy(constant => constant.Name, StringComparer.Ordinal)), new(names._problems));
    }

    public static bool IsReserved(string name) =>
        s_reserved.Contains(name) || name.StartsWith("get_", StringComparison.Ordinal) || name.StartsWith("set_", StringComparison.Ordinal);

    /// <summary>"application/vnd.api+json" is ApplicationVndApiJson.</summary>
    public static string FromType(string type)
    {
        var name = new StringBuilder(Chars.IsDigit(type[0]) ? "_" : "");
        for (int i = 0; i < type.Length; i++)
        {
            if (Chars.IsLetterOrDigit(type[i]))
            {
                name.Append(i > 0 && Chars.IsLetterOrDigit(type[i - 1]) ? type[i] : char.ToUpperInvariant(type[i]));
            }
        }

        return name.Append(type[^1] == '+' ? "Plus" : "").ToString();
    }

    // The user cannot mend a clash in these layers, so the later name is numbered.
    private void AssignShipped(IEnumerable<NameRequest> requests)
    {
        Constant[] plain = [.. requests
            .Where(request => request.Name is not null || !_named.Contains(request.Type.Text))
            .OrderBy(request => request.Type.Text, StringComparer.Ordinal)
            .Select(request => AddNumbered(Plain(request)))];
        foreach (Constant constant in plain.Where(HasUtf8Variant))
        {
            AddNumbered(Utf8Variant(constant));
        }
    }

    private void AssignUsers(NameRequest[] requests)
    {
        var given = new HashSet<string>(requests.Where(request => request.Name is not null).Select(request => request.Type.Text));
        foreach (NameRequest request in requests.Where(request => request.Name is not null || !_named.Contains(request.Type.Text)))
        {
            Constant plain = Plain(request);
            Constant[] wanted = HasUtf8Variant(plain) ? [plain, Utf8Variant(plain)] : [plain];
            Constant? clash = Array.Find(wanted, constant => !IsFree(constant));
            if (clash is null)
            {
                Array.ForEach(wanted, Add);
            }
            else if (request.Name is not null || !given.Contains(plain.Type))
            {
                string holder = _constants.TryGetValue(clash.Name, out Constant? other) ? $"already stands for {Problem.Quote(other.Value)}" : "is reserved";
                _problems.Add(new(
                    ProblemKind.NameClash,
                    (request.Name ?? request.Type).Place,
                    $"The constant {clash.Name} {holder}. Give {Problem.Quote(plain.Type)} {(request.Name is null ? "a" : "another")} \"name\"."));
            }
        }
    }

    private static Constant Plain(NameRequest request) => new(request.Name?.Text ?? FromType(request.Type.Text), request.Type.Text, IsUtf8: false);

    private static Constant Utf8Variant(Constant plain) => plain with { Name = plain.Name + "Utf8", IsUtf8 = true };

    private bool HasUtf8Variant(Constant plain) => _types.TryGetValue(plain.Type, out KnownType? type) && type.Charset == Spellings.Utf8;

    private bool IsFree(Constant constant) => !IsReserved(constant.Name) && (!_constants.TryGetValue(constant.Name, out Constant? holder) || holder == constant);

    private Constant AddNumbered(Constant wanted)
    {
        Constant constant = wanted;
        while (!IsFree(constant))
        {
            int number = _lastNumbers[wanted.Name] = _lastNumbers.TryGetValue(wanted.Name, out int last) ? last + 1 : 2;
            constant = wanted with { Name = $"{wanted.Name}_{number}" };
        }

        Add(constant);
        return constant;
    }

    private void Add(Constant constant)
    {
        _constants[constant.Name] = constant;
        _named.Add(constant.Type);
    }
}
