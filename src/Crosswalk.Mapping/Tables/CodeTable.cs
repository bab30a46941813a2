using System.Collections.Concurrent;

namespace Crosswalk.Mapping.Tables;

/// <summary>Pairs of codes, looked up from either side without regard to case. The first row that has a code decides.</summary>
internal sealed class CodeTable(string name)
{
    /// <summary>The code of the row that takes whatever no other does.</summary>
    public const string AnyOther = "*";

    private readonly PerDialect<CodeIndex> _indexes = new(new CodeIndex(), new CodeIndex());
    private readonly List<CodeRow> _rows = [];
    private readonly HashSet<string> _languages = [];
    private ConcurrentDictionary<string, CodeTable>? _byLanguage;
    private PhraseList? _phrases;

    /// <summary>Empty for a table written inside a rule.</summary>
    public string Name { get; } = name;

    public IReadOnlyList<CodeRow> Rows => _rows;

    /// <summary>Built on first use. Two threads may each build them; they are alike.</summary>
    public PhraseList Phrases => _phrases ??= new PhraseList(this);

    public void Add(CodeRow row)
    {
        _rows.Add(row);
        if (row.Language is { } language && _languages.Add(language))
        {
            _byLanguage ??= [];
        }

        foreach (var from in PerDialect.Dialects)
        {
            if (row.Runs[from] && row.Codes[from] is { } code)
            {
                _indexes[from].Add(code, row.Codes[from.Other()]);
            }
        }
    }

    /// <summary>The table as a record in this language of cataloguing reads it: the terms of other languages come last.</summary>
    public CodeTable For(string language) =>
        _byLanguage is not null && _languages.Contains(language)
            ? _byLanguage.GetOrAdd(language, static (key, table) => table.Preferring(key), this)
            : this;

    /// <summary>A blank is the empty string, both ways. Null if the code has no counterpart.</summary>
    public string? Translate(Dialect from, ReadOnlySpan<char> code)
    {
        var (isListed, counterpart) = _indexes[from].Find(code);
        return isListed ? counterpart : _indexes[from].Otherwise;
    }

    /// <summary>Whether a row names this very code.</summary>
    public bool Lists(Dialect side, ReadOnlySpan<char> code) => _indexes[side].Find(code).IsListed;

    private CodeTable Preferring(string language)
    {
        var table = new CodeTable(Name);
        foreach (var row in _rows.OrderBy(row => (row.Language ?? language) != language))
        {
            table.Add(row);
        }

        return table;
    }
}
