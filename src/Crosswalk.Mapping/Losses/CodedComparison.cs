using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Engine.Coded;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Losses;

/// <summary>Compares coded data run by run: the runs that rows have read, and then whatever lies between them.</summary>
internal sealed class CodedComparison(Rulebook rulebook)
{
    // A position is owned by the index of a span, or by one of these.
    private const int Unread = -1, Ignored = -2;

    private readonly Dictionary<int, List<CodedSpan>> _spans = [];
    private readonly List<List<CodedSpan>> _spare = [];
    private Dialect _dialect;

    public void Open(Ledger ledger, Dialect dialect)
    {
        _dialect = dialect;
        _spans.Clear();
        foreach (var (field, span) in ledger.Spans)
        {
            if (!_spans.TryGetValue(field, out var spans))
            {
                spans = NextSpareList();
                _spans[field] = spans;
            }

            // Of two rows that read the same positions, the one that took them speaks for both.
            spans.Insert(span.IsTaken ? 0 : spans.Count, span);
        }
    }

    public bool IsCoded(int field) => _spans.ContainsKey(field);

    public bool IsCoded(int field, char code)
    {
        foreach (var span in _spans.GetValueOrDefault(field) ?? [])
        {
            if (span.Address.Code == code)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Copies the positions of the text that a row has taken.</summary>
    public void CopyTaken(int field, char code, string text, Span<char> copy)
    {
        foreach (var (address, isTaken) in _spans.GetValueOrDefault(field) ?? [])
        {
            if (isTaken && address.Code == code && address.Start < text.Length)
            {
                address.Slice(text).CopyTo(copy[address.Start..]);
            }
        }
    }

    /// <summary>Each run counts as an element. <paramref name="back"/> is null if the text did not return at all.</summary>
    public ElementCount Compare(int field, char code, string source, string? back, in FieldFindings findings)
    {
        // Positions that a short text lacks are blanks, and may come back with a code.
        source = source.PadRight(back?.TrimEnd(' ', CodedData.Fill).Length ?? 0);
        Span<int> owners = source.Length <= 256 ? stackalloc int[source.Length] : new int[source.Length];
        var spans = _spans.GetValueOrDefault(field) ?? [];
        AssignOwners(owners, spans, findings.Field.Tag, code);
        var (runs, differing) = (0, 0);
        for (int start = 0, end; start < source.Length; start = end)
        {
            var owner = owners[start];
            end = EndOfRun(owners, start, source, back);
            var differs = owner != Ignored && Differs(source, back, start, end);
            if (differs)
            {
                var cause = CauseOf(owner == Unread ? null : spans[owner], source.AsSpan(start..end));
                findings.Add(cause, new Address(code, start, end - start).ToString(), source[start..end]);
                differing++;
            }

            if (owner >= 0 || differs)
            {
                runs++;
            }
        }

        return new ElementCount(Math.Max(runs, 1), differing);
    }

    /// <summary>Positions that no row read make a run for as long as all of them differ, or none.</summary>
    private static int EndOfRun(Span<int> owners, int start, string source, string? back)
    {
        var owner = owners[start];
        var isSame = IsSame(source, back, start);
        var end = start + 1;
        while (end < source.Length && owners[end] == owner && (owner != Unread || IsSame(source, back, end) == isSame))
        {
            end++;
        }

        return end;
    }

    private static bool Differs(string source, string? back, int start, int end)
    {
        for (var position = start; position < end; position++)
        {
            if (!IsSame(source, back, position))
            {
                return true;
            }
        }

        return false;
    }

    private static char At(string? text, int position) => text is not null && position < text.Length ? text[position] : '\0';

    private static bool IsSame(string source, string? back, int position)
    {
        var (before, after) = (source[position], At(back, position));
        return before == after || (before is ' ' or CodedData.Fill && after == '\0');
    }

    private static Finding CauseOf(CodedSpan? span, ReadOnlySpan<char> value)
    {
        if (span is { IsTaken: true } || !value.ContainsAnyExcept(CodedData.Fill, ' '))
        {
            return LossFindings.OtherCode;
        }

        return LossFindings.Dropped(span is null ? ElementOutcome.NoRule : ElementOutcome.UnknownCode, isEmbedded: false);
    }

    private List<CodedSpan> NextSpareList()
    {
        if (_spans.Count == _spare.Count)
        {
            _spare.Add([]);
        }

        var spans = _spare[_spans.Count];
        spans.Clear();
        return spans;
    }

    private void AssignOwners(Span<int> owners, List<CodedSpan> spans, string tag, char code)
    {
        owners.Fill(Unread);
        for (var i = spans.Count - 1; i >= 0; i--)
        {
            Own(owners, spans[i].Address, code, i);
        }

        foreach (var place in rulebook.Formats[_dialect].NotCompared)
        {
            if (place.Tag == tag)
            {
                Own(owners, place.Address, code, Ignored);
            }
        }
    }

    private static void Own(Span<int> owners, Address address, char code, int owner)
    {
        if (address.Code == code && address.Start < owners.Length)
        {
            owners.Slice(address.Start, Math.Min(address.Length, owners.Length - address.Start)).Fill(owner);
        }
    }
}
