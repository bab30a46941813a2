namespace Crosswalk.Marc;

/// <summary>The markers around words that filing ignores, as they are written.</summary>
internal static class NonSort
{
    public const char Begin = '\u0098';
    public const char End = '\u009C';
}
