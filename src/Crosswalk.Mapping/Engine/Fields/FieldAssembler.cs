using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Makes fields of an attempt's elements: orders them, embeds them, and starts a new field where a row asks for one.</summary>
internal sealed class FieldAssembler(ConversionContext context, RuleAttempt attempt)
{
    // Past this many copies of a field, the elements are sorted out once, and not read again for each.
    private const int MostCopiesReadSingly = 16;

    private readonly Dictionary<FieldDraft, List<Element[]>> _manyCopies = [];
    private readonly ElementOrder _order = new(context, attempt);
    private readonly SubfieldWriter _writer = new(context);
    private readonly SubfieldList _subfields = new();
    private readonly List<Element> _selected = [];
    private readonly FieldList _fields = new();

    /// <summary>The fields are valid until the next call.</summary>
    public ReadOnlySpan<Field> Assemble(Rule rule)
    {
        _fields.Clear();
        _manyCopies.Clear();
        var side = rule.Sides[context.To];
        var host = attempt.Host;
        if (side is { Label: { } label, LabelCode: { } code })
        {
            attempt.Add(attempt[attempt.MatchCount - 1], code, label.In(context.Language).AsMemory());
        }

        var elements = attempt.Elements;
        if (elements.IsEmpty)
        {
            return [];
        }

        if (elements[0].Code == Address.Data && attempt[elements[0].Match].Draft == host)
        {
            _fields.Add(new ControlField(host.Tag, elements[0].Text.ToString()));
            return _fields.Items;
        }

        var prefix = side is { LabelCode: null, Label: { } opening } && context.MayWrite(opening)
            ? opening.In(context.Language)
            : null;
        var copies = Copies(host);
        for (var copy = 0; copy < copies; copy++)
        {
            _fields.Add(WriteHost(rule, copy, prefix));
        }

        return _fields.Items;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DataField WriteHost(Rule rule, int copy, string? prefix)
    {
        var host = attempt.Host;
        _subfields.Clear();
        Write(host, copy, rule, prefix);
        for (var i = 0; i < attempt.MatchCount - 1; i++)
        {
            if (attempt[i].Draft != host)
            {
                Embed(attempt[i].Draft, rule);
            }
        }

        return new DataField(host.Tag, host.Indicator(0), host.Indicator(1), _subfields.ToImmutable());
    }

    private void Embed(FieldDraft draft, Rule rule)
    {
        var copies = Copies(draft);
        for (var copy = 0; copy < copies; copy++)
        {
            var selected = Select(draft, copy);
            var hasContent = false;
            foreach (ref var element in selected)
            {
                hasContent |= element.Row is not null;
            }

            if (hasContent && selected[0].Code == Address.Data)
            {
                _subfields.Add(new Subfield(FieldView.EmbeddingCode, string.Concat(draft.Tag, selected[0].Text.Span)));
            }
            else if (hasContent)
            {
                _subfields.Add(new Subfield(FieldView.EmbeddingCode, $"{draft.Tag}{draft.Indicator(0)}{draft.Indicator(1)}"));
                Write(draft, copy, rule, prefix: null);
            }
        }
    }

    private void Write(FieldDraft draft, int copy, Rule rule, string? prefix)
    {
        var selected = attempt.MatchCount == 1 && attempt.FieldStarters <= 1 ? attempt.Elements : Select(draft, copy);
        _order.Arrange(selected, rule, draft);
        _writer.Write(selected, rule, prefix, _subfields);
    }

    private bool StartsCopy(in Element element, FieldDraft draft) =>
        element.Row is { RepeatsField: true, JoinsRepeatedField: false }
        && !draft.Definition.Repeats(element.Code)
        && draft.Existing is null
        && attempt[element.Match].Draft == draft;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Copies(FieldDraft draft)
    {
        if (attempt.FieldStarters <= 1)
        {
            return 1;
        }

        var copies = 0;
        foreach (ref var element in attempt.Elements)
        {
            copies += StartsCopy(element, draft) ? 1 : 0;
        }

        return Math.Max(copies, 1);
    }

    /// <summary>Each copy of a field has one of the repeated values, and all the others.</summary>
    private Span<Element> Select(FieldDraft draft, int copy)
    {
        if (attempt.FieldStarters > MostCopiesReadSingly && AllCopies(draft) is [_, ..] copies)
        {
            return copies[copy].ToArray();
        }

        _selected.Clear();
        var seen = 0;
        int? source = null;
        foreach (ref var element in attempt.Elements)
        {
            var startsCopy = StartsCopy(element, draft);
            if (attempt[element.Match].Draft != draft || (startsCopy && seen++ != copy))
            {
                continue;
            }

            _selected.Add(element);
            if (startsCopy)
            {
                source = element.Source;
            }
        }

        if (source is { } own)
        {
            RemoveThoseOfOtherCopies(own);
        }

        return CollectionsMarshal.AsSpan(_selected);
    }

    private List<Element[]> AllCopies(FieldDraft draft)
    {
        if (!_manyCopies.TryGetValue(draft, out var copies))
        {
            var own = attempt.Elements.ToArray().Where(element => attempt[element.Match].Draft == draft).Index().ToList();
            var joining = own.Where(entry => entry.Item.Row is { JoinsRepeatedField: true }).ToLookup(entry => entry.Item.Source);
            var shared = own.FindAll(entry => entry.Item.Row is not { JoinsRepeatedField: true } && !StartsCopy(entry.Item, draft));
            Element[] CopyOf((int Index, Element Item) starter) =>
                [.. shared.Append(starter).Concat(joining[starter.Item.Source]).OrderBy(entry => entry.Index).Select(entry => entry.Item)];

            copies = [.. own.Where(entry => StartsCopy(entry.Item, draft)).Select(CopyOf)];
            _manyCopies[draft] = copies;
        }

        return copies;
    }

    private void RemoveThoseOfOtherCopies(int source) =>
        _selected.RemoveAll(element => element.Row is { JoinsRepeatedField: true } && element.Source != source);
}
