using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine;

/// <summary>Makes the fixes of the mapping files in a record, before the rules see it. It belongs to one thread.</summary>
internal sealed class SourceFixer(ConversionContext context)
{
    private readonly PerDialect<(Fix Fix, Selector At)[]?[]> _byTag =
        PerDialect.From(dialect => FileByTag(context.Rulebook.Fixes, dialect));

    private readonly List<(int Field, Finding Finding)> _repairs = [];
    private readonly List<(int Field, Fix Fix)> _joinable = [];
    private readonly List<int> _emptied = [];
    private readonly FilingMarkReader _filingMarks = new(context);

    /// <summary>Opens the record in the context, as the fixes leave it. Fields keep their places.</summary>
    public MarcRecord Open(MarcRecord source)
    {
        context.Open(source);
        _repairs.Clear();
        _joinable.Clear();
        _emptied.Clear();
        var byTag = _byTag[source.Dialect];
        var fields = context.Ledger.Fields;
        Field[]? changed = null;
        for (var i = 0; i < fields.Length; i++)
        {
            var marked = _filingMarks.Read(fields[i], i, _repairs);
            var field = byTag[marked.TagNumber] is { } fixes ? Apply(fixes, marked, i) : marked;
            if (!ReferenceEquals(field, fields[i]))
            {
                changed ??= [.. fields];
                changed[i] = field;
            }
        }

        if (_joinable.Count > 1)
        {
            changed ??= [.. fields];
            JoinFields(changed, byTag);
        }

        if (changed is null)
        {
            return source;
        }

        var leader = new Leader(changed[^1].Body.PadRight(Leader.Length)[..Leader.Length]);
        var record = new MarcRecord(source.Dialect, leader, [.. changed.AsSpan(..^1)]);
        context.Open(record);
        context.Ledger.Unfixed = source;
        context.Ledger.Repairs.AddRange(_repairs);
        _emptied.ForEach(context.Ledger.EnterWhole);
        return record;
    }

    private static (Fix Fix, Selector At)[]?[] FileByTag(IEnumerable<Fix> fixes, Dialect dialect)
    {
        var byTag = new (Fix, Selector)[]?[Tags.Count];
        var entries =
            from fix in fixes
            where fix.Dialect == dialect
            from at in fix.At
            from number in at.TagNumbers
            group (fix, at) by number;
        foreach (var entry in entries)
        {
            byTag[entry.Key] = [.. entry];
        }

        return byTag;
    }

    private Field Apply((Fix Fix, Selector At)[] fixes, Field field, int index)
    {
        foreach (var (fix, at) in fixes)
        {
            if (field.TagNumber == Tags.Alphabetic && !at.Tag.Matches(field.Tag))
            {
                continue;
            }

            field = field switch
            {
                DataField data when fix.Reshapes => Reshape(fix, at, data, index),
                DataField data when at.Address.IsIndicator => FixIndicator(fix, at.Address, data, index),
                DataField data => FixSubfields(fix, at, data, index),
                _ => FixData(fix, at.Address, field, index),
            };
        }

        return field;
    }

    private DataField Reshape(Fix fix, Selector at, DataField field, int index)
    {
        if (fix.Joins)
        {
            if (context.Holds(fix.When, new FieldView(field)))
            {
                _joinable.Add((index, fix));
            }

            return field;
        }

        var subfields = field.Subfields;
        var place = -1;
        for (var i = 0; i < subfields.Length; i++)
        {
            var (code, value) = subfields[i];
            if (place < 0 && fix.MovesBefore.Contains(code))
            {
                place = i;
            }

            var isCandidate = (fix.Split is not null || (place >= 0 && place < i)) && at.Names(code);
            if (!isCandidate || Changed(fix, at.Address, value, new FieldView(field)) is null)
            {
                continue;
            }

            if (fix.Split is not var (pattern, codes))
            {
                subfields = subfields.RemoveAt(i).Insert(place++, subfields[i]);
            }
            else if (SubfieldRuns.Split(value, pattern, codes) is { } pieces)
            {
                subfields = subfields.RemoveAt(i).InsertRange(i, pieces);
                i += pieces.Length - 1;
            }
            else
            {
                continue;
            }

            Report(fix, index, (at.Address with { Code = code }).ToString(), value);
        }

        return subfields == field.Subfields ? field : field.With(subfields);
    }

