using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Server.Workbench;

/// <summary>Adds to an overlay the keys and entries of another that it lacks. A value that it already gives stays.</summary>
internal sealed class OverlayMerge(OverlayText overlay, OverlayText addition)
{
    /// <summary>Returns the overlay's new text.</summary>
    /// <exception cref="MappingException">The overlay is not valid YAML, or is written so that nothing can be added safely.</exception>
    public static string Merge(MappingText overlay, MappingText addition)
    {
        var (merged, added) = (new OverlayText(overlay), new OverlayText(addition));

        // An edit moves all that follows it, so the text is read again after each.
        while (new OverlayMerge(merged, added).Edit(key: null, merged.Root, added.Root) is { } edited)
        {
            merged = new OverlayText(new MappingText(overlay.Name, edited));
        }

        return merged.Text.ReplaceLineEndings(overlay.Bytes.Contains((byte)'\r') ? "\r\n" : "\n");
    }

    private static string Meaning(Node node) => node switch
    {
        Node.Map map => $"{{{string.Join(',', map.Entries.Select(entry => $"{entry.Key.Text}:{Meaning(entry.Value)}"))}}}",
        Node.Sequence list => $"[{string.Join(',', list.Members.Select(Meaning))}]",
        _ => $"'{(node as Node.Scalar)?.Value}'",
    };

    /// <summary>The text after the next edit, or null if nothing is left to add.</summary>
    private string? Edit(Node? key, Node old, Node added)
    {
        if (added is Node.Map map)
        {
            return EditMap(key, old, map);
        }

        // A single value counts as a list of one, but a second version or agency would be a mistake.
        return key is not null && (added is Node.Sequence || key.Text == "include") ? EditList(key, old, added) : null;
    }

    private string? EditList(Node key, Node old, Node added)
    {
        var known = old.Items.Select(Meaning).ToHashSet();
        var missing = added.Items.Where(item => known.Add(Meaning(item))).ToList();
        if (missing.Count == 0)
        {
            return null;
        }

        var isReady = old is Node.Scalar { Value: null } || (old is Node.Sequence && !overlay.IsInBrackets(old));
        return isReady ? overlay.Append(key, old, missing.Select(addition.Item)) : overlay.Unfold(key, old, asList: true);
    }

    private string? EditMap(Node? key, Node old, Node.Map added)
    {
        var entries = old is Node.Scalar { Value: null } ? [] : old.AsMap().Entries;
        foreach (var entry in added.Entries)
        {
            var (ownKey, ownValue) = entries.Find(own => own.Key.Text == entry.Key.Text);
            var edited = ownKey is null ? overlay.Append(key, old, [addition.Entry(entry)]) : Edit(ownKey, ownValue, entry.Value);
            if (edited is not null)
            {
                // No line can be added within brackets, so they go first.
                return overlay.IsInBrackets(old) ? overlay.Unfold(key, old, asList: false) : edited;
            }
        }

        return null;
    }
}
