using static Crosswalk.Tests.Lossless.Trips;

namespace Crosswalk.Tests.Lossless;

public class PartnerEditTests
{
    private static readonly MarcRecord OldBook = Records.Marc21("008 100214k17001799gw#|||||||||||||||||lat|d", "040 ##$aDLC$beng$cDLC");

    [Fact]
    public void An_edit_wins_and_spoils_only_its_own_original()
    {
        var home = Plain.Across(Sent.Edited("650", "Cafés", "Bistrots"));

        home.Record.Lines().ShouldBe(Source.Lines().Select(line => line.Replace("$311$aCafés", "$aBistrots")));
        home.Discarded().ShouldBe(["606 ##$311$aCafés$2rameau"]);
    }

    [Fact]
    public void An_edited_field_is_converted_with_the_options_of_the_way_out()
    {
        var sent = new Converter(new() { Lossless = true, AuthorityPrefix = "FrPBN" }).Across(Source).Record;

        var home = Plain.Across(sent.Edited("650", "Cafés", "Bistrots"));

        ((DataField)home.Record.GetFields("606").First()).Subfields.ShouldBe(
            [new('3', "11"), new('a', "Bistrots"), new('2', "rameau")],
            ignoreOrder: true);
    }

    [Fact]
    public void A_deleted_field_stays_deleted_and_an_added_one_is_converted()
    {
        var home = Plain.Across(Sent.Without("246").Plus("500 ##$aSigned."));

        home.Record.Lines().ShouldBe(Source.Without("517").Plus("300 ##$aSigned").Lines());
        home.Discarded().ShouldBe(["517 1#$a\u0098Les \u009Ccafés"]);
    }

    [Fact]
    public void A_deleted_subfield_stays_deleted_even_if_the_way_back_ignores_it()
    {
        var sent = Send(Records.Marc21("700 1#$aMoss, Ida.$0123456"));
        var name = sent.Fields.OfType<DataField>().Single(field => field.GetValue('3') is not null);
        var edited = name.With(name.Subfields.RemoveAll(subfield => subfield.Code == '3'));

        var home = Plain.Across(sent.With(sent.Fields.Replace(name, edited)));

        home.Record.Lines("700").ShouldBe(["700 1#$aMoss, Ida."]);
        home.Discarded().ShouldBe(["700 1#$aMoss, Ida.$0123456"]);
    }

    [Fact]
    public void Of_two_fields_that_were_sent_alike_one_can_be_deleted()
    {
        var sent = Send(Records.Unimarc("995 ##$bMAIN", "995 ##$bMAIN"));

        var home = Plain.Across(sent.With(sent.Fields.RemoveAt(sent.IndexOf("995"))));

        home.Record.Lines("995").ShouldBe(["995 ##$bMAIN"]);
        home.Discarded().ShouldBe(["995 ##$bMAIN"]);
    }

    [Fact]
    public void Deleting_a_field_that_two_became_discards_both()
    {
        var sent = Send(Records.Unimarc("606 ##$31$aSalt", "606 ##$32$aSalt"));

        Plain.Across(sent.Without("650")).Discarded().ShouldBe(["606 ##$31$aSalt", "606 ##$32$aSalt"]);
    }

    [Fact]
    public void An_added_copy_of_a_field_leaves_the_originals_alone() =>
        Plain.Across(Sent.Plus("650 #7$aCafés.$2ram")).Record.Lines("606")
            .ShouldBe(["606 ##$311$aCafés$2rameau", "606 ##$312$aÉté$2rameau", "606 ##$aCafés$2rameau"]);

    [Fact]
    public void A_fix_is_not_reported_for_a_field_that_is_restored()
    {
        var withoutTitle = new Converter(new() { Lossless = true }).Across(Records.Unimarc("452 #1$x1234-5679")).Record;

        Plain.Across(withoutTitle.Plus("500 ##$aAdded.")).Findings.Brief("776").ShouldBeEmpty();
    }

    [Fact]
    public void An_edit_to_one_part_of_a_shared_field_spares_the_originals_of_the_rest()
    {
        var edited = Sent.Edited("008", "s2020", "s2021");

        var home = Plain.Across(edited).Record;

        home.Without("100").Lines().ShouldBe(Source.Without("100").Lines());
        home.Lines("100").Single().ShouldContain("d2021");
    }

