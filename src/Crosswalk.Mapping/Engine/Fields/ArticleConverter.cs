using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Tables;
using Crosswalk.Mapping.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Converts the words that filing ignores between a count in an indicator and markers in the text.</summary>
internal sealed class ArticleConverter(ConversionContext context, RuleAttempt attempt)
{
    private readonly ArticleFinder _finder = new(context);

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
        if ((isCounted || to.InfersArticle) && _finder.Marked(text.Span, attempt[attempt.MatchCount - 1].Source) is { } withMarkers)
        {
            var repair = isCounted ? Repairs.InferredArticle : Repairs.DroppedArticle;
            attempt.Repairs.Add(repair with { Element = row.Ends[context.From].Address.ToString(), Value = $"{text}" });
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

                // Filing marks skip a number too, which the title cannot do without.
                var isNumber = context.SourceFormat.HasFilingMarks && FilingMarks.IsNumber(article);
                var dropsArticle = to.DropsArticle && !isCounted && article.Length > 0 && !isNumber;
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
}
