using System.Collections.Immutable;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Engine;

/// <summary>Makes several subfields of one, and one run of subfields of two, for the fixes that reshape a field.</summary>
internal static class SubfieldRuns
{
    /// <summary>A subfield for each group that holds text. Null if there is none, or if a word lies outside the match.</summary>
    public static Subfield[]? Split(string text, TextPattern pattern, char[] codes)
    {
        var match = pattern.Regex.Match(text);
        Subfield[] pieces =
        [
            .. codes.Select((code, at) => new Subfield(code, match.Groups[at + 1].Value.Trim())).Where(piece => piece.Value.Length > 0),
        ];
        return pieces.Length > 0 && !text.Remove(match.Index, match.Length).Any(char.IsLetterOrDigit) ? pieces : null;
    }

    /// <summary>What both say is said once: at the start if both open with it, and otherwise in its later place.</summary>
    public static ImmutableArray<Subfield> Join(ImmutableArray<Subfield> first, ImmutableArray<Subfield> second)
    {
        // Of several places, none is known to be the one that the second field means.
        var single = first.CountBy(subfield => subfield.Code).Where(code => code.Value == 1).Select(code => code.Key).ToHashSet();
        var opening = first.Zip(second).TakeWhile(pair => pair.First == pair.Second && single.Contains(pair.First.Code)).Count();
        var rest = second[opening..];
        return [.. first.Where((subfield, at) => at < opening || !single.Contains(subfield.Code) || !rest.Contains(subfield)), .. rest];
    }
}
