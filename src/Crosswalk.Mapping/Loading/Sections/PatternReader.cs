using System.Text.RegularExpressions;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>Reads regular expressions, and what <c>match</c> and <c>with</c> say together.</summary>
internal static partial class PatternReader
{
    public static TextPattern Read(Node node)
    {
        // The built-in patterns are checked by the tests, and need not be built at every start.
        var pattern = new TextPattern(node.Text, node.Location.IsBuiltIn);
        return !node.Location.IsBuiltIn && pattern.Problem() is { } problem ? throw node.Mistake(problem) : pattern;
    }

    /// <summary>Null if the map has neither key.</summary>
    public static Rewrite? ReadRewrite(Node.Map map)
    {
        var match = map["match"] is { } pattern ? Read(pattern) : null;
        var replacement = ReadReplacement(map);
        if (replacement is not null && map["with"] is { Location.IsBuiltIn: false } with)
        {
            CheckGroups(with, match);
        }

        return match is null && replacement is null ? null : new Rewrite(match, replacement);
    }

    // .NET would write a group that does not exist as text.
    private static void CheckGroups(Node with, TextPattern? match)
    {
        var groups = match?.Regex.GetGroupNames() ?? ["0"];
        var named = GroupReference().Matches(with.Text).Select(found => found.Groups["number"]).Where(group => group.Success);
        if (named.FirstOrDefault(group => !groups.Contains(group.Value)) is { } unknown)
        {
            throw with.Mistake(
                $"\"match\" has no group {unknown.Value}. Put the part in parentheses; write ${{1}} before a digit, and $$ for a dollar.");
        }
    }

    [GeneratedRegex(@"\$\$|\{\$\w\}|\{[0-9]{3}\$\w\}|\$\{?(?<number>[0-9]+)")]
    private static partial Regex GroupReference();

    private static string? ReadReplacement(Node.Map map)
    {
        if (map["with"] is not { } node)
        {
            return null;
        }

        if (node.Text.Any(c => char.IsControl(c) && c is not (NonSort.Begin or NonSort.End)))
        {
            throw node.Mistake("the new text is one line, with no control characters.");
        }

        return node.Text == Node.Blank ? " " : node.Text;
    }
}
