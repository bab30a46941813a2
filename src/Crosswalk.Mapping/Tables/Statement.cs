using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Tables;

/// <summary>A statement of responsibility, read for the roles that it gives to each name.</summary>
internal sealed class Statement
{
    // "Written and illustrated by" gives two roles.
    private const int MostWordsBetweenRoles = 2;
    private const int MostForenames = 3;
    private const int LongestEnding = 3;
    private const int ShortestStem = 4;

    private readonly StatementWord[] _words;
    private readonly List<Role> _roles = [];

    /// <param name="text">The statement.</param>
    /// <param name="introductions">Words such as "translated", which hold for the names after them.</param>
    /// <param name="terms">Words such as "translator", which hold for the names beside them.</param>
    public Statement(string text, PhraseList introductions, PhraseList terms)
    {
        _words = StatementWord.Split(text);
        for (var at = 0; at < _words.Length; at++)
        {
            var introduction = introductions.Opening(_words.AsSpan(at));
            var term = terms.Opening(_words.AsSpan(at));
            var introduces = introduction?.Length >= (term?.Length ?? 0);
            if ((introduces ? introduction : term) is var (length, code) && !IsSurname(at))
            {
                _roles.Add(new Role(at, at + length, code, introduces));
                at += length - 1;
            }
        }
    }

    /// <summary>The codes of the roles of a name such as "Fenn, Leo". None if the statement lacks the name, or gives it no role.</summary>
    public List<string> RolesOf(string name)
    {
        var parts = name.Split('(')[0].Split(',');
        var surname = StatementWord.Split(parts[0]);
        var initial = parts.Length > 1 && StatementWord.Split(parts[1]) is [var forename, ..] ? forename.Letters[0] : default;
        if (surname.Length == 0 || (Find(surname, initial, isExact: true) ?? Find(surname, initial, isExact: false)) is not { } start)
        {
            return [];
        }

        var end = start + surname.Length;
        var next = _roles.FindIndex(role => role.Start >= end);
        if (next >= 0 && _roles[next].Start == end && Follows(next))
        {
            return Chain(next, step: 1);
        }

        var previous = _roles.FindLastIndex(role => role.End <= start);
        if (previous >= 0 && Precedes(previous, start))
        {
            return Chain(previous, step: -1);
        }

        // "Ida Moss and Leo Fenn, editors".
        return next >= 0 && Follows(next) && _roles[^1].End == _words.Length ? Chain(next, step: 1) : [];
    }

    // Russian, Polish, Czech and Finnish decline a name.
    private static bool IsFormOf(string word, string name) =>
        word.AsSpan().CommonPrefixLength(name) is >= ShortestStem and var stem
        && name.Length - stem < LongestEnding
        && word.Length - stem <= LongestEnding;

    /// <summary>"Peter Singer" sings nothing.</summary>
    private bool IsSurname(int at) =>
        at > 0
        && _words[at].IsCapitalized
        && _words[at - 1] is { IsCapitalized: true } before
        && (before.Signs.Length == 0 || (before.Letters.Length == 1 && !before.IsSetOff))
        && (_roles.Count == 0 || _roles[^1].End < at);

    /// <summary>Of two namesakes, it is the one who has the initial.</summary>
    private int? Find(StatementWord[] surname, char initial, bool isExact)
    {
        int? first = null;
        for (var at = 0; at + surname.Length <= _words.Length; at++)
        {
            if (StandsAt(at, surname, isExact))
            {
                first ??= at;
                if (HasInitial(at, initial))
                {
                    return at;
                }
            }
        }

        return first;
    }

    private bool StandsAt(int at, StatementWord[] surname, bool isExact)
    {
        foreach (var part in surname)
        {
            var word = _words[at++];
            if (word.Letters != part.Letters && (isExact || !word.IsCapitalized || !IsFormOf(word.Letters, part.Letters)))
            {
                return false;
            }
        }

        return true;
    }

    private bool HasInitial(int surname, char initial)
    {
        for (var at = surname - 1; at >= Math.Max(surname - MostForenames, 0) && !_words[at].IsSetOff; at--)
        {
            if (_words[at].IsCapitalized && _words[at].Letters[0] == initial)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the role is set off after a name, as in "Leo Fenn (ed.)", and has no name of its own after it.</summary>
    private bool Follows(int role)
    {
        var start = _roles[role].Start;
        var end = _roles[role + Chain(role, step: 1).Count - 1].End;
        var isClosed = end == _words.Length || _words[end - 1].Signs.AsSpan().ContainsAny(",;)");
        return start > 0 && isClosed && (_words[start - 1].IsSetOff || end == _words.Length);
    }

    /// <summary>A term in the midst of a statement, as in "director of the Institute", is no role of a name further on.</summary>
    private bool Precedes(int role, int name)
    {
        var first = role - Chain(role, step: -1).Count + 1;
        if (Follows(first))
        {
            return false;
        }

        var forenames = _words[_roles[role].End..name];
        return _roles[role].Introduces || _roles[first].Start == 0 || Array.TrueForAll(forenames, word => word.IsCapitalized);
    }

    /// <summary>The role, and those that adjoin it with no name between.</summary>
    private List<string> Chain(int role, int step)
    {
        List<string> codes = [_roles[role].Code];
        for (var other = role + step; other >= 0 && other < _roles.Count; other += step)
        {
            var left = Math.Min(other, other - step);
            var between = _words[_roles[left].End.._roles[left + 1].Start];
            if (between.Length > MostWordsBetweenRoles || Array.Exists(between, word => word.IsCapitalized))
            {
                break;
            }

            codes.Add(_roles[other].Code);
        }

        return codes;
    }

    private readonly record struct Role(int Start, int End, string Code, bool Introduces);
}
