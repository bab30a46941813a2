using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>Reads a format's <c>ranks</c>, which add to those of earlier files.</summary>
internal static class RanksReader
{
    private static readonly (string, ContentKind)[] Words =
    [
        ("text", ContentKind.Text),
        ("access-points", ContentKind.AccessPoint),
        ("numbers", ContentKind.Number),
        ("codes", ContentKind.Code),
    ];

    public static void Apply(Node.Map format, ContentRanks ranks)
    {
        foreach (var (word, places) in format.Named("ranks"))
        {
            var content = word.Choice(Words);
            foreach (var place in places.Items)
            {
                ranks.Add(ReadPlace(place), content);
            }
        }
    }

    private static Selector ReadPlace(Node node) =>
        Selector.Parse(node.Text) is { Embedded: null, Address: { IsIndicator: false, HasPositions: false } } place
            ? place
            : throw node.Mistake($"\"{node.Text}\" is not a field or a subfield. Write it as in 330, 6XX or 856$u.");
}
