using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Finds the label by which a rule knows its field: in a subfield of its own, or at the start of the text.</summary>
internal static class LabelReader
{
    /// <summary>Whether the text could begin with a label at all.</summary>
    public static bool HasColon(in FieldView field)
    {
        foreach (var (code, value) in field.Own)
        {
            if (char.IsAsciiLetter(code))
            {
                return Label.ColonIn(value) > 0;
            }
        }

        return false;
    }

    /// <summary>Returns whether the field has the label, which the attempt then leaves out.</summary>
    public static bool Take(Label label, Side side, in FieldView field, RuleAttempt attempt)
    {
        for (var i = 0; i < field.End; i++)
        {
            var (code, value) = field.Subfields[i];
            if (code == side.LabelCode && label.Is(value))
            {
                attempt.Enter(i, ElementOutcome.Taken);
                return true;
            }

            if (side.LabelCode is null && char.IsAsciiLetter(code))
            {
                attempt.LabelPrefix = (i, label.PrefixLength(value));
                return attempt.LabelPrefix.Length > 0;
            }
        }

        return false;
    }
}
