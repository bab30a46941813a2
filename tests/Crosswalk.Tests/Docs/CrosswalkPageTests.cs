using System.Text.RegularExpressions;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Tests.Docs;

public partial class CrosswalkPageTests
{
    private const string Opening = """
        # The crosswalk

        These pages list every built-in rule, in the order in which the rules are tried. They are generated from the files in
        [mappings/](../mappings). To look up one field, with all its rows in one place, ask the program:

        ```sh
        crosswalk mappings show 512 --from unimarc
        ```

        UNIMARC is always on the left. A rule with ↔ runs both ways, one with → runs only to MARC 21, and one with ← only to UNIMARC.
        The same arrows stand in a rule's table, which has a row for each subfield, indicator or coded position.
        `#` is a blank, and `$1200` is an embedded 200. The conditions that have names are explained at the foot of each page.

        Rows that several rules share stand once, in a template to which those rules link. What a rule says itself comes before what its
        templates say. A row applies only where both fields have its subfields, and a code has no name beside it where the fields that
        share the row call it by different names. A link or a heading is made of parts, each of which takes one embedded field or one
        run of subfields. Of the parts under one heading, the first that fits is used.

        The blocks are those of UNIMARC, and the code tables are in [mappings/codes](../mappings/codes).
        """;

    private static readonly List<CrosswalkPage> Pages = CrosswalkPage.All();

    [Fact]
    public void The_index_leads_to_every_page()
    {
        var sections = Pages.GroupBy(page => page.Section).SelectMany(pages => new[]
        {
            $"## {pages.Key}",
            Page.Table(["Page", "What it covers"], pages.Select(page => page.IndexRow)),
        });

        Page.ShouldBeCurrent("docs/crosswalk.md", [Opening, .. sections]);
    }

    [Fact]
    public void The_pages_are_those_of_the_rules_and_no_others()
    {
        var folder = Repository.At(CrosswalkPage.Folder);
        if (Page.IsUpdating)
        {
            Directory.CreateDirectory(folder);
            StalePages(folder).ForEach(File.Delete);
        }

        Pages.ForEach(page => Page.ShouldBeCurrent(page.FilePath, page.Paragraphs));
        StalePages(folder).ShouldBeEmpty("No rule file is behind these pages. Run the tests with CROSSWALK_UPDATE_DOCS=1.");
    }

    [Fact]
    public void No_line_is_too_long_to_read() =>
        Pages.SelectMany(LinesOf).Where(line => line.Length > CrosswalkPageLayout.LongestLine).ShouldBeEmpty();

    [Fact]
    public void Every_link_to_a_template_or_part_finds_its_heading()
    {
        var headings = Pages.SelectMany(page => LinesOf(page)
            .Where(line => line.StartsWith("## ", StringComparison.Ordinal))
            .Select(line => $"{page.Name}.md#{line[3..].ToLowerInvariant().Replace(' ', '-')}"));
        var links = Pages.SelectMany(LinesOf).SelectMany(line => LinkToHeading().Matches(line)).Select(link => link.Value).ToList();

        links.ShouldContain("bibliographic-templates.md#link");
        links.Except(headings).ShouldBeEmpty();
    }

    [Fact]
    public void Shared_rows_stand_once_with_their_names()
    {
        const string Row = @"| \$e (Other title information) | ↔ | \$b (Remainder of title) | after "" :"" |";

        var variantTitles = TextOf("bibliographic-5xx").Split("### ");

        variantTitles.Single(rule => rule.Contains("`cover-title`")).ShouldNotContain("|");
        variantTitles.Single(rule => rule.Contains("`cover-title`")).ShouldStartWith("512 (Cover title) ↔ 246 (Varying form of title)");
        TextOf("bibliographic-templates").ShouldContain(Row);
    }

    [Fact]
    public void Every_template_says_what_it_is_about()
    {
        var files = BuiltInFiles.Current.Defaults.Concat(BuiltInFiles.Current.ProfileNames.SelectMany(BuiltInFiles.Current.Profile));
        var templates = files.Where(file => MappingFile.IsYaml(file.Path)).SelectMany(file => file.Document.Named("templates")).ToList();

        templates.ShouldNotBeEmpty();
        templates.Where(template => string.IsNullOrWhiteSpace(template.Value.AsMap()["about"]?.Text))
            .Select(template => $"{template.Key.Location} {template.Key.Text}")
            .Distinct()
            .ShouldBeEmpty();
    }

    private static string TextOf(string name) => string.Join('\n', LinesOf(Pages.Single(page => page.Name == name)));

    private static IEnumerable<string> LinesOf(CrosswalkPage page) => page.Paragraphs.SelectMany(paragraph => paragraph.Split('\n'));

    [GeneratedRegex(@"(?<=\]\()[a-z-]+\.md#[^)]+")]
    private static partial Regex LinkToHeading();

    private static List<string> StalePages(string folder) =>
        [.. Directory.GetFiles(folder, "*.md").Except(Pages.Select(page => Repository.At(page.FilePath)))];
}
