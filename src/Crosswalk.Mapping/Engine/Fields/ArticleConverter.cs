using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Converts the words that filing ignores between a count in an indicator and markers in the text.</summary>
internal sealed class ArticleConverter(ConversionContext context, RuleAttempt attempt)
{
    private const string Undetermined = "und";

    /// <summary>Puts markers around the characters that the source's indicator counts.</summary>
    public string MarkCounted(string title, in FieldView source)
    {
        var index = attempt.UnreadNonFiling;
        attempt.UnreadNonFiling = -1;
        var indicator = source.Indicator(index);
        var (marked, fit) = NonFiling.Mark(title, char.IsAsciiDigit(indicator) ? indicator - '0' : 0);
        attempt.Enter(Ledger.Indicator1 + index, ElementOutcome.TakenByTable);
        if (fit != NonFiling.Fit.Exact)
        {
            var repair = fit == NonFiling.Fit.Snapped ? Repairs.SnappedCount : Repairs.IgnoredCount;
            attempt.Repairs.Add(repair with { Element = Finding.IndicatorElement(index), Value = $"{indicator}" });
        }

        return marked;
    }

    /// <summary>Gives a text the markers that the target wants, and sets the indicator if it is the title that one counts.</summary>
    public (ReadOnlyMemory<char> Text, bool IsAnyLost) Convert(ReadOnlyMemory<char> text, Row row, FieldDraft draft)
    {
        var to = row.Ends[context.To];
        var isCounted = to.Address.Code == NonFiling.TitleCode && draft.NonFiling >= 0;
        var count = 0;
        var isAnyLost = false;
        if (isCounted && Inferred(text.Span) is { } withMarkers)
        {
            attempt.Repairs.Add(Repairs.InferredArticle with { Element = row.Ends[context.From].Address.ToString(), Value = $"{text}" });
            text = withMarkers.AsMemory();
        }

        if (NonSortMarkers.MayBeIn(text.Span))
        {
            var marked = NonSortMarkers.Normalize(text.ToString());
            text = marked.AsMemory();
            var keepsMarkers = context.To == Dialect.Unimarc || context.Options.NonSort == NonSortStyle.Markers;
            if (!keepsMarkers && NonSortMarkers.Split(marked) is var (article, rest, hasOthers))
            {
                var length = NonFiling.Count(context.Options.Normalization is { } form ? UnicodeForms.Normalize(article, form) : article);
                var dropsArticle = to.DropsArticle && !isCounted && article.Length > 0;
                text = (dropsArticle ? NonSortMarkers.WithoutArticle(article, rest) : article + rest).AsMemory().Trim();
                count = isCounted && length <= NonFiling.MostCharacters ? length : 0;
                isAnyLost = hasOthers || count != length;
            }
        }

        if (isCounted)
        {
            draft.Offer(draft.NonFiling, (char)('0' + count));
            draft.NonFiling = -1;
        }

        return (text, isAnyLost);
    }

    /// <summary>
    /// The title with markers around its article, if it has no markers and opens with an article of the record's language.
    /// </summary>
    private string? Inferred(ReadOnlySpan<char> title)
    {
        if (context.SourceFormat.Articles is not { } sources
            || context.Options.Articles == ArticleRecognition.Marked
            || NonSortMarkers.MayBeIn(title))
        {
            return null;
        }

        if (sources.FieldLanguage is { } own && WithArticleOf(LanguageOfField(own), title, sources) is { } markedByOwn)
        {
            return markedByOwn;
        }

        foreach (var place in sources.Languages)
        {
            if (context.Source.Texts([place]) is [var language, ..] && WithArticleOf(language, title, sources) is { } marked)
            {
                return marked;
            }
        }

        return null;
    }

    private string LanguageOfField(Address address)
    {
        var field = attempt[attempt.MatchCount - 1].Source;
        var at = field.IndexOf(address.Code);
        var language = at < 0 ? [] : address.Slice(field.Subfields[at].Value).Trim(" #|");
        return language.IsEmpty ? Undetermined : language.ToString();
    }

    private string? WithArticleOf(string language, ReadOnlySpan<char> title, ArticleSources sources)
    {
        if (context.Rulebook.Articles.Find(title, language.Trim()) is var (start, end)
            && end <= NonFiling.MostCharacters
            && !BeginsName(title[start..], end - start, sources))
        {
            return $"{NonSort.Begin}{title[..end]}{NonSort.End}{title[end..]}";
        }

        return null;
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
        var opening = title[..end].ToString().Replace('’', '\'');
        return char.IsUpper(title[articleLength]) && context.Conditions.Texts(context.From, sources.Names).Exists(name =>
            name.Replace('’', '\'').StartsWith(opening, StringComparison.OrdinalIgnoreCase)
            && !char.IsLetterOrDigit(name.ElementAtOrDefault(opening.Length)));
    }
}
