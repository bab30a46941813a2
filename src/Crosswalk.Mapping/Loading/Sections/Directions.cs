using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>The ways that a rule, row or example can run, each given as the dialects from which it runs.</summary>
internal static class Directions
{
    public static readonly PerDialect<bool> Both = new(Unimarc: true, Marc21: true);
    public static readonly PerDialect<bool> ToMarc21 = new(Unimarc: true, Marc21: false);
    public static readonly PerDialect<bool> ToUnimarc = new(Unimarc: false, Marc21: true);

    /// <summary>Reads the value of a <c>direction</c>, which may be left out.</summary>
    public static PerDialect<bool> Read(Node? direction) =>
        direction?.Choice(("both", Both), ("to-marc21", ToMarc21), ("to-unimarc", ToUnimarc)) ?? Both;
}
