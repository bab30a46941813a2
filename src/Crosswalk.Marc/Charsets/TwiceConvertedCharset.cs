namespace Crosswalk.Marc.Charsets;

/// <summary>Windows text that a program took for DOS text, and converted to Windows once more: "ediþÒo" for "edição".</summary>
internal sealed class TwiceConvertedCharset : Charset
{
    private readonly Charset _windows = Named("windows-1252");
    private readonly Dictionary<byte, byte> _originals = [];

    private TwiceConvertedCharset()
        : base("windows-1252-via-cp850")
    {
        var dos = Named("cp850");
        for (int code = FirstNonAscii; code <= byte.MaxValue; code++)
        {
            if (dos.Decode([(byte)code]) is [<= '\u00FF' and var converted])
            {
                _originals[(byte)converted] = (byte)code;
            }
        }
    }

    public static Charset Western { get; } = new TwiceConvertedCharset();

    public override string Decode(ReadOnlySpan<byte> bytes)
    {
        var original = bytes.ToArray();
        for (var i = 0; i < original.Length; i++)
        {
            original[i] = _originals.GetValueOrDefault(original[i], original[i]);
        }

        return _windows.Decode(original);
    }

    /// <summary>Nobody wants the damage done again, so text is written in plain Windows-1252.</summary>
    public override bool Encode(string text, ByteBuffer output) => _windows.Encode(text, output);
}
