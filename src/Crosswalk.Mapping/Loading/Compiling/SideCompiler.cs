using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Loading.Compiling;

/// <summary>Compiles what stands under a rule's <c>unimarc</c> or <c>marc21</c>.</summary>
internal sealed class SideCompiler(NameResolver names, ConditionCompiler conditions)
{
    private const string NonFiling = "nonfiling";

    /// <summary>A bare tag, or a list of them, is short for <c>{ tag: … }</c>.</summary>
    public static Node.Map AsMap(Node node) => node as Node.Map ?? Node.Map.Of("tag", node);

    /// <param name="node">Null if the rule has no such side.</param>
    /// <param name="rule">Where the rule is.</param>
    /// <param name="shared">The rule's own condition, which holds for both sides.</param>
    public Side Compile(Node? node, Location rule, Condition? shared)
    {
        var map = node is null ? new Node.Map(rule, []) : AsMap(node).Only(LanguageKeys.Side);
        Node?[] indicators = [map["ind1"], map["ind2"]];
        var nonFiling = Array.FindIndex(indicators, indicator => indicator is Node.Scalar { Value: NonFiling });
        return new Side
        {
            Location = map["tag"]?.Location ?? map.Location,
            Tags = map["tag"] is { } tags ? ReadTags(tags) : [],
            Indicators = [.. indicators.Select((values, index) => index == nonFiling ? null : ReadIndicators(values))],
            NonFiling = nonFiling,
            ReadsCountIn = map["count-in"]?.Choice(("ind1", 0), ("ind2", 1)) ?? -1,
            Defaults = ReadDefaults(map),
            Label = map["label"] is { } label ? names.Label(label) : null,
            LabelCode = map["label-in"]?.SubfieldCode,
            When = Condition.Both(shared, conditions.WhenAndUnless(map)),
            From = map["from"]?.SubfieldCode,
            Until = map["until"]?.SubfieldCode,
            Borrows = map["borrow"] is { } lender ? ReadBorrowing(lender) : null,
            Merges = map.IsSet("merge"),
            Shift = map["shift"]?.Number ?? 0,
        };
    }

    private static Borrowing ReadBorrowing(Node node)
    {
        var map = (node as Node.Map ?? Node.Map.Of("from", node)).Only(LanguageKeys.Borrow);
        return new Borrowing(SelectorReader.ReadAll(map.Required("from", "700$a$b")), map["by"]?.SubfieldCode);
    }

    private static TagPattern[] ReadTags(Node tags) => [.. tags.Items.Select(tag => new TagPattern(tag.Tag.ToUpperInvariant()))];

    private static string? ReadIndicators(Node? values)
    {
        if (values is null)
        {
            return null;
        }

        if (values.Items.Count == 0)
        {
            throw values.Mistake("the list is empty.");
        }

        return string.Concat(values.Items.Select(ReadIndicator));
    }

    private static string ReadIndicator(Node value)
    {
        if (value.Code is [var code] && IsIndicator(code))
        {
            return value.Code;
        }

        throw value.Mistake($"\"{value.Text}\" is not an indicator. Write one digit, {Node.Blank}, {NonFiling}, or a list such as [0, 1].");
    }

    private static bool IsIndicator(char code) => code is ' ' or CodedData.Fill || char.IsAsciiDigit(code) || char.IsAsciiLetterLower(code);

    private static string ReadDefaultText(Address address, Node value)
    {
        if (address.IsIndicator)
        {
            return ReadIndicator(value);
        }

        var text = address.HasPositions ? value.Code : value.Text;
        if (address.HasPositions && text.Length != address.Length)
        {
            throw value.Mistake(
                $"{address} is {address.Length} positions, but \"{value.Text}\" is {text.Length}. Write # for a blank and | for no code.");
        }

        if (text.Length == 0 || text.Any(char.IsControl))
        {
            throw value.Mistake("a default is one line of text.");
        }

        return text;
    }

    private Default[] ReadDefaults(Node.Map side)
    {
        List<Default> defaults = [];
        foreach (var (element, choices) in side.Named("defaults"))
        {
            foreach (var choice in choices.Items)
            {
                defaults.Add(ReadDefault(element, choice));
            }
        }

        return [.. defaults];
    }

    private Default ReadDefault(Node element, Node node)
    {
        if (Address.Parse(element.Text) is not { } address)
        {
            throw element.Mistake($"\"{element.Text}\" is not an element. Write it as in $a, ind1, data or /18.");
        }

        if (node is not Node.Map map)
        {
            return new Default(address, ReadDefaultText(address, node), Label: null, When: null);
        }

        map.Only(LanguageKeys.Default);
        if (map["label"] is { } label && address.IsSubfield)
        {
            return new Default(address, Text: "", names.Label(label), conditions.WhenAndUnless(map));
        }

        var from = map["from"] is { } source ? ReadBorrowed(source, address, map) : null;
        var text = from is null ? ReadDefaultText(address, map.Required("value", "\"1\"")) : "";
        return new Default(address, text, Label: null, conditions.WhenAndUnless(map)) { From = from, Repeats = map.IsSet("repeat") };
    }

    private BorrowedValue ReadBorrowed(Node source, Address address, Node.Map map)
    {
        if (address.IsIndicator || address.HasPositions)
        {
            throw source.Mistake("only a whole subfield can be taken from elsewhere. Give this one a \"value\".");
        }

        var rewrite = PatternReader.ReadRewrite(map);
        var table = map["table"] is { } named ? names.Table(named) : null;
        if (CodeOption.Named(source.Text) is { } option)
        {
            return new BorrowedValue(Dialect: null, Places: [], rewrite, table) { Option = option };
        }

        var (dialect, places) = SelectorReader.ReadWithDialect(source);
        return new BorrowedValue(dialect, places, rewrite, table);
    }
}
