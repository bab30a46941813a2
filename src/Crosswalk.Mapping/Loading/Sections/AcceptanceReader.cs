using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>Reads the entries under <c>accept</c>.</summary>
internal static class AcceptanceReader
{
    // A record that was not converted cannot be agreed to. It can be skipped.
    private static readonly (string, FindingKind)[] Kinds =
        [.. Enum.GetValues<FindingKind>().Where(kind => kind != FindingKind.Rejected).Select(kind => (kind.Key(), kind))];

    public static Acceptance Read(Node node)
    {
        var map = node.AsMap().Only(LanguageKeys.Accept);
        if (!map.Has("tag") && !map.Has("reason"))
        {
            throw map.Mistake("say what is accepted, by its \"tag\" or its \"reason\" in the report.");
        }

        var why = map.Required("why", "The new system has no use for it.");
        return new Acceptance(
            Tags: [.. map.List("tag").Select(tag => new TagPattern(tag.Tag.ToUpperInvariant()))],
            Elements: [.. map.List("element").Select(ReadElement)],
            Kind: map["kind"]?.Choice(Kinds),
            Reason: map["reason"]?.Text,
            Why: why.Text.Trim() is { Length: > 0 } text ? text : throw why.Mistake("say why this loss is accepted."));
    }

    private static string ReadElement(Node node) => node.Text switch
    {
        Finding.WholeField or Finding.WholeRecord or ['$', _] => node.Text,
        _ when Address.Parse(node.Text) is { } address => address.ToString(),
        _ => throw node.Mistake($"\"{node.Text}\" is not an element. Write it as the report does: field, $a, ind1, /18 or $a/17-19."),
    };
}
