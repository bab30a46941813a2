using System.Text;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine.Coded;

/// <summary>
/// Runs a rule whose rows are <c>as: terms</c>: UNIMARC's coded positions become a labelled list of words in a MARC 21 note, and back.
/// It takes a field only if it understands every code or word, so that the rest is left whole to later rules.
/// </summary>
internal sealed class SpelledCodes(ConversionContext context)
{
    private const char Unassigned = ' ';

    private readonly StringBuilder _note = new();
    private readonly SubfieldList _subfields = new();

    public bool TryRun(Rule rule, int index, in FieldView field)
    {
        var codes = rule.Positions[0].Codes;
        var side = rule.Sides[context.To];
        var at = field.IndexOf(codes[context.From]);
        if (at < 0 || !context.Result.HasRoomFor(side.TagNumber) || (side.Label is { } label && !context.MayWrite(label)))
        {
            return false;
        }

        var value = field.Subfields[at].Value;
        var text = context.From == Dialect.Unimarc ? Spell(rule, value) : Encode(rule, value);
        if (text is null)
        {
            return false;
        }

        _subfields.Clear();
        _subfields.Add(new Subfield(codes[context.To], text));
        CopyOtherSubfields(rule, index, field);
        var written = new DataField(side.Tag, side.IndicatorOrBlank(0), side.IndicatorOrBlank(1), _subfields.ToImmutable());
        context.Result.Add(written, new Origin(index, rule));
        Account(rule, index, at);
        return true;
    }

    private static Address Positions(Rule rule, Row row) =>
        row.Ends.Unimarc.Address with { Start = row.Ends.Unimarc.Address.Start + rule.Sides.Unimarc.Shift };

    private static int Width(Row row) => row.Each > 0 ? row.Each : row.Ends.Unimarc.Address.Length;

    private static bool TryPlace(Rule rule, ReadOnlySpan<char> word, Span<char> codes)
    {
        foreach (var row in rule.Positions)
        {
            foreach (var (name, term) in row.Terms)
            {
                if (term.Is(word))
                {
                    var room = codes.Slice(Positions(rule, row).Start, row.Ends.Unimarc.Address.Length);
                    var free = room.IndexOf(Unassigned);
                    return free >= 0 && row.Table?.Translate(Dialect.Marc21, name) is { } code && code.TryCopyTo(room[free..]);
                }
            }
        }

        return false;
    }

    private string? Spell(Rule rule, string codes)
    {
        var side = rule.Sides.Marc21;
        var start = _note.Clear().Append(side.Label?.In(context.Language)).Length;
        foreach (var row in rule.Positions)
        {
            var separator = _note.Length > start ? "; " : " ";
            for (var run = Positions(rule, row).Slice(codes); !run.IsEmpty; run = run[Math.Min(Width(row), run.Length)..])
            {
                var code = run[..Math.Min(Width(row), run.Length)];
                switch (code.ContainsAnyExcept(Unassigned, CodedData.Fill) ? row.Table?.Translate(Dialect.Unimarc, code) : "")
                {
                    case null:
                        return null;
                    case [_, ..] name:
                        _note.Append(separator).Append(row.Terms[name].In(context.Language));
                        separator = ", ";
                        break;
                }
            }
        }

        var end = context.Options.Punctuation == Punctuation.None ? null : rule.End;
        return _note.Length == start ? null : _note.Append(end).ToString();
    }

    private string? Encode(Rule rule, string note)
    {
        var start = rule.Sides.Marc21.Label?.PrefixLength(note) ?? 0;
        if (start == 0)
        {
            return null;
        }

        var defined = context.Result.Format[rule.Sides.Unimarc.TagNumber].LengthOf(rule.Positions[0].Codes.Unimarc);
        var used = rule.Positions.Max(row => Positions(rule, row).Start + row.Ends.Unimarc.Address.Length);
        var codes = new char[Math.Max(defined, used)];
        Array.Fill(codes, Unassigned);
        foreach (var word in note[start..].Split(',', ';'))
        {
            if (!TryPlace(rule, word, codes))
            {
                return null;
            }
        }

        // A code that needs no word, such as "none", stands where there was none.
        foreach (var row in rule.Positions.Where(row => codes[Positions(rule, row).Start] == Unassigned))
        {
            var positions = Positions(rule, row);
            row.Table?.Translate(Dialect.Marc21, "")?.TryCopyTo(codes.AsSpan(positions.Start, positions.Length));
        }

        return new string(codes);
    }

    private void CopyOtherSubfields(Rule rule, int index, in FieldView field)
    {
        foreach (var row in rule.Subfields)
        {
            if (row.Runs[context.From] && field.IndexOf(row.Ends[context.From].Address.Code) is >= 0 and var at)
            {
                _subfields.Add(new Subfield(row.Ends[context.To].Address.Code, field.Subfields[at].Value));
                context.Ledger.Enter(index, at, ElementOutcome.Taken);
            }
        }
    }

    private void Account(Rule rule, int index, int subfield)
    {
        var ledger = context.Ledger;
        ledger[index] = FieldOutcome.Converted;
        ledger.EnterTarget(index, rule.Sides[context.To].Tags[0].Text);
        ledger.Enter(index, subfield, ElementOutcome.TakenByTable);
        if (!ledger.KeepsSpans || context.From != Dialect.Unimarc)
        {
            return;
        }

        foreach (var row in rule.Positions)
        {
            ledger.Enter(index, new CodedSpan(Positions(rule, row), IsTaken: true));
        }
    }
}
