namespace Crosswalk.Mapping.Definitions;

/// <summary>Where a record shows whether a title with no non-sort markers opens with an article.</summary>
/// <param name="Languages">Each text there is a language of the titles.</param>
/// <param name="Names">An article that begins one of these names is filed on.</param>
internal sealed record ArticleSources(Selector[] Languages, Selector[] Names)
{
    /// <summary>Where a field gives the language of its own title.</summary>
    public Address? FieldLanguage { get; init; }

    /// <summary>For some fields, a place in the record or a subfield of their own that names the language, if it is there.</summary>
    public (TagPattern Tag, Selector[] Place, char? Code)[] LanguagesOf { get; init; } = [];
}
