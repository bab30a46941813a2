using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Loading.Overlays;

/// <summary>The content of the built-in files with each overlay laid over it, not yet compiled, for one kind of record.</summary>
internal sealed class MappingSources
{
    private readonly List<Node.Map> _builtInFixes = [];
    private readonly List<Node.Map> _overlayFixes = [];
    private readonly List<CsvSheet> _sheets = [];

    private readonly RecordKind _kind;

    public MappingSources(RecordKind kind)
    {
        _kind = kind;
        Rules = new RuleCollector(Templates);
        Definitions = new DefinitionCollector(kind);
    }

    public RuleCollector Rules { get; }

    public TableCollector Tables { get; } = new();

    public DefinitionCollector Definitions { get; }

    public Dictionary<string, Node> Conditions { get; } = [];

    public Dictionary<string, Node> Templates { get; } = [];

    public Dictionary<string, Node> Parts { get; } = [];

    /// <summary>
    /// In the order in which they are made. Those of an overlay come first, so that the built-in ones see corrected text.
    /// </summary>
    public IEnumerable<Node.Map> Fixes => _overlayFixes.Concat(_builtInFixes).Where(fix => !fix.IsSet("disabled"));

    public List<Node> Skips { get; } = [];

    public List<Acceptance> Acceptances { get; } = [];

    /// <summary>What <c>mappings check</c> tells of the files, short of a mistake.</summary>
    public IEnumerable<string> Notes => _sheets.Concat(Tables.NamedSheets).SelectMany(sheet => sheet.Notes);

    public List<Example> Examples { get; } = [];

    public ConverterOptions Options { get; private set; } = new();

    /// <summary>The paths of the files that the user wrote.</summary>
    public HashSet<string> UserFiles { get; } = [];

    /// <summary>The paths of the files for authority records, as far as they were read.</summary>
    public HashSet<string> AuthorityFiles { get; } = [];

    /// <summary>The user's files that have rules, fixes, skips or acceptances, by the kind of record that they are for.</summary>
    public List<(string Path, RecordKind Kind)> UserRuleFiles { get; } = [];

    public void AddSheet(CsvSheet sheet, bool isOverlay)
    {
        RememberIfUserFile(sheet.File);
        _sheets.Add(sheet);
        if (!sheet.IsCodeTable && (sheet.Has("tag") || sheet.Has("element")))
        {
            RememberIfForAuthorities(sheet.File, sheet.File.KindByName);
            Definitions.Add(sheet);
        }
        else
        {
            Tables.AddSheet(sheet, sheet.File.Stem, isOverlay);
        }
    }

    /// <summary>Adds what holds for every kind of record, and returns the kind that the rest of the file is for.</summary>
    public RecordKind AddShared(MappingFile file, MappingErrors errors)
    {
        RememberIfUserFile(file);
        var root = file.Document.Only(LanguageKeys.File);
        CheckVersion(root);
        var kind = root["kind"]?.Choice(("bibliographic", RecordKind.Bibliographic), ("authority", RecordKind.Authority)) ?? default;
        RememberIfForAuthorities(file, kind);
        if (!file.IsBuiltIn && (root.Has("rules") || root.Has("fix") || root.Has("skip") || root.Has("accept")))
        {
            UserRuleFiles.Add((file.Path, kind));
        }

        errors.Guard(() => AddOptions(root));
        if (kind == _kind || kind == RecordKind.Bibliographic)
        {
            errors.Guard(() => Tables.AddDocument(root, file));
        }

        return kind;
    }

    /// <summary>The rules of other kinds build on what bibliographic files define by name. Nothing passes the other way.</summary>
    public void AddRules(MappingFile file, RecordKind kind, bool isOverlay, MappingErrors errors)
    {
        var root = file.Document;
        if (kind == _kind)
        {
            AddDefinedNames(root, isOverlay, isOfOtherKind: false, errors);
            AddLists(file, root, isOverlay, errors);
            Rules.Add(root, isOverlay, errors);
        }
        else if (kind == RecordKind.Bibliographic)
        {
            AddDefinedNames(root, isOverlay, isOfOtherKind: true, errors);
            Rules.AddTemplateExtensions(root);
        }
    }

    private void AddDefinedNames(Node.Map root, bool isOverlay, bool isOfOtherKind, MappingErrors errors)
    {
        AddNamed(root, "conditions", Conditions);
        AddNamed(root, "templates", Templates);
        AddNamed(root, "parts", Parts);

        // An extension of a shared template holds for a kind that has its own form of that template, too.
        var replaced = isOverlay ? root.Named("templates") : [];
        foreach (var (name, _) in replaced)
        {
            Rules.Extensions.OfTemplates.Remove(name.Text);
        }

        errors.Guard(() => ConventionsReader.Apply(root, Definitions.Formats, isOfOtherKind));
    }

    private void AddLists(MappingFile file, Node.Map root, bool isOverlay, MappingErrors errors)
    {
        Skips.AddRange(root.List("skip"));
        foreach (var example in root.List("examples"))
        {
            errors.Guard(() => Examples.Add(Example.Read(example) with { IsBuiltIn = file.IsBuiltIn, Kind = _kind }));
        }

        foreach (var entry in root.List("accept"))
        {
            errors.Guard(() => Acceptances.Add(AcceptanceReader.Read(entry)));
        }

        foreach (var fix in root.List("fix"))
        {
            errors.Guard(() => AddFix(fix.AsMap().Only(LanguageKeys.Fix), isOverlay));
        }
    }

    private void RememberIfForAuthorities(MappingFile file, RecordKind kind)
    {
        if (kind == RecordKind.Authority)
        {
            AuthorityFiles.Add(file.Path);
        }
    }

    private static void CheckVersion(Node.Map root)
    {
        var version = root.Required("version", LanguageKeys.Version);
        if (version.Text != LanguageKeys.Version)
        {
            throw version.Mistake(
                $"this program reads version {LanguageKeys.Version} of the mapping language, not \"{version.Text}\". "
                + "Upgrade it, or correct the number.");
        }
    }

    private static void AddNamed(Node.Map root, string section, Dictionary<string, Node> named)
    {
        foreach (var (name, value) in root.Named(section))
        {
            named[name.Text] = value;
        }
    }

    /// <summary>A fix takes the place of the one with its id.</summary>
    private void AddFix(Node.Map fix, bool isOverlay)
    {
        var id = fix["id"]?.Text;
        foreach (var fixes in new[] { _builtInFixes, _overlayFixes })
        {
            if (id is not null && fixes.FindIndex(known => known["id"]?.Text == id) is >= 0 and var index)
            {
                fixes[index] = fix;
                return;
            }
        }

        if (fix.IsSet("disabled") && !fix.Has("at"))
        {
            var ids = _builtInFixes.Concat(_overlayFixes).Select(known => known["id"]?.Text).OfType<string>();
            throw fix.Mistake($"there is no fix to disable with the id \"{id}\". {Suggestion.For(id ?? "", ids)}");
        }

        (isOverlay ? _overlayFixes : _builtInFixes).Add(fix);
    }

    private void AddOptions(Node.Map root)
    {
        if (root["options"] is { } options)
        {
            Options = OptionsReader.Read(options).Over(Options);
        }
    }

    private void RememberIfUserFile(MappingFile file)
    {
        if (!file.IsBuiltIn)
        {
            UserFiles.Add(file.Path);
        }
    }
}
