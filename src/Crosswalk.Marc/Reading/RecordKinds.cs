namespace Crosswalk.Marc.Reading;

/// <summary>Knows a record's kind by its fields, and by its leader only where they leave it open.</summary>
internal static class RecordKinds
{
    public static RecordKind Of(MarcRecord record)
    {
        if (IsDanMarc(record))
        {
            return RecordKind.Other;
        }

        return ByFields(record) ?? ByLeader(record);
    }

    /// <summary>For a record of a kind that was not asked for.</summary>
    public static Finding Rejection(MarcRecord record)
    {
        Phrase words = record.Kind switch
        {
            RecordKind.Bibliographic => new("reading.bibliographic-record"),
            RecordKind.Authority => new("reading.authority-record"),
            RecordKind.Holdings => new("reading.holdings-record"),
            _ when IsDanMarc(record) => new("reading.danmarc-record"),
            _ when record.Leader.Type == 'q' => new("reading.community-record"),
            _ => new("reading.classification-record"),
        };
        return Finding.Rejected(record.Kind == RecordKind.Bibliographic ? FileReasons.NotAuthority : FileReasons.NotBibliographic, words);
    }

    // danMARC has MARC 21's tags, but subfields even in its control fields, and 00 as their indicators.
    private static bool IsDanMarc(MarcRecord record)
    {
        var signs = 0;
        foreach (var field in record.Fields)
        {
            if (field.TagNumber is 1 or 4 or 8 or 9 && field is DataField data)
            {
                signs += data is { TagNumber: 1, Indicator1: '0', Indicator2: '0' } ? 2 : 1;
            }
        }

        return signs > 1 && !Has(record, 200) && FixedData(record).Length == 0;
    }

    private static RecordKind? ByFields(MarcRecord record)
    {
        // A title alone proves little: UNIMARC's 200 and 245 are also the headings of authority records.
        var isUnimarc = record.Dialect == Dialect.Unimarc;
        if (isUnimarc ? Has(record, 200) && Has(record, 210, 214, 215) : Has(record, 245) && Has(record, 260, 264, 300))
        {
            return RecordKind.Bibliographic;
        }

        var hasTitle = Has(record, 200, 245);
        if (!hasTitle && HasHoldingsFields(record))
        {
            return RecordKind.Holdings;
        }

        var isAuthority = isUnimarc ? HasUnimarcAuthorityCodes(record) : !hasTitle && HasMarc21AuthorityFields(record);
        return isAuthority ? RecordKind.Authority : null;
    }

    private static RecordKind ByLeader(MarcRecord record) => record.Leader.Type switch
    {
        'z' => RecordKind.Authority,
        'x' or 'y' when record.Dialect == Dialect.Unimarc && !Has(record, 852) => RecordKind.Authority,
        'x' or 'y' when !Has(record, 8, 852) && HasUnimarcHeading(record) => RecordKind.Authority,
        'u' or 'v' or 'x' or 'y' => RecordKind.Holdings,
        'q' or 'w' => RecordKind.Other,
        ' ' or '|' => WithoutType(record),
        _ => RecordKind.Bibliographic,
    };

    private static RecordKind WithoutType(MarcRecord record)
    {
        // A title has its first indicator, and a person's name only its second.
        if (record.First("200") is DataField heading)
        {
            var isName = heading is { Indicator1: ' ', Indicator2: '0' or '1' } && !Has(record, 700, 701, 702, 710);
            return isName ? RecordKind.Authority : RecordKind.Bibliographic;
        }

        if (Has(record, 245) || FixedData(record) is [_, _, _, _, _, _, _, >= '1' and <= '2', ..])
        {
            return RecordKind.Bibliographic;
        }

        if (Has(record, 852))
        {
            return RecordKind.Holdings;
        }

        var hasHeading = record.Dialect == Dialect.Unimarc ? HasUnimarcHeading(record) : Has(record, 100, 110, 111, 130);
        return hasHeading ? RecordKind.Authority : RecordKind.Bibliographic;
    }

    // The 004 links to a bibliographic record. The 008 of MARC 21 holdings has 32 characters.
    private static bool HasHoldingsFields(MarcRecord record) =>
        Has(record, 252, 853, 863) || (Has(record, 256, 852, 866) && (Has(record, 4) || FixedData(record).Length == 32));

    // Where a book's 100 has a date, an authority's has the heading's status and a language.
    private static bool HasUnimarcAuthorityCodes(MarcRecord record)
    {
        var coded = (record.First("100") as DataField)?.GetValue('a') ?? "";
        var hasLanguage = coded is [_, _, _, _, _, _, _, _, 'a' or 'c' or 'x', >= 'a' and <= 'z', >= 'a' and <= 'z', >= 'a' and <= 'z', ..]
            && coded.AsSpan(9, 3).ContainsAnyExcept(coded[9]);
        return (hasLanguage || Has(record, 152)) && HasUnimarcHeading(record);
    }

    // Where a book's 008 has a date, an authority's has the kind of record.
    private static bool HasMarc21AuthorityFields(MarcRecord record)
    {
        var hasKindCode = FixedData(record) is [_, _, _, _, _, _, _, _, _, >= 'a' and <= 'g', ..];
        return Has(record, 147, 148, 150, 151, 155, 162, 180, 181, 182, 185)
            || (Has(record, 100, 110, 111, 130) && (hasKindCode || Has(record, 667, 670, 675, 678)));
    }

    private static bool HasUnimarcHeading(MarcRecord record) =>
        Has(record, 200, 210, 215, 216, 217, 220, 223, 230, 231, 232, 235, 240, 241, 242, 243, 245, 250, 260, 280);

    private static string FixedData(MarcRecord record) => (record.First("008") as ControlField)?.Data ?? "";

    private static bool Has(MarcRecord record, params ReadOnlySpan<int> tags)
    {
        foreach (var field in record.Fields)
        {
            foreach (var tag in tags)
            {
                if (field.TagNumber == tag)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
