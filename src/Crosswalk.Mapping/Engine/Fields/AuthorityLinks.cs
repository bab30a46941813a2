namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>A UNIMARC authority number is bare; a MARC 21 one names its owner in parentheses, or is a URI.</summary>
internal static class AuthorityLinks
{
    /// <summary>Null if the number cannot be written because its owner is unknown.</summary>
    public static string? Convert(ReadOnlyMemory<char> link, Dialect to, string? owner)
    {
        var text = link.Span;
        var close = text is ['(', ..] ? text.IndexOf(')') : -1;
        if (to == Dialect.Unimarc)
        {
            var isOwn = close > 0 && close < text.Length - 1 && text[1..close].SequenceEqual(owner);
            return (isOwn ? link[(close + 1)..] : link).ToString();
        }

        if (close > 1 || text.StartsWith("http://") || text.StartsWith("https://"))
        {
            return link.ToString();
        }

        return owner is null ? null : $"({owner}){text}";
    }
}
