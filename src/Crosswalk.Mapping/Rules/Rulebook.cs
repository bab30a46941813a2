using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Rules;

/// <summary>All that the mapping files say of one kind of record, checked and compiled. It never changes, so threads share it.</summary>
internal sealed class Rulebook(IReadOnlyList<Rule> rules)
{
    /// <summary>In the order in which they are tried.</summary>
    public IReadOnlyList<Rule> Rules { get; } = rules;

    /// <summary>By source dialect.</summary>
    public PerDialect<RulesByTag> RulesByTag { get; } = PerDialect.From(from => new RulesByTag(rules, from));

    /// <summary>In the order in which they are made.</summary>
    public required IReadOnlyList<Fix> Fixes { get; init; }

    /// <summary>A record for which one of these holds is left out.</summary>
    public required IReadOnlyList<Condition> Skips { get; init; }

    public required IReadOnlyList<Acceptance> Acceptances { get; init; }

    public required ArticleTable Articles { get; init; }

    public required PerDialect<FormatDefinition> Formats { get; init; }

    public required IReadOnlyDictionary<string, CodeTable> Tables { get; init; }

    public required IReadOnlyDictionary<string, Condition> Conditions { get; init; }

    /// <summary>The first is the script of a record's regular fields.</summary>
    public required Script[] Scripts { get; init; }

    /// <summary>Words, without their stop, after which a stop is text.</summary>
    public required HashSet<string> Abbreviations { get; init; }

    /// <summary>Changes whenever an overlay does.</summary>
    public required string OverlaysFingerprint { get; init; }

    /// <summary>What is allowed in the user's files, but so seldom meant that every conversion tells of it.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>The user's files that have rules, fixes, skips or acceptances, for either kind of record.</summary>
    public required IReadOnlyList<(string Path, RecordKind Kind)> UserRuleFiles { get; init; }

    /// <summary>What the files set, for the options that the caller leaves open.</summary>
    public required ConverterOptions DefaultOptions { get; init; }

    public RecordKind Kind => Formats.Unimarc.Kind;

    /// <summary>Loads the rules for a kind when they are first needed.</summary>
    public required Func<RecordKind, Rulebook> RulesByKind { private get; init; }

    /// <exception cref="MappingException">An overlay does not suit the rules for that kind.</exception>
    public Rulebook For(RecordKind kind) => kind == Kind ? this : RulesByKind(kind);
}