    [Fact]
    public void A_modifying_agency_joins_the_original_one()
    {
        var agencies = (DataField)Sent.GetFields("040").Single();
        var edited = Sent.With(Sent.Fields.Replace(agencies, agencies.With(agencies.Subfields.Add(new Subfield('d', "OCL")))));

        var home = Plain.Across(edited);

        home.Record.Lines("801").ShouldBe(["801 #0$aFR$bBNF$c20260101", "801 #2$aUS$bOCL"]);
        home.Discarded().ShouldBeEmpty();
    }

    [Fact]
    public void An_added_801_leaves_008_alone_and_joins_040()
    {
        var home = Plain.Across(Send(OldBook).Plus("801 #2$aFR$bPARTNER$c20270101"));

        home.Record.Lines("008", "040").ShouldBe([OldBook.Lines("008")[0], "040 ##$aDLC$beng$cDLC$dPARTNER"]);
        home.Discarded().ShouldBeEmpty();
    }

    [Fact]
    public void An_edited_code_changes_only_its_own_positions_of_008() =>
        Plain.Across(Send(OldBook).Edited("102", "DE", "FR")).Record.Lines("008")
            .ShouldBe(["008 100214k17001799fr#|||||||||||||||||lat|d"]);

    [Fact]
    public void An_added_code_fills_positions_that_were_not_coded()
    {
        var sent = Send(Records.Marc21("008 100214s2020####||||||||||||||||||||lat|d"));

        Plain.Across(sent.Plus("102 ##$aFR")).Record.Lines("008").ShouldBe(["008 100214s2020####fr#|||||||||||||||||lat|d"]);
    }

    [Fact]
    public void An_added_code_that_an_original_has_no_room_for_is_reported()
    {
        var source = Records.Marc21("008 100214s2020####zzz|||||||||||||||||lat|d");

        var home = Plain.Across(Send(source).Plus("102 ##$aFR"));

        home.Record.Lines("008").ShouldBe(source.Lines("008"));
        home.Findings.Brief("102").ShouldBe(["102 field dropped not-repeatable"]);
    }

    [Fact]
    public void A_field_keeps_its_link_to_the_other_script_when_it_is_edited()
    {
        var source = Records.Marc21("245 00$6880-07$aVishnevyi sad.", "880 00$6245-07/(N$aВишневый сад.");

        var home = Plain.Across(Send(source).Edited("200", "Vishnevyi", "Vishnevyj"));

        home.Record.Lines("245", "880").ShouldBe(["245 00$6880-07$aVishnevyj sad.", "880 00$6245-07/(N$aВишневый сад."]);
    }

    [Fact]
    public void A_rewritten_001_003_and_005_leave_the_rest_restored()
    {
        var rewritten = Sent.Without("001").Plus("001 p77").Plus("003 PARTNER").Plus("005 20270101120000.0");

        var home = Plain.Across(rewritten).Record;

        home.Lines("001", "005").ShouldBe(["001 p77", "005 20270101120000.0"]);
        Source.Without("001").Lines().ShouldBeSubsetOf(home.Lines());
    }

    [Fact]
    public void A_leader_code_that_the_partner_changed_stands()
    {
        var source = new MarcRecord(Dialect.Unimarc, Source.Leader.With(5, 'o').With(8, '0'), Source.Fields);

        var home = Plain.Across(Send(source).Deleted());

        (home.Record.Leader.Status, home.Record.Leader.Text[8]).ShouldBe(('d', '0'));
        home.Discarded().ShouldBe(["LDR/05 o"]);
    }

    [Theory]
    [InlineData(Dialect.Unimarc)]
    [InlineData(Dialect.Marc21)]
    public void Whatever_field_is_deleted_each_original_is_restored_or_reported(Dialect from) =>
        Generated.Catalogued(from).ForAll(400, source =>
        {
            var sent = Send(source);
            var content = sent.Fields.Where(field => !field.Body.Contains("crosswalk/")).ToList();

            var home = Plain.Across(sent.With(sent.Fields.Remove(content[source.Fields.Length % content.Count])));

            var accounted = home.Record.Fields.Select(field => field.ToString()).Concat(home.Discarded());
            source.Fields.Select(field => field.ToString()).ShouldBeSubsetOf(accounted);
        });
}
