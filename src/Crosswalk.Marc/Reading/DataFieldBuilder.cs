namespace Crosswalk.Marc.Reading;

/// <summary>Assembles one data field after another, and repairs their indicators and subfield codes.</summary>
internal sealed class DataFieldBuilder
{
    /// <summary>Stands for a subfield code that cannot be made out.</summary>
    private const char UnknownCode = '?';

    private readonly SubfieldList _subfields = new();
    private char _indicator1;
    private char _indicator2;
    private bool _hasReportedPlaceholder;
    private bool _hasReportedEmpty;
    private bool _hasUpperCaseCode;

    public string Tag { get; private set; } = "";

    /// <summary>Those of the field at hand.</summary>
    public List<Finding> Repairs { get; } = [];

    public void BeginRecord() => _hasReportedPlaceholder = false;

    public void Begin(string tag, ReadOnlySpan<char> head)
    {
        _subfields.Clear();
        Repairs.Clear();
        Tag = tag;
        _hasReportedEmpty = false;
        _hasUpperCaseCode = false;
        var holdsText = head.Length > 2 && head[2..].Trim().Length > 1;
        if (holdsText)
        {
            var hasIndicators = !char.IsLetter(head[0]) && !char.IsLetter(head[1]);
            var text = hasIndicators ? head[2..] : head;
            AddUncodedText(text.ToString());
            head = hasIndicators ? head[..2] : "  ";
        }
        else if (head.Length != 2)
        {
            RepairField(FileReasons.BadIndicator, new("reading.indicator-count"), Finding.WholeField, head.ToString());
        }

        _indicator1 = Indicator(head, 0);
        _indicator2 = Indicator(head, 1);
    }

    public void AddSubfield(ReadOnlySpan<char> code, string value)
    {
        if (value.Length > 0 && code is [> ' ' and <= '~' and not '$' and var single])
        {
            _hasUpperCaseCode |= char.IsAsciiLetterUpper(single);
            _subfields.Add(new Subfield(single, value));
        }
        else
        {
            RepairSubfield(code, value);
        }
    }

    /// <summary>Adds a subfield whose code is followed by its text, with nothing between them.</summary>
    public void AddSubfield(ReadOnlySpan<char> subfield, bool isUndecoded)
    {
        if (subfield is [< '\u0080', ..])
        {
            AddSubfield(subfield[..1], new string(subfield[1..]));
        }
        else if (MistypedCodes.AtStartOf(subfield, isUndecoded) is var (code, length))
        {
            AddMistyped(code, subfield[length..].ToString(), found: subfield.ToString());
        }
        else
        {
            RepairSubfield([], subfield.ToString());
        }
    }

    public void AddUncodedText(string text)
    {
        if (text.Trim().Length > 0)
        {
            RepairField(FileReasons.BadSubfieldCode, new("reading.no-subfield-code"), Finding.SubfieldElement('a'), text);
            _subfields.Add(new Subfield('a', text));
        }
    }

    /// <summary>Null if the field is empty.</summary>
    public DataField? End()
    {
        if (_hasUpperCaseCode)
        {
            LowerCodes();
        }

        return _subfields.Count == 0 ? null : new DataField(Tag, _indicator1, _indicator2, _subfields.ToImmutable());
    }

    private char Indicator(ReadOnlySpan<char> head, int index)
    {
        var value = index < head.Length ? head[index] : ' ';
        var isValid = value is ' ' or '|' || char.IsAsciiLetterOrDigit(value);
        return isValid ? value : RepairIndicator(value, index);
    }

    private char RepairIndicator(char value, int index)
    {
        if (!BlankPlaceholders.Contains(value))
        {
            RepairField(FileReasons.BadIndicator, new("reading.bad-indicator"), Finding.IndicatorElement(index), value.ToString());
        }
        else if (!_hasReportedPlaceholder)
        {
            _hasReportedPlaceholder = true;
            var words = new Phrase("reading.blank-indicator", value);
            RepairField(FileReasons.BlankPlaceholder, words, Finding.IndicatorElement(index), value.ToString());
        }

        return ' ';
    }

    private void RepairSubfield(ReadOnlySpan<char> code, string value)
    {
        if (value.Length > 0 && MistypedCodes.Meant(code) is { } meant)
        {
            AddMistyped(meant, value, found: $"{code}{value}");
        }
        else if (value.Length > 0)
        {
            var words = new Phrase("reading.bad-subfield-code", code.ToString(), UnknownCode);
            RepairField(FileReasons.BadSubfieldCode, words, Finding.SubfieldElement(UnknownCode), value);
            _subfields.Add(new Subfield(UnknownCode, value));
        }
        else if (!_hasReportedEmpty)
        {
            _hasReportedEmpty = true;
            RepairField(FileReasons.Empty, new("reading.empty-subfield"), $"${code}", "");
        }
    }

    private void AddMistyped(char code, string value, string found)
    {
        RepairField(FileReasons.BadSubfieldCode, new("reading.mistyped-code", code), Finding.SubfieldElement(code), found);
        AddSubfield([code], value);
    }

    // $A beside $a is deliberate, as in CNMARC's romanised forms, and so is any code in a local or carried field.
    private bool AreUpperCaseCodesDeliberate()
    {
        if (Tags.IsLocal(Tag) || Tag == Tags.ForeignData)
        {
            return true;
        }

        var codes = _subfields.ToImmutable().Select(subfield => subfield.Code).ToHashSet();
        return codes.Any(code => char.IsAsciiLetterUpper(code) && codes.Contains(char.ToLowerInvariant(code)));
    }

    private void LowerCodes()
    {
        if (AreUpperCaseCodesDeliberate())
        {
            return;
        }

        foreach (ref var subfield in _subfields.Items)
        {
            // UNIMARC's $R is an address.
            var isAddress = subfield.Code == 'R' && IsUri(subfield.Value);
            if (char.IsAsciiLetterUpper(subfield.Code) && !isAddress)
            {
                var lower = char.ToLowerInvariant(subfield.Code);
                var words = new Phrase("reading.capital-code", subfield.Code, lower);
                RepairField(FileReasons.BadSubfieldCode, words, Finding.SubfieldElement(subfield.Code), subfield.Value);
                subfield = subfield with { Code = lower };
            }
        }
    }

    private static bool IsUri(string text) =>
        text.StartsWith("http", StringComparison.Ordinal)
        || (text.IndexOf(':') is > 0 and var colon && Uri.CheckSchemeName(text[..colon]) && !text.TrimEnd().Contains(' '));

    private void RepairField(string reason, Phrase words, string element, string value) =>
        Repairs.Add(Finding.Repaired(reason, words) with { Tag = Tag, Element = element, Value = value });
}
