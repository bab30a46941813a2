using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Model;
using Microsoft.Extensions.Primitives;

namespace Crosswalk.Server.Rules;

/// <summary>Reads a query through the table of options. An option that it does not name has the server's default.</summary>
internal static class RequestOptions
{
    /// <exception cref="RunException">An option is unknown or wrong.</exception>
    public static ConverterOptions Read(
        IReadOnlyList<KeyValuePair<string, StringValues>> query, ConverterOptions defaults, LossCheck unlessOneWay)
    {
        var names = OptionTable.ForRequests.Select(option => option.Name);
        if (query.Select(given => given.Key).Except(names).FirstOrDefault() is { } unknown)
        {
            throw new RunException($"\"{unknown}\" is not an option of a request. {Suggestion.For(unknown, names)}");
        }

        var options = new ConverterOptions { LossCheck = unlessOneWay };
        try
        {
            foreach (var option in OptionTable.All)
            {
                var given = query.FirstOrDefault(given => given.Key == option.Name).Value;
                var values = given.Count > 0 ? ValuesOf(option, [.. given.OfType<string>()]) : option.Get(defaults);
                options = values.Aggregate(options, (earlier, value) => earlier.With(option, value));
            }
        }
        catch (ArgumentException wrong)
        {
            throw new RunException(wrong.Message, wrong);
        }

        return options;
    }

    // An empty value, or a flag that is false, sets the server's default aside.
    private static List<string> ValuesOf(OptionEntry option, List<string> given)
    {
        if (option.IsFlag)
        {
            return given.FindAll(value => IsSet(option, value)) is [] ? [] : [OptionEntry.True];
        }

        // In the nightly command, such a value would pass for an option.
        if (given.Find(value => value.StartsWith('-') || value.Any(char.IsControl)) is { } wrong)
        {
            throw new RunException($"{option.Name} cannot be \"{wrong}\".");
        }

        var values = given.FindAll(value => value.Length > 0);
        return values.Count <= 1 || option.IsRepeatable
            ? values
            : throw new RunException($"{option.Name} takes a single value, but {values.Count} were given.");
    }

    private static bool IsSet(OptionEntry flag, string value) => value.ToUpperInvariant() switch
    {
        "" or "TRUE" or "1" or "YES" => true,
        "FALSE" or "0" or "NO" => false,
        _ => throw new RunException($"{flag.Name} is true or false, not \"{value}\"."),
    };
}
