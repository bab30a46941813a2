using System.Runtime.CompilerServices;

namespace Crosswalk.Marc.Reading;

/// <summary>Makes 24 usable characters of whatever stood in a record's leader.</summary>
internal static class LeaderRepair
{
    private const string DeletionTag = "DEL";

    /// <summary>A field 000 counts only where it can be the missing leader.</summary>
    public static bool IsLeaderField(string tag, string data, bool hasLeader)
    {
        if (tag is "000" or "00" or "0")
        {
            return !hasLeader && data.Length > LeaderLayout.BaseAddress;
        }

        return tag.Equals(Tags.Leader, StringComparison.OrdinalIgnoreCase) || tag.Equals("leader", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The leader proper, or else the one that was written as a control field.</summary>
    public static string? Choose(string? leader, string? field, List<Finding> findings)
    {
        if (field is null)
        {
            return leader;
        }

        if (string.IsNullOrWhiteSpace(leader))
        {
            findings.Add(Repaired(FileReasons.BadLeader, new("reading.leader-as-field"), field));
            return field;
        }

        findings.Add(Repaired(FileReasons.BadLeader, new("reading.second-leader"), field));
        return leader;
    }

    /// <summary>Alma and Aleph mark a deleted record with <c>DEL $aY</c>, and may leave its leader as it was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MarksDeletion(DataField field) =>
        field.TagNumber == Tags.Alphabetic
        && field.Tag.Equals(DeletionTag, StringComparison.OrdinalIgnoreCase)
        && field.GetValue('a')?.Trim() is "Y" or "y";

    public static Leader AsDeleted(Leader leader, List<Finding> findings)
    {
        if (leader.IsDeleted)
        {
            return leader;
        }

        findings.Add(Repaired(FileReasons.MarkedDeleted, new("reading.marked-deleted"), leader.Text));
        return leader.With(LeaderLayout.Status, 'd');
    }

    public static Leader Apply(string? found, Dialect dialect, List<Finding> findings)
    {
        var plain = dialect == Dialect.Marc21 ? "00000nam a2200000uu 4500" : "00000nam  22000003n 450 ";
        if (string.IsNullOrWhiteSpace(found))
        {
            findings.Add(Repaired(FileReasons.BadLeader, new("reading.no-leader"), ""));
            return new Leader(plain);
        }

        var text = found;
        if (found.Length != Leader.Length)
        {
            text = WithRightLength(found, plain);
            findings.Add(Repaired(FileReasons.BadLeader, new("reading.leader-length", found.Length, Leader.Length, text), found));
        }

        return new Leader(WithoutSigns(text, found, findings));
    }

    private static string WithRightLength(string text, string plain)
    {
        // Trimming takes the blanks of an unfilled length from the front, and those of UNIMARC from the end.
        if (IsTrimmedInFront(text))
        {
            text = plain[..LeaderLayout.NumberLength] + text;
        }

        if (text.Length > Leader.Length)
        {
            return text.TrimStart('\n', '\r', '\t').PadRight(Leader.Length)[..Leader.Length];
        }

        return text + plain[text.Length..];
    }

    private static bool IsTrimmedInFront(string text) =>
        text.Length < Leader.Length
        && text.IndexOf("22", StringComparison.Ordinal) == LeaderLayout.IndicatorCount - LeaderLayout.NumberLength
        && char.IsLetter(text[0]);

    private static string WithoutSigns(string text, string found, List<Finding> findings)
    {
        char[]? mended = null;
        var hasPlaceholder = false;
        var hasJunk = false;
        for (var i = 0; i < Leader.Length; i++)
        {
            if (text[i] is ' ' or '|' || char.IsAsciiLetterOrDigit(text[i]))
            {
                continue;
            }

            mended ??= text.ToCharArray();
            if (IsInLengthOrAddress(i))
            {
                mended[i] = '0';
                continue;
            }

            mended[i] = ' ';
            if (BlankPlaceholders.Contains(text[i]))
            {
                hasPlaceholder = true;
            }
            else
            {
                hasJunk = true;
            }
        }

        if (hasPlaceholder || hasJunk)
        {
            var reason = hasJunk ? FileReasons.BadLeader : FileReasons.BlankPlaceholder;
            findings.Add(Repaired(reason, new("reading.signs-in-leader"), found));
        }

        return mended is null ? text : new string(mended);
    }

    private static bool IsInLengthOrAddress(int position) =>
        position is < LeaderLayout.NumberLength or (>= LeaderLayout.BaseAddress and < LeaderLayout.EncodingLevel);

    private static Finding Repaired(string reason, Phrase words, string value) =>
        Finding.Repaired(reason, words) with { Tag = Tags.Leader, Occurrence = 1, Element = Finding.WholeField, Value = value };
}
