using CsvHelper;

namespace Crosswalk.Marc.Charsets;

/// <summary>A language's letters outside ASCII, the code pages in which it is written, and the countries that speak it.</summary>
internal sealed class Alphabet
{
    private const char WordEnd = '_';
    private const int LanguageLength = 3;
    private const int UnimarcCataloguingLanguage = 22;
    private const int AuthorityCataloguingLanguage = 9;
    private const int Marc21Language = 35;
    private const int Marc21Country = 15;

    private readonly string[] _languages;
    private readonly string[] _unimarcCountries;
    private readonly string[] _marc21Countries;
    private readonly string _letters;
    private readonly Dictionary<char, string> _onlyBefore;
    private readonly Lazy<Charset[]> _codePages;

    private Alphabet(CsvReader row)
    {
        _languages = Words("languages");
        _unimarcCountries = Words("unimarc-countries");
        _marc21Countries = Words("marc21-countries");
        _letters = row.Text("letters");
        _onlyBefore = Words("only-before").ToDictionary(entry => entry[0], entry => entry[2..]);
        var codePages = Words("code-pages");
        _codePages = new(() => [.. codePages.Select(Charset.Named)]);

        string[] Words(string column) => row.Text(column).Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    public static IReadOnlyList<Alphabet> All { get; } = [.. CharacterTable.Rows("alphabets.csv").Select(row => new Alphabet(row))];

    /// <summary>The likeliest comes first.</summary>
    public Charset[] CodePages => _codePages.Value;

    /// <summary>A language with no letters of its own, as English, says little about those of the names in its records.</summary>
    public bool HasLetters => _letters.Length > 0;

    /// <summary>Those of the languages and countries of the resource and of its cataloguing.</summary>
    public static List<Alphabet> Of(MarcRecord record)
    {
        var languages = record.Fields.SelectMany(field => LanguagesIn(field, record)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var countries = record.Fields.Select(field => CountryIn(field, record)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return [.. All.Where(each => each._languages.Any(languages.Contains) || each.Countries(record.Dialect).Any(countries.Contains))];
    }

    public bool Has(char letter) => _letters.Contains(letter) || _letters.Contains(char.ToLowerInvariant(letter));

    /// <summary>Some letters stand only before certain others, as the Portuguese "õ" does before "e".</summary>
    public bool Has(char letter, char after) =>
        Has(letter)
        && (!_onlyBefore.TryGetValue(char.ToLowerInvariant(letter), out var followers)
            || followers.Contains(char.IsLetter(after) ? char.ToLowerInvariant(after) : WordEnd));

    private string[] Countries(Dialect dialect) => dialect == Dialect.Unimarc ? _unimarcCountries : _marc21Countries;

    private static string? CountryIn(Field field, MarcRecord record) => (record.Dialect, field) switch
    {
        (Dialect.Unimarc, DataField { Tag: "102" or "801" } data) => data.GetValue('a'),
        (Dialect.Marc21, ControlField { Tag: "008" } control) when record.Kind == RecordKind.Bibliographic =>
            CodeAt(control.Data, Marc21Country).FirstOrDefault()?.TrimEnd(),
        _ => null,
    };

    private static IEnumerable<string> LanguagesIn(Field field, MarcRecord record) => (record.Dialect, field) switch
    {
        (Dialect.Unimarc, DataField { Tag: "100" } data) when record.Kind == RecordKind.Authority =>
            CodeAt(data.GetValue('a'), AuthorityCataloguingLanguage),
        (Dialect.Unimarc, DataField { Tag: "100" } data) => CodeAt(data.GetValue('a'), UnimarcCataloguingLanguage),
        (Dialect.Marc21, ControlField { Tag: "008" } control) => CodeAt(control.Data, Marc21Language),
        (Dialect.Marc21, DataField { Tag: "040" } data) => CodeAt(data.GetValue('b'), 0),

        // Older records run several codes together in one subfield.
        (Dialect.Unimarc, DataField { Tag: "101" }) or (Dialect.Marc21, DataField { Tag: "041" }) =>
            ((DataField)field).Subfields.SelectMany(subfield => subfield.Value.Chunk(LanguageLength)).Select(code => new string(code)),
        _ => [],
    };

    private static string[] CodeAt(string? coded, int start) =>
        coded?.Length >= start + LanguageLength ? [coded.Substring(start, LanguageLength)] : [];
}
