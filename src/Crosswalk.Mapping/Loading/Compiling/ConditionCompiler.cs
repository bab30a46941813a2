using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Loading.Compiling;

/// <summary>
/// Compiles what stands under <c>when</c> and <c>unless</c>: a name, a set of tests, or a list of either, all of which must hold.
/// </summary>
internal sealed class ConditionCompiler(Dictionary<string, Node> named, NameResolver names)
{
    private const int MostDepth = 16;
    private const string AnyPlace = "any ";

    // Each test of a text, and the keys that may go with it.
    private static readonly Dictionary<string, string[]> TextTests = new()
    {
        ["credited-in"] = ["words", "terms", "as"],
        ["in"] = ["as", "of", "separators", "until"],
        ["named-in"] = ["separators"],
        ["words-in"] = ["from", "until"],
    };

    private readonly HashSet<string> _beingCompiled = [];

    public Dictionary<string, Condition> Compiled { get; } = [];

    /// <summary>Under <c>unless</c>, any one member of a list is enough to stop the rule.</summary>
    public Condition? WhenAndUnless(Node.Map map)
    {
        var required = map["when"] is { } when ? Compile(when) : null;
        var excluded = map["unless"] is { } unless ? new Condition.Not(AnyOf(unless)) : null;
        return Condition.Both(required, excluded);
    }

    /// <summary>A condition that is asked of a whole record, where there is no field at hand.</summary>
    public Condition OfRecord(Node node)
    {
        var condition = Compile(node);
        if (condition.NeedsField)
        {
            throw node.Mistake("this is asked of a whole record, so name the dialect and the place, as in { unimarc 099$x: \"1\" }.");
        }

        return condition;
    }

    public Condition Named(Node name)
    {
        if (Compiled.TryGetValue(name.Text, out var known))
        {
            return known;
        }

        var body = name.Lookup(named, "condition");
        if (_beingCompiled.Count > MostDepth || !_beingCompiled.Add(name.Text))
        {
            throw name.Mistake($"the condition \"{name.Text}\" is defined by itself, or through too many others.");
        }

        try
        {
            // The conditions that it names are numbered first.
            var inner = Compile(body);
            var condition = new Condition.Named(name.Text, inner, Compiled.Count);
            Compiled[name.Text] = condition;
            return condition;
        }
        finally
        {
            _beingCompiled.Remove(name.Text);
        }
    }

    public Condition Compile(Node node) => node switch
    {
        Node.Map map => Join(map.Entries.Select(entry => Test(entry.Key, entry.Value)), needsAll: true),
        Node.Sequence list => Join(list.Members.Select(Compile), needsAll: true),
        _ => Named(node),
    };

    private static Condition Join(IEnumerable<Condition> members, bool needsAll)
    {
        var all = members.ToArray();
        return all.Length == 1 ? all[0] : new Condition.Junction(all, needsAll);
    }

    private static TagPattern[] TagsOf(Node node) => [.. node.Items.Select(tag => new TagPattern(tag.Tag.ToUpperInvariant()))];

    /// <summary>Reads "marc21 245$a". Null if the text does not begin with a dialect.</summary>
    private static (Dialect Dialect, Place Place)? PlaceInRecord(Node node)
    {
        if (node.Text.Split(' ', 2) is not [var name, var place])
        {
            return null;
        }

        foreach (var dialect in PerDialect.Dialects)
        {
            if (dialect.Key() == name)
            {
                return (dialect, new Node.Scalar(node.Location, place).Place);
            }
        }

        return null;
    }

    private static string Pattern(Node node) => node.Text is Node.Blank or "#" ? "" : node.Text.Trim();

    private static TextTest.SameAs SameAs(Node node)
    {
        var (dialect, place) = PlaceInRecord(node) ?? throw node.Mistake("name the dialect and the place, as in marc21 245$a.");
        return new TextTest.SameAs(dialect, place);
    }

    private Condition RecordHas(Dialect dialect, Node node) => node is Node.Map
        ? new Condition.RecordHasFields(dialect, Fields(node))
        : new Condition.RecordHas(dialect, [.. node.Items.Select(place => place.Place)]);

    private FieldChoice Fields(Node node)
    {
        var map = SideCompiler.AsMap(node).Only(LanguageKeys.Fields);
        return new FieldChoice(TagsOf(map.Required("tag", "500")), WhenAndUnless(map), Math.Max(map["at-least"]?.Number ?? 1, 1));
    }

    private Condition AnyOf(Node node) => Join(node.Items.Select(Compile), needsAll: false);

