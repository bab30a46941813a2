using Crosswalk.Mapping.Loading;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Tests.Docs;

/// <summary>A page of the generated crosswalk: one block of tags, what the rules for a kind of record share, or one profile.</summary>
internal sealed record CrosswalkPage(string Section, string Name, string Title, string Covers, List<string> Body)
{
    public const string Folder = "docs/crosswalk";

    private const string Opening = "This page is generated from the rule files. [The crosswalk](../crosswalk.md) explains its signs.";

    public string FilePath => $"{Folder}/{Name}.md";

    public string IndexRow => Page.Row($"[{Title}](crosswalk/{Name}.md)", Covers);

    public IEnumerable<string> Paragraphs => [$"# {Title}", Opening, .. Body];

    public static List<CrosswalkPage> All()
    {
        var files = RuleFile.All(BuiltInFiles.Current.Defaults, RulebookLoader.Load([], checksAll: false).Rulebook);
        var builtIn = files.Where(file => file.Rules.Count > 0).GroupBy(file => file.Kind).ToDictionary(
            kind => kind.Key,
            kind => new CrosswalkPageSharing([.. kind], NameOf(kind.Key, "templates"), NameOf(kind.Key, "parts"), builtIn: null));
        return
        [
            .. builtIn.OrderBy(kind => kind.Key).SelectMany(kind => OfKind(kind.Key, kind.Value)),
            .. BuiltInFiles.Current.ProfileNames.Select(name => OfProfile(name, builtIn)),
        ];
    }

    private static string NameOf(RecordKind kind, string subject) => $"{kind}-{subject}".ToLowerInvariant();

    private static string Subjects(IEnumerable<RuleFile> files) => string.Join(", ", files.Select(file => file.Subject).Distinct());

    private static IEnumerable<CrosswalkPage> OfKind(RecordKind kind, CrosswalkPageSharing shared)
    {
        foreach (var block in shared.Files.GroupBy(file => file.Block))
        {
            yield return Write(block.Key, Subjects(block), page => block.ToList().ForEach(file => page.AddFile(file, shared)));
        }

        yield return Write("templates", "the rows that several rules share", page => page.AddTemplates(shared));
        yield return Write("parts", "the names, titles and other parts of which a field may be made", page => page.AddGroups(shared));

        CrosswalkPage Write(string subject, string covers, Action<CrosswalkPageWriter> fill)
        {
            var page = new CrosswalkPageWriter();
            fill(page);
            return new($"{kind} records", NameOf(kind, subject), $"{kind} {subject}", covers, page.Finish());
        }
    }

    private static CrosswalkPage OfProfile(string profile, Dictionary<RecordKind, CrosswalkPageSharing> builtIn)
    {
        var name = $"profile-{profile}";
        var rules = RulebookLoader.Load(new ConverterOptions { Profiles = [profile] }).Rulebook;
        var files = RuleFile.All(BuiltInFiles.Current.Profile(profile), rules);
        var page = new CrosswalkPageWriter();
        foreach (var kind in files.GroupBy(file => file.Kind).OrderBy(kind => kind.Key))
        {
            var shared = new CrosswalkPageSharing([.. kind], name, name, builtIn[kind.Key]);
            shared.Files.ForEach(file => page.AddFile(file, shared));
            page.AddTemplates(shared);
            page.AddGroups(shared);
        }

        return new("Profiles", name, $"Profile {profile}", Subjects(files), page.Finish());
    }
}
