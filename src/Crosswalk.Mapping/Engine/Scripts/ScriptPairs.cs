using System.Globalization;
using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Engine.Scripts;

/// <summary>Finds which source fields are one field in two scripts.</summary>
internal sealed class ScriptPairs(ConversionContext context)
{
    /// <summary>The link number of a field that has no partner.</summary>
    public const int Unlinked = 0;

    private readonly Dictionary<(int Tag, int Number), List<int>> _groups = [];
    private readonly Dictionary<int, Pairing> _pairings = [];
    private readonly Dictionary<int, int> _firstTagByNumber = [];
    private bool? _isRomanised;
    private List<Script>? _shownScripts;

    private ScriptLinking Linking => context.SourceFormat.Scripts;

    private Script[] Scripts => context.Rulebook.Scripts;

    public ScriptRole RoleOf(int field) => _pairings.Count == 0 ? ScriptRole.None : PairingOf(field).Role;

    /// <summary>The field's own tag, or the one that it stands for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TagNumberOf(int field) =>
        RoleOf(field) == ScriptRole.None ? context.Ledger.Fields[field].TagNumber : PairingOf(field).Tag;

    public List<int> FollowersOf(int field) => _pairings[field].Followers;

    /// <summary>UNIMARC may reuse a link number under each tag; MARC 21 may not, so only the first tag keeps it.</summary>
    public int OwnNumberOf(int field)
    {
        var pairing = _pairings[field];
        return _firstTagByNumber.GetValueOrDefault(pairing.Number) == pairing.Tag ? pairing.Number : Unlinked;
    }

    public bool IsNumberUsed(int number) => _firstTagByNumber.ContainsKey(number);

    /// <summary>Pairs the fields of the record that is being converted.</summary>
    public void Find()
    {
        _groups.Clear();
        _pairings.Clear();
        _firstTagByNumber.Clear();
        _isRomanised = null;
        _shownScripts = null;
        var fields = context.Ledger.Fields;
        var linking = Linking;
        for (var i = 0; i < fields.Length; i++)
        {
            if (fields[i] is DataField field && NamesScript(field, linking) && KeyOf(field) is { } key)
            {
                _firstTagByNumber.TryAdd(key.Number, key.Tag);
                _groups.TryAdd(key, []);
                _groups[key].Add(i);
            }
        }

        foreach (var ((tag, number), group) in _groups)
        {
            AssignRoles(tag, number, group);
        }

        if (linking.AlternateTag < 0 && context.SourceFormat.Headings.Length > 0)
        {
            PairHeadings();
        }
    }

