using static Crosswalk.Tests.Lossless.Trips;

namespace Crosswalk.Tests.Lossless;

public class OtherRecordTests
{
    private static readonly MarcRecord Renumbered = Sent.Without("001").Plus("001 p77");

    [Fact]
    public void A_copy_with_another_number_and_title_gets_no_original()
    {
        var copy = Renumbered.Edited("245", "café", "thé");

        var home = Plain.Across(copy);

        home.Record.Content().ShouldBe(Plain.Across(copy.Without("886")).Record.Content());
        home.Discarded().ShouldContain("606 ##$311$aCafés$2rameau");
    }

    [Fact]
    public void So_does_one_in_unimarc()
    {
        var sent = Send(Records.Marc21("245 00$aSalt.", "700 1#$aMoss, Ida.$0123456"));

        var home = Plain.Across(sent.Without("001").Plus("001 p77").Edited("200", "Salt", "Tides"));

        home.Record.Lines("700").Single().ShouldNotContain("123456");
        home.Discarded().ShouldContain("700 1#$aMoss, Ida.$0123456");
    }

    [Fact]
    public void Another_book_with_the_same_title_gets_no_original()
    {
        var other = Send(Records.Unimarc("200 1#$a{Le }café", "606 ##$aCommerce$2rameau")).Without("001").Plus("001 p77").Without("886");

        var home = Plain.Across(other.With(other.Fields.AddRange(Sent.GetFields("886"))));

        home.Discarded().ShouldContain("606 ##$311$aCafés$2rameau");
    }

    [Fact]
    public void A_copy_with_another_subtitle_gets_no_original() =>
        Plain.Across(Renumbered.Edited("245", "été", "hiver")).Discarded().ShouldContain("606 ##$311$aCafés$2rameau");

    [Fact]
    public void A_renumbered_record_that_has_lost_its_punctuation_is_still_restored() =>
        Plain.Across(Renumbered.Edited("245", " :", "")).Record.Lines("606").ShouldBe(Source.Lines("606"));

    [Fact]
    public void So_is_one_with_many_fields_that_share_subfields()
    {
        var source = Records.Unimarc([.. Enumerable.Range(1, 60).Select(n => $"606 ##$3{n}$aTopic {n}$xHistoire$yFrance$2rameau")]);
        var unpunctuated = Send(source).Without("001").Plus("001 p77").MapText(text => text.TrimEnd('.'));

        Plain.Across(unpunctuated).Record.Lines("606").ShouldBe(source.Lines("606"));
    }

    [Fact]
    public void A_record_that_keeps_its_number_is_restored_under_another_title() =>
        Plain.Across(Sent.Edited("245", "café", "thé")).Record.Lines("606").ShouldBe(Source.Lines("606"));
}
