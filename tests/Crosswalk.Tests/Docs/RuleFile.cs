using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Tests.Docs;

/// <summary>A built-in YAML file with the rules that it defines, named for the crosswalk's pages.</summary>
internal sealed class RuleFile
{
    private RuleFile(MappingFile source, Rulebook loaded)
    {
        Source = source;
        Kind = Enum.Parse<RecordKind>(source.Document["kind"]?.Text ?? nameof(RecordKind.Bibliographic), ignoreCase: true);
        Rulebook = loaded.For(Kind);
        Rules = [.. Rulebook.Rules.Where(rule => rule.Location.File == source.Path)];
    }

    public MappingFile Source { get; }

    public RecordKind Kind { get; }

    public Rulebook Rulebook { get; }

    public List<Rule> Rules { get; }

    public string About => Source.Document["about"]?.Text ?? "";

    /// <summary>As in "2XX title".</summary>
    public string Title => Source.Stem.Replace('-', ' ').Replace("xx", "XX");

    /// <summary>The title without its tags.</summary>
    public string Subject => HasTags ? Title[(Title.IndexOf(' ') + 1)..] : Title;

    /// <summary>8XX for both 8xx-source.yaml and 822-equivalents.yaml.</summary>
    public string Block => HasTags ? $"{Title[0]}XX" : "other";

    private bool HasTags => char.IsAsciiDigit(Title[0]);

    public static List<RuleFile> All(IEnumerable<MappingFile> files, Rulebook loaded) =>
        [.. files.Where(file => MappingFile.IsYaml(file.Path)).Select(file => new RuleFile(file, loaded))];
}
