using System.Globalization;

namespace Crosswalk.Mapping.Loading.Files;

/// <summary>A piece of YAML that knows where it was written. Every scalar is text, so an unquoted 010 stays "010".</summary>
internal abstract class Node(Location location)
{
    /// <summary>The word for a blank, which YAML would trim, and whose usual sign would start a comment.</summary>
    public const string Blank = "blank";

    private const int LargestNumber = 99;
    private const int TagLength = 3;

    public Location Location { get; } = location;

    /// <summary>Indexes in the file's text. A list or a map ends at its closing bracket, or else at what follows it.</summary>
    public (int Start, int End) Extent { get; init; }

    public string Text
    {
        get
        {
            if (this is not Scalar scalar)
            {
                throw Mistake(
                    "expected a single value here, not a list or a set of keys. Put text with a comma, colon or bracket in quotes.");
            }

            if (scalar.Value is null)
            {
                throw Mistake($"a value is missing. A # outside quotes starts a comment: write \"#\" or {Blank}.");
            }

            return scalar.Value;
        }
    }

    /// <summary>A single value counts as a list of one.</summary>
    public IReadOnlyList<Node> Items => this is Sequence sequence ? sequence.Members : [this];

    public bool Flag => OneOf("true", "false", "yes", "no") is "true" or "yes";

    public int Number
    {
        get
        {
            var isNumber = int.TryParse(Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number);
            if (!isNumber || number is < -LargestNumber or > LargestNumber)
            {
                throw Mistake($"\"{Text}\" is not a number of one or two digits.");
            }

            return number;
        }
    }

    /// <summary>The text as a code, in which every spelling of a blank is a space.</summary>
    public string Code => Text is Blank or "" ? " " : Text.Replace('#', ' ');

    public char SubfieldCode
    {
        get
        {
            if (Text is ['$', var code] && char.IsAsciiLetterOrDigit(code))
            {
                return code;
            }

            throw Mistake($"\"{Text}\" is not a subfield. Write it as $a.");
        }
    }

    /// <summary>The codes of a list of subfields, in order.</summary>
    public string SubfieldCodes => string.Concat(Items.Select(item => item.SubfieldCode));

    /// <summary>A short number gets its leading zeros back, as a spreadsheet drops them.</summary>
    public string Tag
    {
        get
        {
            var text = Text;
            if (text.Length is > 0 and < TagLength && text.All(char.IsAsciiDigit))
            {
                return text.PadLeft(TagLength, '0');
            }

            if (!Tags.IsWellFormed(text))
            {
                throw Mistake($"\"{text}\" is not a tag. Write three digits, as in \"500\".");
            }

            return text;
        }
    }

    public int TagNumber
    {
        get
        {
            var number = Tags.Number(Tag);
            if (number >= Tags.Alphabetic)
            {
                throw Mistake("only a numeric tag can stand here.");
            }

            return number;
        }
    }

    public Place Place
    {
        get
        {
            if (Place.Parse(Text) is not { } place)
            {
                throw Mistake($"\"{Text}\" is not a place in a record. Write it as in 245$a, LDR/06 or 100$a/22-24.");
            }

            return place;
        }
    }

    public MappingException Mistake(string problem) => new(Location, problem);

    public Map AsMap()
    {
        if (this is not Map map)
        {
            throw Mistake("expected keys with values here, as in { key: value }. Check the indentation, and the space after each colon.");
        }

        return map;
    }

    /// <summary>The word that the text is, whatever its case.</summary>
    public string OneOf(params string[] words) => words[IndexIn(words)];

    /// <summary>The meaning of the word that the text is, whatever its case.</summary>
    public T Choice<T>(params (string Word, T Meaning)[] choices)
    {
        var words = new string[choices.Length];
        for (var i = 0; i < choices.Length; i++)
        {
            words[i] = choices[i].Word;
        }

        return choices[IndexIn(words)].Meaning;
    }

    public T Lookup<T>(IReadOnlyDictionary<string, T> known, string what)
    {
        if (!known.TryGetValue(Text, out var found))
        {
            throw Mistake($"there is no {what} \"{Text}\". {Suggestion.For(Text, known.Keys)}");
        }

        return found;
    }

    private int IndexIn(string[] words)
    {
        var index = Array.FindIndex(words, word => word.Equals(Text, StringComparison.OrdinalIgnoreCase));
        if (index < 0)
        {
            throw Mistake($"\"{Text}\" is not allowed here. {Suggestion.For(Text, words)}");
        }

        return index;
    }

    /// <summary>The value is null where nothing was written.</summary>
    internal sealed class Scalar(Location location, string? value) : Node(location)
    {
        public string? Value { get; } = value;

        public static Scalar MissingIfEmpty(Location location, string text) => new(location, text.Length > 0 ? text : null);
    }

    internal sealed class Sequence(Location location, List<Node> members) : Node(location)
    {
        public List<Node> Members { get; } = members;
    }

    internal sealed class Map(Location location, List<(Node Key, Node Value)> entries) : Node(location)
    {
        public List<(Node Key, Node Value)> Entries { get; } = entries;

        public Node? this[string key]
        {
            get
            {
                foreach (var entry in Entries)
                {
                    if (entry.Key.Text == key)
                    {
                        return entry.Value;
                    }
                }

                return null;
            }
        }

        /// <summary>Writes out a short form, in which a value stands for <c>{ key: value }</c>.</summary>
        public static Map Of(string key, Node value) => new(value.Location, [(new Scalar(value.Location, key), value)]);

        public Map Without(string key) => new(Location, Entries.FindAll(entry => entry.Key.Text != key));

        public Map With(string key, Node value) => new(Location, [.. Without(key).Entries, (new Scalar(value.Location, key), value)]);

        public bool Has(string key) => this[key] is not null;

        public Node Required(string key, string example) =>
            this[key] ?? throw Mistake($"\"{key}\" is missing. Add it, as in {key}: {example}");

        public bool IsSet(string key) => this[key]?.Flag ?? false;

        /// <summary>Whether a key is given that takes this one word only.</summary>
        public bool IsSetTo(string key, string word) => this[key]?.OneOf(word) is not null;

        public void IfGiven(string key, Action<Node> read)
        {
            if (this[key] is { } value)
            {
                read(value);
            }
        }

        public IReadOnlyList<Node> List(string key) => UnlessEmpty(key)?.Items ?? [];

        public IReadOnlyList<(Node Key, Node Value)> Named(string key) => UnlessEmpty(key) is { } value ? value.AsMap().Entries : [];

        public Map Only(string[] keys)
        {
            foreach (var (key, _) in Entries)
            {
                if (!keys.Contains(key.Text))
                {
                    var isRestOfText = this[key.Text] is Scalar { Value: null } && key.Text.Contains(' ');
                    var advice = isRestOfText ? "Inside braces, put a text that has a comma in quotes." : Suggestion.For(key.Text, keys);
                    throw key.Mistake($"\"{key.Text}\" is not a key here. {advice}");
                }
            }

            return this;
        }

        private Node? UnlessEmpty(string key)
        {
            var value = this[key];
            return value is Scalar { Value: null } ? null : value;
        }
    }
}
