using Crosswalk.Mapping.Loading.Checks;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Loading.Overlays;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Loading.Compiling;

/// <summary>Reads the built-in files and the overlays for one kind of record, checks them, and compiles the rules.</summary>
internal sealed class RulebookCompiler
{
    private readonly MappingErrors _errors = new();

    /// <exception cref="MappingException">A file holds mistakes.</exception>
    public RulebookCompiler(
        BuiltInFiles builtIn, IReadOnlyList<MappingFile> overlays, RecordKind kind, bool checksAll, Func<RecordKind, Rulebook> rulesByKind)
    {
        Sources = SourcesReader.Read(builtIn, overlays, kind, _errors);
        _errors.ThrowIfAny();
        _errors.IsExcused = location => IsExcused(location, kind);

        var names = new NameResolver(Sources.Tables);
        var conditions = new ConditionCompiler(Sources.Conditions, names);
        var compiler = new RuleCompiler(Sources, names, conditions);
        var rules = CompileEach(Sources.Rules.InForce, compiler.Compile);
        var fixes = CompileEach(Sources.Fixes, new FixCompiler(conditions).Compile);
        var skips = CompileEach(Sources.Skips, conditions.OfRecord);
        if (checksAll)
        {
            CheckEach(Sources.Conditions, name => conditions.Named(name));
            CheckEach(Sources.Templates, compiler.CheckTemplate);
            CheckEach(Sources.Parts, name => compiler.Group(name));
            _errors.ThrowIfAny();
            Uses.AddRange(names.Uses());
            new DefinitionCheck(Sources.Definitions.Formats, _errors).Run(rules);
        }

        _errors.ThrowIfAny();
        var files = overlays.Concat(Sources.Tables.NamedSheets.Select(sheet => sheet.File));
        Rulebook = new Rulebook(rules)
        {
            Fixes = fixes,
            Skips = skips,
            Acceptances = Sources.Acceptances,
            Articles = Sources.Tables.Articles,
            Formats = Sources.Definitions.Formats,
            Tables = names.Tables,
            Conditions = conditions.Compiled,
            Scripts = Sources.Tables.Scripts,
            Abbreviations = Sources.Tables.Abbreviations,
            OverlaysFingerprint = string.Concat(files.Select(file => ShortHash.Of(file.Text))),
            UserRuleFiles = Sources.UserRuleFiles,
            Warnings = Sources.Rules.Warnings,
            DefaultOptions = Sources.Options,
            RulesByKind = rulesByKind,
        };
        Notes.AddRange(Sources.Notes.Concat(Rulebook.Warnings));
        if (checksAll)
        {
            Notes.AddRange(new OverlapCheck(Rulebook, [.. overlays.Select(file => file.Path)]).Run(_errors));
            _errors.ThrowIfAny();
        }
    }

    public MappingSources Sources { get; }

    public Rulebook Rulebook { get; }

    public List<string> Notes { get; } = [];

    public List<NameUse> Uses { get; } = [];

    /// <summary>
    /// The built-in rules are right as a whole, whatever an overlay leaves of them. And a bibliographic template may have rows that
    /// no authority field has a use for.
    /// </summary>
    private bool IsExcused(Location location, RecordKind kind) =>
        (location.IsBuiltIn && Sources.UserFiles.Count > 0)
        || (kind == RecordKind.Authority && !Sources.AuthorityFiles.Contains(location.File));

    private List<TResult> CompileEach<TNode, TResult>(IEnumerable<TNode> nodes, Func<TNode, TResult> compile)
    {
        List<TResult> compiled = [];
        foreach (var node in nodes)
        {
            _errors.Guard(() => compiled.Add(compile(node)));
        }

        return compiled;
    }

    private void CheckEach(Dictionary<string, Node> named, Action<Node> check)
    {
        foreach (var (name, node) in named)
        {
            _errors.Guard(() => check(new Node.Scalar(node.Location, name)));
        }
    }
}
