using Crosswalk.Batch.Inspecting;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Cli.Display;

/// <summary>An inspection on the terminal. Its conclusions come last, where they stay in view.</summary>
internal static class InspectionText
{
    private const int MostValues = 3;
    private const int MostValueCharacters = 20;
    private const int MostNameCharacters = 28;

    public static void Write(TextWriter writer, Inspection inspection, bool isStyled)
    {
        foreach (var group in inspection.Groups)
        {
            writer.WriteLine(group.Title);
            FieldTable(group).Write(writer, isStyled);
            writer.WriteLine();
        }

        WriteConclusions(writer, inspection);
    }

    public static void WriteConclusions(TextWriter writer, Inspection inspection)
    {
        writer.WriteLine(inspection.Totals);
        if (inspection.Groups.Count > 0)
        {
            writer.WriteLine($"Character sets: {inspection.NamedCharsets}.");
        }

        if (inspection.Damage.Count > 0)
        {
            writer.WriteLine("\nDamage met in reading:");
            FaultListing.Write(writer, inspection.Damage);
        }

        foreach (var group in inspection.Groups)
        {
            writer.WriteLine($"\nIn the {group.Title}:");
            if (group.Note is { } note)
            {
                writer.WriteLine($"  {note}");
            }

            WritePlaces(writer, "No rule takes", group.Untaken);
            WritePlaces(writer, "Local fields, copied as they are", group.Copied);
        }
    }

    public static void Write(TextWriter writer, ValueList list, bool isStyled)
    {
        var table = new TextTable(TextColumn.Right("Times"), TextColumn.Left(list.Place.ToString()));
        foreach (var value in list.Values)
        {
            table.AddRow(value.Times, ValueList.Visible(value.Value));
        }

        table.Write(writer, isStyled);
    }

    private static void WritePlaces(TextWriter writer, string label, List<PlaceCount> places)
    {
        if (places.Count > 0)
        {
            var listed = places.Select(entry => $"{entry.Place} ({entry.Times})");
            writer.WriteLine(Printable.Of($"  {label}: {string.Join(", ", listed)}."));
        }
    }

    private static TextTable FieldTable(RecordGroup group)
    {
        var table = new TextTable(
            TextColumn.Left("Place"),
            TextColumn.Left("Name"),
            TextColumn.Right("Records"),
            TextColumn.Right("Times"),
            TextColumn.Left("Conversion"),
            TextColumn.Left("Commonest values"));
        foreach (var usage in group.Fields.SelectMany(field => field.ShownParts.Prepend(field.Whole)))
        {
            table.AddRow(
                usage.Place,
                ValueCount.Shortened(usage.Name, MostNameCharacters),
                Figures.Count(usage.Records),
                Figures.Count(usage.Count),
                usage.Conversion,
                ValueCount.Listed(usage.Values.Take(MostValues).Select(value => value.Shortened(MostValueCharacters))));
        }

        return table;
    }
}
