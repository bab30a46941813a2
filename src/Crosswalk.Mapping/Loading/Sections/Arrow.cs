using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>A line such as <c>$e &lt;-&gt; $b</c>. UNIMARC is always on the left, and the arrow shows which ways it runs.</summary>
internal readonly record struct Arrow(PerDialect<Node.Scalar> Ends, PerDialect<bool> Runs)
{
    // The two-way sign comes first, as it contains the others.
    private static readonly (string Sign, PerDialect<bool> Runs)[] Signs =
    [
        ("<->", Directions.Both),
        ("->", Directions.ToMarc21),
        ("<-", Directions.ToUnimarc),
    ];

    public static Arrow Parse(Node line, string example)
    {
        var text = line.Text;
        foreach (var (sign, runs) in Signs)
        {
            var at = text.IndexOf(sign, StringComparison.Ordinal);
            if (at < 0)
            {
                continue;
            }

            var left = text[..at].Trim();
            var right = text[(at + sign.Length)..].Trim();
            var rightStart = line.Location with { Column = line.Location.Column + text.Length - right.Length };
            var unimarc = Node.Scalar.MissingIfEmpty(line.Location, left);
            var marc21 = Node.Scalar.MissingIfEmpty(rightStart, right);
            return new Arrow(new(unimarc, marc21), runs);
        }

        throw line.Mistake($"\"{text}\" has no arrow. Write UNIMARC, then <->, -> or <-, then MARC 21, as in {example}");
    }
}
