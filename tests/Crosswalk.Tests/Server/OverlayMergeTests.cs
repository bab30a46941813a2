using Crosswalk.Server.Workbench;

namespace Crosswalk.Tests.Server;

public class OverlayMergeTests
{
    private const string Line = "{ tag: 700, why: b }";
    private const string Accept = $"accept:\n  - {Line}\n";

    [Theory]
    [InlineData("", $"version: 1\n{Accept}")]
    [InlineData("# mine", $"# mine\nversion: 1\n{Accept}")]
    [InlineData("version: 1", $"version: 1\n{Accept}")]
    [InlineData("version: 1\n# last\n", $"version: 1\n# last\n{Accept}")]
    [InlineData("---\nversion: 1\n...\n", $"---\nversion: 1\n{Accept}...\n")]
    [InlineData("  version: 1\n", $"  version: 1\n  accept:\n    - {Line}\n")]
    [InlineData("{ version: 1, about: 'a, b' }", $"version: 1\nabout: 'a, b'\n{Accept}")]
    [InlineData("rulez: 📚\n", $"rulez: 📚\n{Accept}")]
    public void A_key_that_is_missing_goes_at_the_end(string overlay, string expected) => Merge(overlay, Accept).ShouldBe(expected);

    [Theory]
    [InlineData("accept:\n  - a # one", $"accept:\n  - a # one\n  - {Line}\n")]
    [InlineData("accept:\n- a\n\n# Rules\nrules: []\n", $"accept:\n- a\n- {Line}\n\n# Rules\nrules: []\n")]
    [InlineData("accept:\n    -   tag: 1\n    # - old\nfix: []\n", $"accept:\n    -   tag: 1\n    # - old\n    - {Line}\nfix: []\n")]
    [InlineData("accept:\n  - why: |\n      a\n      # b\n", $"accept:\n  - why: |\n      a\n      # b\n  - {Line}\n")]
    [InlineData("'accept': &all\n - a\n", $"'accept': &all\n - a\n - {Line}\n")]
    [InlineData("accept: # none\nfix: []\n", $"accept: # none\n  - {Line}\nfix: []\n")]
    [InlineData("about: 📚\r\naccept:\r\n  - a\r\n", $"about: 📚\r\naccept:\r\n  - a\r\n  - {Line}\r\n")]
    public void An_entry_follows_the_last_of_its_list(string overlay, string expected) => Merge(overlay, Accept).ShouldBe(expected);

    [Theory]
    [InlineData("accept: []", "accept:")]
    [InlineData("about: 📚\naccept: [a, 'b, ] #', ] # mine", "about: 📚\naccept:\n  - a\n  - 'b, ] #' # mine")]
    [InlineData("accept: [ # all, [mine]\n  a, # one\n  # two\n  b\n ]", "accept: # all, [mine]\n  - a # one\n  # two\n  - b")]
    [InlineData("accept: { tag: \"801\", why: a }", "accept:\n  - { tag: \"801\", why: a }")]
    [InlineData("accept: { tag: 801,\n  why: a }", "accept:\n  - { tag: 801,\n    why: a }")]
    [InlineData("accept: # one\n    tag:\n      - 801\n    why: a # b", "accept: # one\n  - tag:\n      - 801\n    why: a # b")]
    public void A_list_in_brackets_or_a_single_entry_gets_a_line_for_each_and_keeps_its_comments(string overlay, string unfolded) =>
        Merge(overlay, Accept).ShouldBe($"{unfolded}\n  - {Line}\n");

    [Theory]
    [InlineData("include: pmb", "include: koha", "include:\n  - pmb\n  - koha\n")]
    [InlineData("version: 1\ninclude: koha", "version: 1\ninclude: koha", "version: 1\ninclude: koha\n")]
    [InlineData("accept: [{tag: '700', why: b}]", Accept, "accept: [{tag: '700', why: b}]\n")]
    [InlineData("options: { agency: Mine }", "options: { agency: FrPort }", "options: { agency: Mine }\n")]
    [InlineData("options: { agency: A }", "options: { relators: terms }", "options:\n  agency: A\n  relators: terms\n")]
    [InlineData("tables: { a: [1 <-> x] }", "tables:\n  a: [2 <-> y]", "tables:\n  a:\n    - 1 <-> x\n    - 2 <-> y\n")]
    [InlineData("rules:\n- a", "rules:\n  - id: b\n    # why\n    use: []", "rules:\n- a\n- id: b\n  # why\n  use: []\n")]
    public void Only_what_the_overlay_lacks_is_added(string overlay, string addition, string expected) =>
        Merge(overlay, addition).ShouldBe(expected);

    [Theory]
    [InlineData("version: 1\naccept:\n\t- a\n", "tab")]
    [InlineData("fix: &same [a]\naccept: *same\n", "alias")]
    [InlineData("fix: [&one a]\naccept: [b, *one]\n", "alias")]
    public void An_overlay_that_cannot_take_lines_safely_is_refused(string overlay, string cause) =>
        Should.Throw<MappingException>(() => Merge(overlay, Accept)).Message.ShouldContain(cause);

    private static string Merge(string overlay, string addition) =>
        OverlayMerge.Merge(new MappingText("local.yaml", overlay), new MappingText("addition.yaml", addition));
}
