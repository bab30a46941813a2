using System.Text;
using Crosswalk.Mapping.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Losses;

/// <summary>What one source field came back as. Each returned field and subfield can be claimed for only one of the source's.</summary>
internal struct ReturnedFields(RoundTrip trip, int source)
{
    // Likeness is judged by the start of a field, so that long ones take no longer.
    private const int SubfieldsCompared = 8;

    private readonly List<int> _indexes = trip.ReturnedFor(source);
    private string? _returnedText;
    private string? _writtenText;
    private int _nextSubfield;

    public readonly bool IsEmpty => _indexes.Count == 0;

    public string Text => _returnedText ??= TextOf(trip.Back, _indexes);

    /// <summary>The index of the likeliest field with the same tag; failing that, of the last of any; failing that, -1.</summary>
    public readonly int ClaimTwin(Field field)
    {
        var (best, bestScore) = (-1, 0);
        foreach (var index in _indexes)
        {
            var score = Score(field, index);
            if (score > bestScore || bestScore == 0)
            {
                (best, bestScore) = (index, score);
            }
        }

        if (bestScore > 0)
        {
            trip.IsClaimed(best) = true;
        }

        return best;
    }

    /// <summary>Finds the subfield, as it was, in the twin or in another returned field with its tag.</summary>
    public bool Claim(Subfield subfield, string tag, int twin)
    {
        if (twin >= 0 && ClaimIn(twin, subfield))
        {
            return true;
        }

        foreach (var index in _indexes)
        {
            if (index != twin && trip.Back.Fields[index].Tag == tag && ClaimIn(index, subfield))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a returned field with this tag has the subfield, though another of the source's may have claimed it.</summary>
    public readonly bool Has(Subfield subfield, string tag, bool ignoresMarkers = false)
    {
        foreach (var index in _indexes)
        {
            if (trip.Back.Fields[index] is not DataField field || field.Tag != tag)
            {
                continue;
            }

            foreach (var (code, value) in field.Subfields)
            {
                if (code == subfield.Code
                    && TextEquivalence.Same(subfield.Value, ignoresMarkers ? NonSortMarkers.Remove(value) : value))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Whether the result of the way out has the subfield's words.</summary>
    public bool WasWritten(Subfield subfield)
    {
        _writtenText ??= TextOf(trip.There, trip.WayOut[source]);
        return TextEquivalence.WordsAreIn(subfield.Value, _writtenText);
    }

    /// <summary>A short code is found inside other words by chance, so it must come back as a subfield of its own.</summary>
    public readonly bool HasWhole(Subfield subfield)
    {
        foreach (var index in _indexes)
        {
            if (trip.Back.Fields[index] is DataField other && other.Subfields.Any(each => TextEquivalence.Same(each.Value, subfield.Value)))
            {
                return true;
            }
        }

        return false;
    }

    private readonly int Score(Field field, int index)
    {
        var other = trip.Back.Fields[index];
        if (other.Tag != field.Tag)
        {
            return 0;
        }

        return _indexes.Count == 1 || trip.IsClaimed(index) ? 1 : 2 + Likeness(field, other);
    }

    private static int Likeness(Field field, Field other)
    {
        if (field is not DataField one || other is not DataField two)
        {
            return field.Body.AsSpan().CommonPrefixLength(other.Body);
        }

        var score = one.Indicator1 == two.Indicator1 ? 1 : 0;
        score += one.Indicator2 == two.Indicator2 ? 1 : 0;
        foreach (var subfield in two.Subfields.AsSpan(0, Math.Min(two.Subfields.Length, SubfieldsCompared)))
        {
            score += one.GetValue(subfield.Code) == subfield.Value ? 3 : 0;
        }

        return score;
    }

    // Subfields mostly keep their order, so the search goes on from the last one found.
    private bool ClaimIn(int index, Subfield subfield)
    {
        var others = (trip.Back.Fields[index] as DataField)?.Subfields ?? [];
        for (var step = 0; step < others.Length; step++)
        {
            var at = (_nextSubfield + step) % others.Length;
            if (others[at].Code == subfield.Code && !trip.IsClaimed(index, at) && TextEquivalence.Same(subfield.Value, others[at].Value))
            {
                _nextSubfield = at + 1;
                trip.IsClaimed(index, at) = true;
                return true;
            }
        }

        return false;
    }

    private static string TextOf(MarcRecord record, List<int> fields)
    {
        var text = new StringBuilder();
        foreach (var index in fields)
        {
            text.Append((record.Fields[index] as ControlField)?.Data).Append(' ');
            foreach (var subfield in (record.Fields[index] as DataField)?.Subfields ?? [])
            {
                text.Append(subfield.Value).Append(' ');
            }
        }

        return text.ToString();
    }
}
