using System.Globalization;
using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Infers the opening article of a title that has no non-sort markers, from the languages that it may be in.</summary>
internal sealed class ArticleFinder(ConversionContext context)
{
    private const string Undetermined = "und";

    /// <summary>The title with markers around its article. Null if it has markers, or no certain article.</summary>
    public string? Marked(ReadOnlySpan<char> title, in FieldView field)
    {
        var articles = context.Rulebook.Articles;
        if (context.SourceFormat.Articles is not { } sources
            || context.Options.Articles == ArticleRecognition.Marked
            || !articles.MayOpen(title)
            || NonSortMarkers.MayBeIn(title))
        {
            return null;
        }

        var found = sources.FieldLanguage is { } own ? articles.Find(title, LanguageAt(own, field)) : null;
        found ??= articles.Find(title, LanguagesOf(field, sources));
        return found is var (start, end) && end <= NonFiling.MostCharacters && !BeginsName(title[start..], end - start, sources)
            ? $"{NonSort.Begin}{title[..end]}{NonSort.End}{title[end..]}"
            : null;
    }

    private static string LanguageAt(Address address, in FieldView field)
    {
        var at = field.IndexOf(address.Code);
        var language = at < 0 ? [] : address.Slice(field.Subfields[at].Value).Trim(" #|");
        return language.IsEmpty ? Undetermined : language.ToString();
    }

    private List<string> LanguagesOf(in FieldView field, ArticleSources sources)
    {
        foreach (var (tag, place, code) in sources.LanguagesOf)
        {
            if (!tag.Matches(field.Tag))
            {
                continue;
            }

            if (code is { } own && field.IndexOf(own) >= 0)
            {
                return [LanguageAt(new Address(own), field)];
            }

            if (context.Conditions.Texts(context.From, place) is [_, ..] languages)
            {
                return languages;
            }
        }

        return context.Conditions.Texts(context.From, sources.Languages);
    }

    /// <summary>Whether a name in the record begins as the title does, up to the end of the word after the article.</summary>
    private bool BeginsName(ReadOnlySpan<char> title, int articleLength, ArticleSources sources)
    {
        var end = articleLength;
        while (end < title.Length && char.IsLetterOrDigit(title[end]))
        {
            end++;
        }

        // A name has a capital there, and a subject such as "Le roman" has not.
        if (!char.IsUpper(title[articleLength]))
        {
            return false;
        }

        // An accent that is written apart has cut the last word short, and only whole words can be looked up.
        var opening = title[..end].ToString().Replace('’', '\'');
        var isCut = end < title.Length && char.GetUnicodeCategory(title[end]) == UnicodeCategory.NonSpacingMark;
        return context.Conditions.At(context.From, sources.Names).Candidates(isCut ? opening[..articleLength] : opening).Any(name =>
            name.Replace('’', '\'').StartsWith(opening, StringComparison.OrdinalIgnoreCase)
            && !char.IsLetterOrDigit(name.ElementAtOrDefault(opening.Length)));
    }
}
