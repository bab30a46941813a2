using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>Reads a file's <c>formats</c> section. A key that is left out keeps what earlier files have set.</summary>
internal static class ConventionsReader
{
    private const int NoTag = -1;

    public static void Apply(Node.Map root, PerDialect<FormatDefinition> formats, bool isOfOtherKind)
    {
        // What holds for both formats holds for both kinds of record.
        foreach (var (name, conventions) in root.Named("formats").Where(entry => !isOfOtherKind || entry.Key.Text == "both"))
        {
            var dialects = name.Choice(("unimarc", [Dialect.Unimarc]), ("marc21", [Dialect.Marc21]), ("both", PerDialect.Dialects));
            foreach (var dialect in dialects)
            {
                Apply(conventions.AsMap().Only(LanguageKeys.Format), formats[dialect]);
            }
        }
    }

    private static void Apply(Node.Map map, FormatDefinition format)
    {
        map.IfGiven("first", codes => format.First = codes.SubfieldCodes);
        map.IfGiven("first-except", tags => format.FirstExcept = [.. tags.Items.Select(tag => tag.Tag)]);
        map.IfGiven("last", codes => format.Last = CodeSet.Of(codes.SubfieldCodes));
        map.IfGiven("main-entries", tags => format.MainEntries = [.. tags.Items.Select(tag => tag.TagNumber)]);
        map.IfGiven("headings", tags => format.Headings = [.. tags.Items.Select(tag => new TagPattern(tag.Tag.ToUpperInvariant()))]);
        map.IfGiven("language", place => format.Language = place.Place);
        map.IfGiven("carrier", tag => format.ForeignFieldTag = tag.Tag);
        map.IfGiven("carry-as-text", flag => format.CarriesAsText = flag.Flag);
        map.IfGiven("not-compared", places => format.NotCompared = [.. places.Items.Select(place => place.Place)]);
        map.IfGiven("scripts", scripts => format.Scripts = ReadScripts(scripts));
        map.IfGiven("titles", tags => SetKind(tags, format, TextKind.Title));
        map.IfGiven("names", tags => SetKind(tags, format, TextKind.Name));
        map.IfGiven("notes", tags => SetKind(tags, format, TextKind.Note));
        map.IfGiven("filing-marks", flag => format.HasFilingMarks = flag.Flag);
        map.IfGiven("drop-blank-fields", flag => format.DropsBlankFields = flag.Flag);
        map.IfGiven("edges", edges => format.Edges = ReadEdges(edges));
        map.IfGiven("articles", articles => format.Articles = ReadArticles(articles));
        map.IfGiven("unique-fields", flag => format.HasUniqueFields = flag.Flag);
        map.IfGiven("english-labels-for", languages => format.EnglishLabelsFor = [.. languages.Items.Select(language => language.Text)]);
        map.IfGiven("heading-links", links => format.Links = ReadLinks(links, format.Links));
        RanksReader.Apply(map, format.Ranks);
        foreach (var (tag, columns) in map.Named("items"))
        {
            foreach (var (column, code) in columns.AsMap().Entries)
            {
                format.Items.Define(tag.Tag, column.Text, code.SubfieldCode);
            }
        }

        foreach (var tag in map.List("one-heading"))
        {
            format.HasOneHeading[tag.TagNumber] = true;
        }

        foreach (var (tag, other) in map.Named("read-as"))
        {
            format.ReadAs[tag.TagNumber] = other.TagNumber;
        }

        foreach (var (tag, other) in map.Named("write-as"))
        {
            format.WriteAs[DataTag(tag)] = DataTag(other);
        }
    }

    private static void SetKind(Node tags, FormatDefinition format, TextKind kind)
    {
        foreach (var number in tags.Items.SelectMany(tag => new TagPattern(tag.Tag.ToUpperInvariant()).Numbers()))
        {
            format.TextKinds[number] = kind;
        }
    }

    private static string DataTag(Node node)
    {
        if (!node.Tag.All(char.IsAsciiDigit) || Tags.IsControl(node.TagNumber))
        {
            throw node.Mistake("write the three digits of a field that has subfields, as in 300.");
        }

        return node.Tag;
    }