    /// <summary>A field that has been joined to another stays in its place, empty.</summary>
    private void JoinFields(Field[] fields, (Fix Fix, Selector At)[]?[] byTag)
    {
        foreach (var group in _joinable.DistinctBy(entry => entry.Field).GroupBy(entry => (entry.Fix, fields[entry.Field].TagNumber)))
        {
            var first = group.First().Field;
            var joined = group.Select(entry => (DataField)fields[entry.Field]).ToList();
            fields[first] = joined[0].With(SubfieldRuns.Join(joined[0].Subfields, joined.Skip(1).Select(field => field.Subfields)));
            foreach (var (index, fix) in group.Skip(1))
            {
                Report(fix, index, Finding.WholeField, fields[index].Body);
                fields[index] = ((DataField)fields[index]).With([]);
                _emptied.Add(index);
            }

            var moves = byTag[group.Key.TagNumber]?.Where(entry => !entry.Fix.MovesBefore.IsEmpty);
            fields[first] = Apply([.. moves ?? []], fields[first], first);
        }
    }

    private Field FixData(Fix fix, Address address, Field field, int index)
    {
        if (Changed(fix, address, field.Body, new FieldView(field)) is not { } text || text == field.Body)
        {
            return field;
        }

        Report(fix, index, address.HasPositions ? address.ToString() : Finding.WholeField, address.Slice(field.Body));
        if (text.Length == 0 && field.TagNumber != Tags.LeaderNumber)
        {
            _emptied.Add(index);
        }

        return new ControlField(field.Tag, text);
    }

    private DataField FixIndicator(Fix fix, Address address, DataField field, int index)
    {
        var old = field.Indicator(address.IndicatorIndex);
        if (Changed(fix, address, [old], new FieldView(field)) is not [>= ' ' and <= '~' and var value] || value == old)
        {
            return field;
        }

        Report(fix, index, address.ToString(), [DataField.Visible(old)]);
        return address.IndicatorIndex == 0
            ? new DataField(field.Tag, value, field.Indicator2, field.Subfields)
            : new DataField(field.Tag, field.Indicator1, value, field.Subfields);
    }

    private DataField FixSubfields(Fix fix, Selector at, DataField field, int index)
    {
        var view = new FieldView(field);
        if (fix.From.Length > 0 && field.IndexOf(at.Address.Code) < 0)
        {
            return AddSubfield(fix, at.Address, field, index);
        }

        Subfield[]? changed = null;
        var subfields = field.Subfields.AsSpan();
        for (var i = 0; i < subfields.Length; i++)
        {
            var (code, value) = subfields[i];
            if (at.Names(code) && Changed(fix, at.Address, value, view) is { } text && (text != value || fix.MovesTo is not null))
            {
                Report(fix, index, (at.Address with { Code = code }).ToString(), at.Address.Slice(value));
                changed ??= [.. subfields];
                changed[i] = new Subfield(fix.MovesTo ?? code, text);
            }
        }

        if (changed is null)
        {
            return field;
        }

        // What a fix leaves nothing of is gone, and so is a field with no other subfield.
        bool IsLeft(Subfield subfield, int at) => subfield == field.Subfields[at] || !string.IsNullOrWhiteSpace(subfield.Value);
        var left = field.With([.. changed.Where(IsLeft)]);
        if (left.Subfields.IsEmpty)
        {
            _emptied.Add(index);
        }

        return left;
    }

    /// <summary>It goes before the first subfield that holds text.</summary>
    private DataField AddSubfield(Fix fix, Address address, DataField field, int index)
    {
        if (!address.IsSubfield || Changed(fix, address, "", new FieldView(field)) is not { } text)
        {
            return field;
        }

        Report(fix, index, address.ToString(), "");
        var place = field.Subfields.TakeWhile(subfield => subfield.Code is '3' or '6' or '7').Count();
        return field.With(field.Subfields.Insert(place, new Subfield(address.Code, text)));
    }

    /// <summary>The whole text with the fix made in the part that the address names. Null if the fix does not apply.</summary>
    private string? Changed(Fix fix, Address address, ReadOnlySpan<char> whole, in FieldView field)
    {
        var old = address.Slice(whole);
        if (fix.When?.Holds(new ConditionInput(context.Conditions, field, old, "")) == false)
        {
            return null;
        }

        var text = fix.From.Length == 0 ? fix.Rewrite.Replace(old, field, context.Conditions) : Borrowed(fix, field);
        if (text is null || !address.HasPositions)
        {
            return text;
        }

        var padded = whole.ToString().PadRight(address.Start + address.Length);
        return padded.Remove(address.Start, address.Length).Insert(address.Start, text.PadRight(address.Length)[..address.Length]);
    }

    private string? Borrowed(Fix fix, in FieldView field)
    {
        foreach (var text in context.Conditions.Texts(fix.Dialect, fix.From))
        {
            if (fix.Rewrite.Extract(text, field, context.Conditions) is { Length: > 0 } found)
            {
                return found;
            }
        }

        return null;
    }

    private void Report(Fix fix, int index, string element, ReadOnlySpan<char> old) =>
        _repairs.Add((index, fix.Finding with { Element = element, Value = old.ToString() }));
}
