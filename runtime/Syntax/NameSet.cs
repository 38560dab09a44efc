using System.Buffers;

namespace MimeDb.Syntax;

/// <summary>Finds repeated parameter names in a text, in linear time and without allocating.</summary>
internal readonly ref struct NameSet
{
    public const int StackSlots = 32;

    private readonly ReadOnlySpan<char> _text;

    // Open addressing. A slot holds a name's position, which is never 0, since a semicolon comes first.
    private readonly Span<int> _slots;
    private readonly int[]? _rented;

    public NameSet(ReadOnlySpan<char> text, Span<int> stack)
    {
        int slots = 1;
        foreach (char c in text)
        {
            slots += c == '=' ? 2 : 0;
        }

        _text = text;
        _rented = slots > stack.Length ? ArrayPool<int>.Shared.Rent(slots) : null;
        _slots = _rented ?? stack;
        _slots.Clear();
    }

    /// <summary>Adds a name that '=' follows. False if the set already holds it.</summary>
    public bool Add(int start, int length)
    {
        ReadOnlySpan<char> name = _text.Slice(start, length + 1);
        int slot = AsciiCase.Hash(name) % _slots.Length;
        for (; _slots[slot] != 0; slot = (slot + 1) % _slots.Length)
        {
            if (AsciiCase.StartsWith(_text[_slots[slot]..], name))
            {
                return false;
            }
        }

        _slots[slot] = start;
        return true;
    }

    public void Dispose()
    {
        if (_rented is not null)
        {
            ArrayPool<int>.Shared.Return(_rented);
        }
    }
}
