namespace Crosswalk.Marc.Formats.Mrk;

/// <summary>Tells what a line of MarcEdit text is, also after a mail program has indented it, quoted it or changed its spaces.</summary>
internal static class MrkLine
{
    public const int TagLength = 3;

    private const byte NoBreakSpace = 0xA0;

    /// <summary>The line from its tag on, or nothing if it is no field.</summary>
    public static ReadOnlySpan<byte> Field(ReadOnlySpan<byte> line)
    {
        line = WithoutMargin(line);
        if (line is [(byte)'=', > (byte)' ', > (byte)' ', > (byte)' ', .. var rest])
        {
            return rest.IsEmpty || SpaceLength(rest) > 0 ? line[1..] : default;
        }

        return IsFieldWithoutSign(line) ? line : default;
    }

    public static bool HasSign(ReadOnlySpan<byte> line) => WithoutMargin(line) is [(byte)'=', ..];

    public static bool IsLeader(ReadOnlySpan<byte> line) =>
        WithoutMargin(line) is [(byte)'=', .. var rest] ? rest.StartsWith("LDR"u8) : Field(line).StartsWith("LDR"u8);

    /// <summary>What follows the tag and its two spaces, of which the second may be missing.</summary>
    public static ReadOnlySpan<byte> Body(ReadOnlySpan<byte> field)
    {
        var rest = field[TagLength..];
        rest = rest[SpaceLength(rest)..];
        return rest is [(byte)'\t', ..] ? rest : rest[SpaceLength(rest)..];
    }

    /// <summary>The margin is the indentation and the marks of quotation.</summary>
    public static ReadOnlySpan<byte> WithoutMargin(ReadOnlySpan<byte> line)
    {
        while (line is [not (byte)'=', ..] && (line[0] == '>' ? 1 : SpaceLength(line)) is > 0 and var length)
        {
            line = line[length..];
        }

        return line;
    }

    private static int SpaceLength(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [(byte)' ' or (byte)'\t' or NoBreakSpace, ..] => 1,
        [0xC2, NoBreakSpace, ..] => 2,

        // The typographic spaces U+2000 to U+200B, and the narrow no-break space.
        [0xE2, 0x80, (>= 0x80 and <= 0x8B) or 0xAF, ..] => 3,
        _ => 0,
    };

    /// <summary>More is asked of a line with no "=", so that running text such as "245 pages" is not taken for a field.</summary>
    private static bool IsFieldWithoutSign(ReadOnlySpan<byte> line)
    {
        if (line.Length <= TagLength || !IsTag(line[..TagLength]) || SpaceLength(line[TagLength..]) is not (> 0 and var firstSpace))
        {
            return false;
        }

        var body = Body(line);
        if (line.StartsWith("00"u8) || line.StartsWith("LDR"u8))
        {
            return !body.IsEmpty && line.Length - body.Length > TagLength + firstSpace;
        }

        return body is [var first, var second, (byte)'$', ..] && IsIndicator(first) && IsIndicator(second);
    }

    private static bool IsTag(ReadOnlySpan<byte> tag) =>
        !tag.ContainsAnyExceptInRange((byte)'0', (byte)'9') || !tag.ContainsAnyExceptInRange((byte)'A', (byte)'Z');

    private static bool IsIndicator(byte sign) => (char)sign is (>= '0' and <= '9') or '\\' or '#' or '|' or ' ';
}
