using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Engine.Scripts;

/// <summary>Links what the forms of one field in two scripts have become, in the way of the target dialect.</summary>
internal sealed class ScriptLinkWriter(ConversionContext context, ScriptPairs pairs)
{
    private const int Unlinked = ScriptPairs.Unlinked;

    // UNIMARC has two digits for the number, but may use each under every tag.
    private const int MostUnderOneTag = 99;

    private readonly HashSet<int> _numbersWritten = [];
    private readonly HashSet<(string Tag, int Number)> _numbersByTag = [];
    private int _lastFreshNumber;

    private ScriptLinking Linking => context.Result.Format.Scripts;

    public void BeginRecord()
    {
        _numbersWritten.Clear();
        _numbersByTag.Clear();
        _lastFreshNumber = 0;
    }

    /// <param name="field">The partner, or an orphan.</param>
    /// <param name="first">The first of its own outputs.</param>
    /// <param name="last">The end of those. The outputs from here on are its followers'.</param>
    public void Link(int field, int first, int last)
    {
        context.Result.FinishMerges(first);
        var own = context.Result.Outputs[first..last];
        var others = context.Result.Outputs[last..];
        var isOrphan = pairs.RoleOf(field) == ScriptRole.Orphan;
        var isLinked = new bool[others.Length];
        foreach (ref var output in own)
        {
            if (!IsLinkable(output))
            {
                continue;
            }

            var number = LinkNamesakes(field, output.Field.Tag, others, isLinked);
            if (number != Unlinked || isOrphan)
            {
                Mark(ref output, number, isAlternate: isOrphan);
            }
        }

        for (var i = 0; i < others.Length; i++)
        {
            if (!isLinked[i] && IsLinkable(others[i]))
            {
                Mark(ref others[i], Unlinked, isAlternate: true);
            }
        }
    }

    private static bool IsLinkable(in OutputField output) => output is { Field: DataField, Origin.Rule.Action: RuleAction.Convert };

    /// <summary>Gives the followers' outputs with this tag one number, and returns it.</summary>
    private int LinkNamesakes(int field, string tag, Span<OutputField> others, bool[] isLinked)
    {
        var number = Unlinked;
        for (var i = 0; i < others.Length; i++)
        {
            if (isLinked[i] || others[i].Field.Tag != tag || others[i].Origin.Rule is null)
            {
                continue;
            }

            if (number == Unlinked)
            {
                number = Linking.AlternateTag < 0 ? WithTwoDigits(NumberFor(field), tag) : NumberFor(field);
            }

            isLinked[i] = true;
            Mark(ref others[i], number, isAlternate: true);
        }

        return number;
    }

    private int NumberFor(int field)
    {
        var number = pairs.OwnNumberOf(field);
        while (number == Unlinked || !_numbersWritten.Add(number))
        {
            do
            {
                number = ++_lastFreshNumber;
            }
            while (pairs.IsNumberUsed(number));
        }

        return number;
    }

    /// <summary>Unlinked if every number is taken under this tag.</summary>
    private int WithTwoDigits(int wanted, string tag) => Enumerable.Range(1, MostUnderOneTag)
        .Prepend(wanted)
        .FirstOrDefault(number => number <= MostUnderOneTag && _numbersByTag.Add((tag, number)), Unlinked);

    private void Mark(ref OutputField output, int number, bool isAlternate)
    {
        var field = (DataField)output.Field;
        var source = output.Origin.Source;
        var script = pairs.ScriptOf(source);
        output.Field = Linking.AlternateTag < 0
            ? UnderOwnTag(field, number, script)
            : WithAlternateField(field, number, script, isAlternate);

        var original = (DataField)context.Ledger.Fields[source];
        var linking = context.SourceFormat.Scripts;
        foreach (var at in (ReadOnlySpan<int>)[original.IndexOf(linking.Link), original.IndexOf(linking.Code)])
        {
            if (at >= 0)
            {
                context.Ledger.Enter(source, at, ElementOutcome.TakenAsScriptLink);
            }
        }
    }

    private DataField UnderOwnTag(DataField field, int number, Script script)
    {
        var code = new Subfield(Linking.Code, Linking.CodeForm.Write(script));

        // Only a link allows a second field where the format has room for one.
        var needsLink = number != Unlinked || !context.Result.Format[field.TagNumber].IsRepeatable;
        return field.With(needsLink
            ? field.Subfields.InsertRange(0, new Subfield(Linking.Link, $"a{number:00}"), code)
            : field.Subfields.Insert(0, code));
    }

    private DataField WithAlternateField(DataField field, int number, Script script, bool isAlternate)
    {
        var alternateTag = Tags.Of(Linking.AlternateTag);
        if (!isAlternate)
        {
            return field.With(field.Subfields.Insert(0, new(Linking.Link, $"{alternateTag}-{number:00}")));
        }

        var code = script.Codes.Marc21 == "" ? "" : $"/{script.Codes.Marc21}";
        var direction = script.IsRightToLeft ? "/r" : "";
        var link = new Subfield(Linking.Link, $"{field.Tag}-{number:00}{code}{direction}");
        return new DataField(alternateTag, field.Indicator1, field.Indicator2, field.Subfields.Insert(0, link));
    }
}