    private static EdgeConventions ReadEdges(Node node)
    {
        var map = node.AsMap().Only(LanguageKeys.Edges);
        return new EdgeConventions
        {
            Invisible = [.. map["invisible"]?.Text ?? ""],
            Stray = [.. map.Named("stray").Where(entry => entry.Key.Text.Length > 0).Select(entry => (entry.Key.Text, entry.Value.Text))],
            WholeWords = map["whole-words"] is { } pattern ? PatternReader.Read(pattern) : null,
            Abbreviations = map["abbreviations"] is { } shapes ? PatternReader.Read(shapes) : null,
            RareMarks = map["rare-marks"]?.Text ?? "",
            Stops = map["stops"]?.Text ?? "",
        };
    }

    private static ArticleSources ReadArticles(Node node)
    {
        var map = node.AsMap().Only(LanguageKeys.Articles);
        var names = map["names"] is { } places ? SelectorReader.ReadAll(places) : [];
        return new ArticleSources(SelectorReader.ReadAll(map.Required("languages", "101$a")), names)
        {
            FieldLanguage = map["field-language"] is { } subfield ? ReadSubfield(subfield) : null,
            LanguagesOf = [.. map.Named("languages-of").Select(entry => ReadLanguageOf(entry.Key, entry.Value))],
        };
    }

    private static (TagPattern, Selector[], char?) ReadLanguageOf(Node tag, Node place)
    {
        var pattern = new TagPattern(tag.Tag.ToUpperInvariant());
        return place.Text.StartsWith('$') ? (pattern, [], place.SubfieldCode) : (pattern, SelectorReader.ReadAll(place), null);
    }

    private static Address ReadSubfield(Node node) => Address.Parse(node.Text) is { IsSubfield: true } address
        ? address
        : throw node.Mistake("name a subfield, with or without positions, as in $8/03-05.");

    private static HeadingLinks ReadLinks(Node node, HeadingLinks links)
    {
        var map = node.AsMap().Only(LanguageKeys.HeadingLinks);
        map.IfGiven("in", places => links = links with { In = SelectorReader.ReadAll(places) });
        map.IfGiven("not-followed", owners => links = links with { NotFollowed = [.. owners.Items.Select(owner => owner.Text)] });
        map.IfGiven("identifiers", places => links = links with { Identifiers = SelectorReader.ReadAll(places) });
        map.IfGiven("owner", place => links = links with { Owner = place.Place });
        map.IfGiven("ignored", codes => links = links with { Ignored = CodeSet.Of(codes.SubfieldCodes) });
        map.IfGiven("parts", codes => links = links with { Parts = CodeSet.Of(codes.SubfieldCodes) });
        map.IfGiven("title", codes => links = links with { Title = CodeSet.Of(codes.SubfieldCodes) });
        map.IfGiven("withdrawn", codes => links = links with { Withdrawn = string.Concat(codes.Items.Select(code => code.Text)) });
        return links;
    }

    private static ScriptLinking ReadScripts(Node node)
    {
        var map = node.AsMap().Only(LanguageKeys.Scripts);
        return new ScriptLinking(
            Link: map.Required("link", "$6").SubfieldCode,
            Code: map["code"]?.SubfieldCode ?? default,
            AlternateTag: map["field"]?.TagNumber ?? NoTag,
            TitleTag: map["title"]?.TagNumber ?? NoTag,
            Except: [.. map.List("except").Select(tag => tag.TagNumber)])
        {
            CodeForm = map["code-form"] is { } form ? ReadCodeForm(form) : ScriptCodeForm.Bare,
        };
    }

    private static ScriptCodeForm ReadCodeForm(Node form)
    {
        if (!form.Text.Contains(ScriptCodeForm.ScriptSlot, StringComparison.Ordinal))
        {
            throw form.Mistake($"write {ScriptCodeForm.ScriptSlot} where the script's code stands.");
        }

        return new ScriptCodeForm(form.Text);
    }
}
