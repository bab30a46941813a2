using System.Text;

namespace Crosswalk.Tests.Marc;

public class MailedTextTests
{
    private const string One = "=LDR  00000nam a2200000 i 4500\n=001  1\n=245  10$aSalt roads\n=650  \\0$aSalt\n=500  \\\\$aA  note\n";
    private const string Two = One + "\n" + One;

    [Theory]
    [InlineData("   ", "  ", "\n")]
    [InlineData("\t", "  ", "\r\n")]
    [InlineData("> ", "  ", "\n")]
    [InlineData(">> > ", "\u00A0 ", "\n")]
    [InlineData("\u00A0\u00A0", "\u00A0\u00A0", "\n")]
    [InlineData("", " \u00A0", "\n\u00A0\n")]
    [InlineData("", "  ", "\r\n\r\n")]
    [InlineData("> ", "  ", "\n>\n")]
    public void The_layout_of_a_mail_changes_no_record(string margin, string twoSpaces, string lineEnd)
    {
        var mail = string.Concat(Two.Split('\n').Select(line => margin + line.Replace("  ", twoSpaces) + lineEnd));

        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Latin1 })
        {
            Written(Bytes.Read(encoding.GetBytes(mail))).ShouldBe(Written(Bytes.Read(Two)));
        }
    }

    [Fact]
    public void A_no_break_space_of_the_author_stays() =>
        Written(Bytes.Read(One.Replace("Salt roads", "Sel\u00A0: routes").Replace("  ", "\u00A0 "))).ShouldContain("$aSel\u00A0: routes");

    [Theory]
    [InlineData("=LDR")]
    [InlineData("=001")]
    [InlineData("=650")]
    public void A_line_that_has_lost_its_sign_is_a_field_and_is_reported(string start)
    {
        var read = Bytes.Read(One + One.Replace(start, start[1..]));

        Written(read).ShouldBe(Written(Bytes.Read(Two)));
        read[1].Findings.Single().Message.ShouldStartWith("A line has no =");
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\n>\n")]
    public void A_wrapped_line_is_joined_and_is_reported(string lineEnd)
    {
        var mail = string.Concat(One.Replace("Salt roads", "Salt in\n245 pages").Split('\n').Select(line => $"> {line}{lineEnd}"));

        var read = Bytes.Read(mail);

        Written(read).ShouldContain("=245  10$aSalt in 245 pages\n=650");
        read.Single().Findings.Single().Value.ShouldBe("245 pages");
    }

    [Fact]
    public void The_words_around_the_records_are_skipped_and_reported()
    {
        var read = Bytes.Read($"Hello,\n\n{Two.Replace("\n", "\n\n")}Yours,\nAnn\n");

        Written(read).ShouldBe(Written(Bytes.Read(Two)));
        read.SelectMany(result => result.Findings).Select(finding => finding.Value).ShouldBe(["Hello,", "Yours,\nAnn"]);
    }

    [Theory]
    [InlineData(One + "\n=001  2\n=245  10$aTides\n")]
    [InlineData(One + "\n=245  10$aTides\n")]
    [InlineData("=245  10$aSalt\n\n=245  10$aTides\n")]
    [InlineData("=001  1\n\n=245  10$aSalt\n\n=001  2\n\n=245  10$aTides\n")]
    public void A_record_with_no_leader_is_not_joined_to_the_one_before(string text) => Bytes.Read(text).Count.ShouldBe(2);

    private static string Written(List<ReadResult> read) =>
        Bytes.Text(MarcFormat.Mrk, read.Select(result => result.Record.ShouldNotBeNull()));
}