    private Condition Test(Node key, Node value) => key.Text switch
    {
        "has" => new Condition.HasSubfield(CodeSet.Of(value.SubfieldCodes)),
        "lacks" => new Condition.Not(new Condition.HasSubfield(CodeSet.Of(value.SubfieldCodes))),
        "repeats" => new Condition.RepeatsSubfield(value.SubfieldCode),
        "only" => new Condition.HasOnly(CodeSet.Of(value.SubfieldCodes)),
        "tag" => new Condition.HasTag(TagsOf(value)),
        "embeds" => new Condition.Embeds(Fields(value)),
        "text" => new Condition.TextIs(TestOfText(value)),
        "follows" => new Condition.Follows(value.Text.Trim()),
        "unimarc-has" => RecordHas(Dialect.Unimarc, value),
        "marc21-has" => RecordHas(Dialect.Marc21, value),
        "after" => new Condition.After(CodeSet.Of(value.SubfieldCodes)),
        "unimarc-repeats" => new Condition.RecordRepeats(Dialect.Unimarc, value.TagNumber),
        "marc21-repeats" => new Condition.RecordRepeats(Dialect.Marc21, value.TagNumber),
        "punctuation" => new Condition.PunctuationIs(OptionsReader.ReadPunctuation(value)),
        "relators" => new Condition.RelatorsAre([.. value.Items.Select(OptionsReader.ReadRelators)]),
        "given" => new Condition.OptionIsGiven(value.Choice([.. CodeOption.All.Select(option => (option.Name, option))])),
        "any" => AnyOf(value),
        "not" => new Condition.Not(Compile(value)),
        _ => TestOfElement(key, value),
    };

    /// <summary>Any other key names an element of this field, or a place in either record.</summary>
    private Condition TestOfElement(Node key, Node value)
    {
        if (Address.Parse(key.Text) is { } address)
        {
            return new Condition.ElementIs(address, TestOfText(value));
        }

        if (key.Text.StartsWith(AnyPlace, StringComparison.Ordinal))
        {
            var (side, selectors) = SelectorReader.ReadWithDialect(key, key.Text[AnyPlace.Length..]);
            return new Condition.AnyPlaceIs(side, selectors, TestOfText(value));
        }

        if (PlaceInRecord(key) is var (dialect, place))
        {
            return new Condition.PlaceIs(dialect, place, TestOfText(value));
        }

        if (LanguageKeys.TextTest.Contains(key.Text))
        {
            throw key.Mistake($"\"{key.Text}\" tests a text, so it stands after a subfield, as in $a: {{ {key.Text}: … }}.");
        }

        var suggestion = Suggestion.For(key.Text, [.. LanguageKeys.Condition, "$a", "ind1", "ind2", "marc21 LDR/06"]);
        throw key.Mistake($"\"{key.Text}\" is not a test. {suggestion}");
    }

    private TextTest TestOfText(Node node)
    {
        if (node is not Node.Map map)
        {
            return new TextTest.Like([.. node.Items.Select(Pattern)]);
        }

        map.Only(LanguageKeys.TextTest);
        var keys = map.Entries.Select(entry => entry.Key.Text).ToList();
        if (keys.Except(keys.SelectMany(key => TextTests.GetValueOrDefault(key) ?? [])).Count() > 1)
        {
            throw map.Mistake("a text takes one test at a time. Put each in its own member of a list.");
        }

        if (map["label"] is { } label)
        {
            return new TextTest.IsLabel(names.Label(label));
        }

        if (map["same-as"] is { } other)
        {
            return CodeOption.Named(other.Text) is { } option ? new TextTest.IsCodeOf(option) : SameAs(other);
        }

        if (map["words-in"] is { } places)
        {
            var (dialect, selectors) = SelectorReader.ReadWithDialect(places);
            return new TextTest.WordsIn(dialect, selectors, map["from"]?.Text ?? "", map["until"]?.Text ?? "");
        }

        if (map["credited-in"] is { } statements)
        {
            var (dialect, selectors) = SelectorReader.ReadWithDialect(statements);
            var words = names.Table(map.Required("words", "role-words"));
            var terms = names.Table(map.Required("terms", "relator-terms"));
            return new TextTest.CreditedIn(dialect, selectors, words, terms, [.. map.List("as").Select(code => code.Text)]);
        }

        var separators = names.Separators(map);
        if (map["named-in"] is { } lists)
        {
            var (dialect, selectors) = SelectorReader.ReadWithDialect(lists);
            return new TextTest.NamedIn(dialect, selectors, separators, names.Articles);
        }

        if (map["match"] is { } pattern)
        {
            return new TextTest.Matches(PatternReader.Read(pattern));
        }

        if (map["valid"] is { } kind)
        {
            return kind.Choice(("isbn", new TextTest.IsIsbn()));
        }

        return new TextTest.InTable(
            names.Table(map.Required("in", "relators")),
            counterparts: [.. map.List("as").Select(code => code.Text)],
            side: map["of"]?.Choice(("unimarc", Dialect.Unimarc), ("marc21", Dialect.Marc21)),
            separators)
        {
            Until = map["until"]?.Text ?? "",
        };
    }
}
