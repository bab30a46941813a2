using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Checking;

/// <summary>A row in words: its element in each dialect, the dialects from which it runs, and what happens on the way.</summary>
internal sealed record RowWords(Row Row, PerDialect<string> Elements, PerDialect<bool> Runs, string Remarks)
{
    public override string ToString()
    {
        var arrow = $"{Elements.Unimarc} {RowDescriber.Arrow(Runs)} {Elements.Marc21}";
        return Remarks.Length == 0 ? arrow : $"{arrow}, {Remarks}";
    }
}