    /// <summary>The script that a UNIMARC field names, or else the one that its text shows.</summary>
    public Script ScriptOf(int index)
    {
        if (context.Ledger.Fields[index] is not DataField field)
        {
            return Scripts[0];
        }

        return NamedIn(field) ?? InThisRecord(ShownBy(field));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool NamesScript(DataField field, ScriptLinking linking)
    {
        foreach (var subfield in field.Subfields.AsSpan())
        {
            if (subfield.Code == linking.Link || subfield.Code == linking.Code)
            {
                return !linking.Except.AsSpan().Contains(field.TagNumber);
            }
        }

        return false;
    }

    private static int NumberIn(ReadOnlySpan<char> link)
    {
        var end = link.IndexOfAnyExceptInRange('0', '9');
        var digits = end >= 0 ? link[..end] : link;
        return digits.Length is > 0 and < 5 ? int.Parse(digits, CultureInfo.InvariantCulture) : -1;
    }

    private Pairing PairingOf(int field) => _pairings.TryGetValue(field, out var pairing) ? pairing : default;

    private Script? NamedIn(DataField field) => Script.Named(Scripts, Linking.CodeForm.Read(field.GetValue(Linking.Code)));

    private Script InThisRecord(Script shown)
    {
        if (shown.YieldsTo.Length == 0)
        {
            return shown;
        }

        _shownScripts ??= [.. context.Ledger.Fields.ToArray().OfType<DataField>().Select(ShownBy).Distinct()];
        return _shownScripts.Find(other => shown.YieldsTo.Contains(other.Codes.Unimarc)) ?? shown;
    }

    private Script ShownBy(DataField field) => Script.ShownBy(Scripts, field);

    /// <summary>A record has one heading, so a repeated one is another form of it, linked or not.</summary>
    private void PairHeadings()
    {
        var fields = context.Ledger.Fields;
        List<int> forms = [];
        for (var i = 0; i < fields.Length; i++)
        {
            if (context.SourceFormat.IsHeading(fields[i]) && (forms.Count == 0 || fields[i].Tag == fields[forms[0]].Tag))
            {
                forms.Add(i);
            }
        }

        if (forms.Count > 1)
        {
            var partner = PartnerIn(forms);
            var number = _pairings.TryGetValue(partner, out var linked) ? linked.Number : Unlinked;
            forms.Remove(partner);
            Pair(partner, forms, fields[partner].TagNumber, number);
        }
    }

    // MARC 21 writes "245-01/(N", and UNIMARC "a01", whose letter says that the link is one of scripts.
    private (int Tag, int Number)? KeyOf(DataField field)
    {
        var link = field.GetValue(Linking.Link).AsSpan().Trim("\u200E\u200F ");
        if (Linking.AlternateTag < 0)
        {
            // A tag may follow the two digits. Anything shorter is a number past 99.
            const int WithTag = 6;
            var digits = link.Length >= WithTag ? link[1..3] : link[Math.Min(link.Length, 1)..];
            return (field.TagNumber, link is ['a', ..] ? Math.Max(NumberIn(digits), Unlinked) : Unlinked);
        }

        if (link is not [_, _, _, '-', ..])
        {
            return null;
        }

        var named = Tags.Number(link);
        var number = NumberIn(link[4..]);
        if (number < 0 || named is < 10 or >= Tags.Alphabetic)
        {
            return null;
        }

        return (field.TagNumber == Linking.AlternateTag ? named : field.TagNumber, number);
    }

    private bool IsAlternate(int index) => context.Ledger.Fields[index].TagNumber == Linking.AlternateTag;

    private void AssignRoles(int tag, int number, List<int> group)
    {
        var partner = number == Unlinked ? -1 : PartnerIn(group);
        if (partner >= 0)
        {
            var followers = group.FindAll(i => i != partner && (Linking.AlternateTag < 0 || IsAlternate(i)));
            if (followers.Count > 0)
            {
                Pair(partner, followers, tag, number);
                return;
            }
        }
        else if (SoleUnlinkedField(tag) is >= 0 and var sole)
        {
            Pair(sole, group, tag, number);
            return;
        }

        foreach (var i in group.Where(i => IsOrphan(i, number)))
        {
            _pairings[i] = new Pairing(ScriptRole.Orphan, tag, Unlinked, []);
        }
    }

    /// <summary>The field that stays in the regular tag, or -1.</summary>
    private int PartnerIn(List<int> group) => Linking.AlternateTag >= 0
        ? group.FirstOrDefault(i => !IsAlternate(i), -1)
        : group.FirstOrDefault(i => ScriptOf(i) == Scripts[0], group[0]);

    private void Pair(int partner, List<int> followers, int tag, int number)
    {
        _pairings[partner] = new Pairing(ScriptRole.Partner, tag, number, followers);
        foreach (var follower in followers)
        {
            _pairings[follower] = new Pairing(ScriptRole.Follower, tag, number, []);
        }
    }

    // A field that may not repeat has its other script in an alternate field, even one whose link is missing or has the wrong number.
    private int SoleUnlinkedField(int tag)
    {
        if (Linking.AlternateTag < 0 || context.SourceFormat[tag].IsRepeatable)
        {
            return -1;
        }

        var fields = context.Ledger.Fields;
        for (var i = 0; i < fields.Length; i++)
        {
            if (fields[i].TagNumber == tag)
            {
                return fields[i] is DataField field && RoleOf(i) == ScriptRole.None && !SharesLink(field) ? i : -1;
            }
        }

        return -1;
    }

    private bool SharesLink(DataField field) => KeyOf(field) is { } key && _groups.GetValueOrDefault(key) is { Count: > 1 };

    // A lone UNIMARC field is set aside as the other script only if it says so, in a record that is otherwise romanised.
    private bool IsOrphan(int index, int number)
    {
        if (Linking.AlternateTag >= 0)
        {
            return IsAlternate(index);
        }

        var named = NamedIn((DataField)context.Ledger.Fields[index]);
        if (number != Unlinked || named is null || ReferenceEquals(named, Scripts[0]))
        {
            return false;
        }

        _isRomanised ??= HasRegularForm(Linking.TitleTag);
        return _isRomanised.Value;
    }

    private bool HasRegularForm(int tag)
    {
        for (var i = 0; i < context.Ledger.Count; i++)
        {
            if (context.Ledger.Fields[i].TagNumber == tag && ScriptOf(i) == Scripts[0])
            {
                return true;
            }
        }

        return false;
    }

    private readonly record struct Pairing(ScriptRole Role, int Tag, int Number, List<int> Followers);
}
