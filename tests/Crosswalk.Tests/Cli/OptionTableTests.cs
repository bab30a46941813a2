using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Tests.Cli;

public class OptionTableTests : Workspace
{
    [Theory]
    [InlineData("", "default options")]
    [InlineData("--to marc21 --threads 1", "default options")]
    [InlineData("--normalize NFD", "--normalize nfd")]
    [InlineData("--output-encoding marc-8 --output-format iso2709", "--output-format iso2709 --output-encoding marc-8")]
    [InlineData("--kind any --from unimarc --input-encoding latin-1", "--kind any --from unimarc --input-encoding latin-1")]
    [InlineData("--one-way --lossless --agency FrX --profile folio", "--profile folio --agency FrX --lossless --one-way")]
    public void A_report_names_the_options_that_shaped_the_result(string typed, string named)
    {
        Save("in.mrc", Records.Unimarc());

        Crosswalk($"convert @in.mrc -o @out.mrc --report @r.html {typed}").ShouldExit(0);

        Regex.Replace(File.ReadAllText(At("r.html")), "</?kbd>", "").ShouldContain($" · {named} · ", Case.Sensitive);
    }

    [Fact]
    public void Every_property_has_an_entry_that_reads_what_it_writes()
    {
        var options = new ConverterOptions();
        foreach (var option in OptionTable.All)
        {
            var value = option switch
            {
                { IsFlag: true } => "true",
                { Words: [.., var last] } => last,
                { ValueName: "set" } => "marc-8",
                _ => "7",
            };
            option.Get(options).ShouldBeEmpty(option.Name);
            options = option.Set(options, value);
            option.Get(options).ShouldBe([value], option.Name);
        }

        var properties = typeof(ConverterOptions).GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        var untouched = properties.Where(property => Equals(property.GetValue(options), property.GetValue(new ConverterOptions())));
        untouched.Select(property => property.Name).ShouldBe(["EqualityContract", "MappingTexts"], ignoreOrder: true);
    }

    [Fact]
    public void An_overlay_gives_only_the_options_that_are_left_open()
    {
        var overlay = new MappingText("o.yaml", "version: 1\noptions: { normalize: NFD, lossless: yes, agency: A, links: embedded }");

        var options = new Converter(new() { MappingTexts = [overlay], Lossless = false, Agency = "B" }).Options;

        (options.Normalization, options.Links).ShouldBe((NormalizationForm.FormD, LinkTechnique.Embedded));
        (options.Lossless, options.Agency).ShouldBe((false, "B"));
    }

    [Fact]
    public void A_value_with_no_word_is_refused_and_not_replaced_by_an_overlays()
    {
        var overlay = new MappingText("o.yaml", "version: 1\noptions: { normalize: nfd }");

        Should.Throw<ArgumentException>(() => new Converter(new() { MappingTexts = [overlay], Normalization = NormalizationForm.FormKC }));
    }
}
