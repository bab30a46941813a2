using System.Collections.Immutable;
using System.Runtime.InteropServices;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Engine;

/// <summary>Makes several subfields of one, and one run of subfields of several, for the fixes that reshape a field.</summary>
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
    public static ImmutableArray<Subfield> Join(ImmutableArray<Subfield> first, params IEnumerable<ImmutableArray<Subfield>> further)
    {
        var whole = new LinkedList<Subfield>();
        Dictionary<char, List<LinkedListNode<Subfield>>> byCode = [];
        foreach (var next in further.Prepend(first))
        {
            // Of several places, none is known to be the one that the next field means.
            var opening = whole.Zip(next).TakeWhile(pair => pair.First == pair.Second && byCode[pair.First.Code].Count == 1).Count();
            var rest = next[opening..];
            foreach (var subfield in rest.Except(next[..opening]))
            {
                if (byCode.GetValueOrDefault(subfield.Code) is [var only] && only.Value == subfield)
                {
                    whole.Remove(only);
                    byCode.Remove(subfield.Code);
                }
            }

            foreach (var subfield in rest)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(byCode, subfield.Code, out _) ??= []).Add(whole.AddLast(subfield));
            }
        }

        return [.. whole];
    }
}
