namespace Crosswalk.Mapping.Engine;

/// <summary>What became of a field of the source as a whole. It is unfit if its tag has rules, and none of them could take it.</summary>
internal enum FieldOutcome : byte { NoRule, Unfit, Blank, DroppedByRule, Carried, CarriedUnfit, Converted }
