namespace Crosswalk.Batch.Reports.Totals;

/// <summary>How often a value occurs. A count that is not exact is the least that it can be.</summary>
internal readonly record struct ValueCount(string Value, long Count, bool IsExact = true)
{
    public string Times => IsExact ? Figures.Count(Count) : $"{Figures.Count(Count)}+";

    public static string Shortened(string text, int mostCharacters)
    {
        if (text.Length <= mostCharacters)
        {
            return text;
        }

        var end = char.IsHighSurrogate(text[mostCharacters - 1]) ? mostCharacters - 1 : mostCharacters;
        return text[..end] + "…";
    }

    public static IEnumerable<ValueCount> Ranked(IEnumerable<ValueCount> values) =>
        values.OrderByDescending(value => value.Count).ThenBy(value => value.Value, StringComparer.Ordinal);

    public static string Listed(IEnumerable<ValueCount> values) => string.Join(", ", values);

    public ValueCount Shortened(int mostCharacters) => this with { Value = Shortened(Value, mostCharacters) };

    public override string ToString() => $"\"{Value}\" ({Times})";
}
