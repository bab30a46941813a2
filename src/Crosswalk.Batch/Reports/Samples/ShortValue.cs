using Crosswalk.Batch.Reports.Html;

namespace Crosswalk.Batch.Reports.Samples;

/// <summary>As much of a value as a row shows. The hash of the rest keeps apart long texts that open alike.</summary>
internal readonly record struct ShortValue(string Text, ulong RestHash)
{
    private const int MostCharacters = 80;
    private const ulong HashPrime = 1099511628211;

    public static ShortValue Of(string value)
    {
        if (value.Length <= MostCharacters)
        {
            return new ShortValue(value, RestHash: 0);
        }

        // The hash of a string differs from run to run, and a report may not.
        var hash = (ulong)value.Length;
        foreach (var character in value.AsSpan(MostCharacters - 1))
        {
            hash = (hash ^ character) * HashPrime;
        }

        return new ShortValue(Markup.Clip(value, MostCharacters), hash);
    }
}
