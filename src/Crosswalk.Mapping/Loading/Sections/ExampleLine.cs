using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>One line of an example: a field, the value of some coded positions, or a tag that must be absent.</summary>
internal sealed record ExampleLine(string Text, string Tag, Field? Field = null, Place? Place = null, string Value = "")
{
    private const int TagLength = 3;
    private const int FirstDataTag = 10;
    private const char ScriptLinkCode = '6';

    public static ExampleLine[] ReadAll(Node node)
    {
        List<ExampleLine> lines = [];
        foreach (var item in node.Items)
        {
            foreach (var line in item.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            {
                lines.Add(Read(item, line));
            }
        }

        return [.. lines];
    }

    /// <summary>A field as examples spell it: # for a blank in coded data, and braces for the non-sort markers.</summary>
    public static string Spell(Field field) =>
        WithVisibleBlanks(field).ToString().Replace(NonSort.Begin, '{').Replace(NonSort.End, '}');

    public static Field? Parse(string line)
    {
        if (line is not [_, _, _, ' ', _, ..] || !Tags.IsWellFormed(line.AsSpan(0, TagLength)))
        {
            return null;
        }

        var tag = line[..TagLength];
        var body = line[(TagLength + 1)..].Replace('{', NonSort.Begin).Replace('}', NonSort.End);
        if (body is [var first, var second, '$', .. var text] && text.Length > 0)
        {
            var subfields = SplitSubfields(text).Select(subfield => ReplaceIfCoded(tag, subfield, '#', ' '));
            return new DataField(tag, ReadIndicator(first), ReadIndicator(second), [.. subfields]);
        }

        var mayBeControlField = Tags.Number(tag) is < FirstDataTag or Tags.Alphabetic;
        return mayBeControlField ? new ControlField(tag, body.Replace('#', ' ')) : null;
    }

    private static Field WithVisibleBlanks(Field field)
    {
        if (field is DataField data)
        {
            return data.With([.. data.Subfields.Select(subfield => ReplaceIfCoded(field.Tag, subfield, ' ', '#'))]);
        }

        return field.MapText(text => text.Replace(' ', '#'));
    }

    private static char ReadIndicator(char written) => written == '#' ? ' ' : written;

    private static List<Subfield> SplitSubfields(string text)
    {
        var subfields = new List<Subfield>();
        foreach (var part in text.Split('$'))
        {
            if (subfields is [.., var last] && IsDollarText(last, part))
            {
                subfields[^1] = last with { Value = $"{last.Value}${part}" };
            }
            else if (part.Length > 0)
            {
                subfields.Add(new Subfield(part[0], part[1..]));
            }
        }

        return subfields;
    }

    // A dollar that no code follows is text, and so is the one in a script code such as "/$1".
    private static bool IsDollarText(Subfield before, string after)
    {
        var hasCode = after.Length > 0 && after[0] > ' ';
        var isInScriptCode = before.Code == ScriptLinkCode && before.Value.EndsWith('/');
        return !hasCode || isInScriptCode;
    }

    private static Subfield ReplaceIfCoded(string tag, Subfield subfield, char old, char replacement) =>
        IsCoded(tag, subfield) ? subfield with { Value = subfield.Value.Replace(old, replacement) } : subfield;

    private static bool IsCoded(string tag, Subfield subfield)
    {
        var (code, value) = subfield;
        if (code == FieldView.EmbeddingCode)
        {
            return true;
        }

        if (tag[0] == '1' && (code is 'a' or 'b') && !LooksLikeName(value))
        {
            return true;
        }

        return code == 'b' && value.Length == 2 && value.AsSpan().ContainsAny(" #");
    }

    // Names in MARC 21's 1XX have capitals; UNIMARC's coded data has none.
    private static bool LooksLikeName(string value) => value.Any(char.IsUpper) || value.Contains(", ", StringComparison.Ordinal);

    private static ExampleLine Read(Node node, string line)
    {
        if (line.Split(' ', 2) is [var head, var rest])
        {
            if (head == "no" && Tags.IsWellFormed(rest))
            {
                return new ExampleLine(line, Tag: rest);
            }

            if (Place.Parse(head) is { Address.HasPositions: true } place)
            {
                return ReadPositions(node, line, place, rest);
            }
        }

        if (Parse(line) is not { } field)
        {
            throw node.Mistake(
                $"\"{line}\" is not a field. Write it as in 512 1#$aTitle, LDR/07 s or \"no 240\"; in quotes if a # follows a space.");
        }

        return new ExampleLine(line, field.Tag, field);
    }

    private static ExampleLine ReadPositions(Node node, string line, Place place, string value)
    {
        if (value.Length != place.Address.Length)
        {
            throw node.Mistake($"\"{line}\" gives {value.Length} characters for {place.Address.Length} positions. Write # for a blank.");
        }

        return new ExampleLine(line, place.Tag, Place: place, Value: value.Replace('#', ' '));
    }
}
