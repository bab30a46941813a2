namespace Crosswalk.Mapping.Loading.Files;

/// <summary>Gathers mistakes, so that one run shows them all.</summary>
internal sealed class MappingErrors
{
    private const int MostLines = 50;

    private readonly List<MappingMistake> _mistakes = [];

    /// <summary>Places where what a check finds is no mistake. A file that cannot be read or compiled always is one.</summary>
    public Predicate<Location> IsExcused { get; set; } = _ => false;

    public void Add(Location location, string problem)
    {
        if (!IsExcused(location))
        {
            Add(new MappingException(location, problem));
        }
    }

    /// <summary>Runs a step that may meet a mistake, and goes on after it.</summary>
    public void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (MappingException mistake)
        {
            Add(mistake);
        }
    }

    public void ThrowIfAny()
    {
        if (_mistakes.Count > 0)
        {
            throw new MappingException(_mistakes);
        }
    }

    // A mistake in a template is met once for each rule that uses it.
    private void Add(MappingException mistake)
    {
        var unknown = mistake.Mistakes.ExceptBy(_mistakes.Select(known => known.ToString()), found => found.ToString());
        _mistakes.AddRange(unknown.Take(MostLines - _mistakes.Count).ToList());
    }
}
