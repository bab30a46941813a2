using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Tables;
using Crosswalk.Mapping.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Rules;

/// <summary>What a condition asks of a text. Punctuation and spaces at the text's edges are ignored.</summary>
internal abstract class TextTest
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Passes(ReadOnlySpan<char> text, ConditionContext context)
    {
        while (text is [.., ' ' or '.' or ',' or ':' or ';' or '/' or '='])
        {
            text = text[..^1];
        }

        return Test(text is [' ', ..] ? text.TrimStart(' ') : text, context);
    }

    public virtual bool Consults(Dialect dialect) => false;

    protected abstract bool Test(ReadOnlySpan<char> text, ConditionContext context);

    internal sealed class Like(string[] patterns) : TextTest
    {
        // Most tests are of one coded position against a few codes.
        private readonly CodeSet? _codes = patterns.All(pattern => pattern is [var code] && char.IsAsciiLetterOrDigit(code))
            ? CodeSet.Of(patterns.SelectMany(pattern => pattern.ToLowerInvariant() + pattern.ToUpperInvariant()))
            : null;

        private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>>? _words =
            patterns.Length > 2 && patterns.All(pattern => !pattern.AsSpan().ContainsAny("*?["))
                ? new HashSet<string>(patterns, StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>()
                : null;

        // Built on first use. Two threads may each build them; they are alike.
        private Glob[]? _globs;

        public override string ToString() => $"is {string.Join(" or ", patterns.Select(Quoted))}";

        protected override bool Test(ReadOnlySpan<char> text, ConditionContext context)
        {
            if (_codes is { } codes)
            {
                return text.Length == 1 && codes.Contains(text[0]);
            }

            if (_words is { } words)
            {
                return words.Contains(text);
            }

            _globs ??= Array.ConvertAll(patterns, pattern => new Glob(pattern));
            foreach (var glob in _globs)
            {
                if (glob.Matches(text))
                {
                    return true;
                }
            }

            return false;
        }

        private static string Quoted(string pattern) => pattern.Length switch
        {
            0 => "blank",
            1 => pattern,
            _ => $"\"{pattern}\"",
        };
    }

    /// <param name="table">The table.</param>
    /// <param name="counterparts">What the text must stand for; anything, if there are none.</param>
    /// <param name="side">The column to look in; that of the source, if null.</param>
    /// <param name="separators">Where a text holds several terms, one is enough.</param>
    internal sealed class InTable(CodeTable table, string[] counterparts, Dialect? side, string[] separators) : TextTest
    {
        /// <summary>Only the text before the first of these signs counts.</summary>
        public string Until { get; init; } = "";

        public override string ToString() =>
            $"is in the table {table.Name}{(counterparts.Length == 0 ? "" : $" as {string.Join(" or ", counterparts)}")}";

        protected override bool Test(ReadOnlySpan<char> text, ConditionContext context)
        {
            var column = side ?? context.From;
            if (text.IndexOfAny(Until) is >= 0 and var end)
            {
                text = text[..end];
            }

            if (separators.Length == 0 || table.Lists(column, text))
            {
                return IsListed(text, column, context);
            }

            return text.ToString().Split(separators, StringSplitOptions.TrimEntries).Any(term => IsListed(term, column, context));
        }

        private bool IsListed(ReadOnlySpan<char> text, Dialect column, ConditionContext context) => counterparts.Length == 0
            ? table.Lists(column, text)
            : table.For(context.Language()).Translate(column, text) is { } found && counterparts.AsSpan().Contains(found);
    }

    internal sealed class Matches(TextPattern pattern) : TextTest
    {
        public override string ToString() => $"matches {pattern}";

        protected override bool Test(ReadOnlySpan<char> text, ConditionContext context) => pattern.Regex.IsMatch(text);
    }

    internal sealed class IsIsbn : TextTest
    {
        public override string ToString() => "is a valid ISBN";

        protected override bool Test(ReadOnlySpan<char> text, ConditionContext context) => Isbn.IsValid(text);
    }

    /// <summary>Every word of the text is in one of the places.</summary>
    /// <param name="dialect">Of the record to look in.</param>
    /// <param name="selectors">The places.</param>
    /// <param name="from">Only the words after the last of these signs count.</param>
    /// <param name="until">Only the words before the first of these signs count.</param>
    internal sealed class WordsIn(Dialect dialect, Selector[] selectors, string from, string until) : TextTest
    {
        public override bool Consults(Dialect other) => other == dialect;

        public override string ToString() => $"has its words in {dialect.Title()} {string.Join<Selector>(" or ", selectors)}";

        protected override bool Test(ReadOnlySpan<char> text, ConditionContext context)
        {
            var others = context.At(dialect, selectors);
            if (others.All.Count == 0)
            {
                return false;
            }

            text = text[(text.LastIndexOfAny(from) + 1)..];
            var end = text.IndexOfAny(until);
            var words = UnicodeForms.Nfc((end < 0 ? text : text[..end]).ToString());
            return words.Any(char.IsLetterOrDigit) && others.HasWords(words);
        }
    }

    /// <summary>The text is one of the titles that a place lists, and no mere words of one.</summary>
    /// <param name="dialect">Of the record to look in.</param>
    /// <param name="selectors">The places.</param>
    /// <param name="separators">Words that part two titles, as punctuation does.</param>
    /// <param name="articles">One may stand before either form of the title.</param>
    internal sealed class NamedIn(Dialect dialect, Selector[] selectors, string[] separators, ArticleTable articles) : TextTest
    {
        public override bool Consults(Dialect other) => other == dialect;

        public override string ToString() => $"is a title that {dialect.Title()} {string.Join<Selector>(" or ", selectors)} names";

        protected override bool Test(ReadOnlySpan<char> text, ConditionContext context)
        {
            var lists = context.At(dialect, selectors);
            var title = lists.All.Count > 0 ? new ListedTitle(text.ToString(), separators, articles) : null;
            return title is not null && lists.Candidates(title.Words).Any(title.IsIn);
        }
    }

    /// <summary>The text is a name to which a statement of responsibility gives a role.</summary>
    /// <param name="dialect">Of the record to look in.</param>
    /// <param name="selectors">The places of the statements.</param>
    /// <param name="words">The words that introduce a role.</param>
    /// <param name="terms">The names of roles.</param>
    /// <param name="roles">The codes of which the name must have one; any, if there are none.</param>
    internal sealed class CreditedIn(Dialect dialect, Selector[] selectors, CodeTable words, CodeTable terms, string[] roles) : TextTest
    {
        // A name may be declined, so it cannot be looked up. No real record has this many statements.
        private const int MostStatements = 50;

        public override bool Consults(Dialect other) => other == dialect;

        public override string ToString() =>
            $"has {(roles.Length == 0 ? "a role" : $"the role {string.Join(" or ", roles)}")} "
            + $"in {dialect.Title()} {string.Join<Selector>(" or ", selectors)}";

        protected override bool Test(ReadOnlySpan<char> text, ConditionContext context)
        {
            foreach (var statement in context.At(dialect, selectors).All.Take(MostStatements))
            {
                var found = context.Statement(statement, words, terms).RolesOf(text.ToString());
                if (found.Exists(role => roles.Length == 0 || roles.Contains(role)))
                {
                    return true;
                }
            }

            return false;
        }
    }

    internal sealed class IsLabel(Label label) : TextTest
    {
        public override string ToString() => $"is \"{label.English}\" in any language";

        protected override bool Test(ReadOnlySpan<char> text, ConditionContext context) => label.Is(text);
    }

    internal sealed class IsCodeOf(CodeOption option) : TextTest
    {
        public override string ToString() => $"is the code given to {option}";

        protected override bool Test(ReadOnlySpan<char> text, ConditionContext context) =>
            text.Equals(option.Read(context.Options), StringComparison.OrdinalIgnoreCase);
    }

    internal sealed class SameAs(Dialect dialect, Place place) : TextTest
    {
        public override bool Consults(Dialect other) => other == dialect;

        public override string ToString() => $"is the same as {dialect.Title()} {place}";

        protected override bool Test(ReadOnlySpan<char> text, ConditionContext context) =>
            TextEquivalence.Same(text.ToString(), context.Record(dialect).Read(place).ToString());
    }
}
