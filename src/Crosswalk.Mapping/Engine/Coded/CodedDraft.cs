using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine.Coded;

/// <summary>A coded field being filled. The first value written to a position stands, and defaults fill the others.</summary>
internal sealed class CodedDraft
{
    private readonly List<Positions> _elements = [];
    private int _inUse;

    public string Tag { get; private set; } = "";

    public int TagNumber { get; private set; }

    /// <summary>Tells apart the sorts of one repeatable field.</summary>
    public string Kind { get; private set; } = "";

    /// <summary>The field is written even if it says nothing.</summary>
    public bool IsWanted { get; set; }

    public List<Origin> Origins { get; } = [];

    public void Open(string tag, string kind)
    {
        Tag = tag;
        TagNumber = Tags.Number(tag);
        Kind = kind;
        IsWanted = false;
        _inUse = 0;
        Origins.Clear();
    }

    public bool HasOrigin(Rule rule)
    {
        foreach (var origin in Origins)
        {
            if (origin.Rule == rule)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Returns false if the positions hold another value already.</summary>
    public bool Write(Address address, ReadOnlySpan<char> value)
    {
        var positions = PositionsOf(address.Code);
        var room = positions.Written.AsSpan(address.Start, value.Length);
        if (room[0] != '\0')
        {
            return room.SequenceEqual(value);
        }

        for (var i = 0; i < room.Length; i++)
        {
            room[i] = value[i];
            positions.HasCode |= value[i] is not (' ' or CodedData.Fill);
        }

        positions.Length = Math.Max(positions.Length, address.Start + value.Length);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasDefaultFor(Address address) =>
        !PositionsOf(address.Code).Defaults.AsSpan(address.Start, address.Length).Contains('\0');

    public void Fill(Address address, string text)
    {
        var positions = PositionsOf(address.Code);
        for (var i = 0; i < text.Length; i++)
        {
            ref var position = ref positions.Defaults[address.Start + i];
            if (position == '\0')
            {
                position = text[i];
            }
        }

        positions.Length = Math.Max(positions.Length, address.Start + text.Length);
    }

    public void CopyTo(Span<char> text) => PositionsOf(Address.Data).CopyTo(text);

    /// <summary>Null if no position says anything.</summary>
    public Field? ToField(FieldDefinition definition)
    {
        var subfields = ImmutableArray.CreateBuilder<Subfield>(_inUse);
        for (var i = 0; i < _inUse; i++)
        {
            var positions = _elements[i];
            if (positions.HasCode || IsWanted)
            {
                var length = Math.Max(positions.Length, definition.LengthOf(positions.Code));
                subfields.Add(new Subfield(positions.Code, string.Create(length, positions, (text, source) => source.CopyTo(text))));
            }
        }

        if (subfields.Count == 0)
        {
            return null;
        }

        return subfields[0].Code == Address.Data
            ? new ControlField(Tag, subfields[0].Value)
            : new DataField(Tag, definition.UsualIndicator(0), definition.UsualIndicator(1), subfields.DrainToImmutable());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Positions PositionsOf(char code) =>
        _inUse > 0 && _elements[0] is var first && first.Code == code ? first : OtherPositionsOf(code);

    private Positions OtherPositionsOf(char code)
    {
        for (var i = 1; i < _inUse; i++)
        {
            if (_elements[i].Code == code)
            {
                return _elements[i];
            }
        }

        if (_inUse == _elements.Count)
        {
            _elements.Add(new Positions());
        }

        var positions = _elements[_inUse++];
        positions.Code = code;
        positions.Length = 0;
        positions.HasCode = false;
        positions.Written.AsSpan().Clear();
        positions.Defaults.AsSpan().Clear();
        return positions;
    }

    /// <summary>The positions of one subfield, or of a control field.</summary>
    private sealed class Positions
    {
        public char[] Written { get; } = new char[Address.MostPositions];

        public char[] Defaults { get; } = new char[Address.MostPositions];

        public char Code { get; set; }

        public int Length { get; set; }

        public bool HasCode { get; set; }

        public void CopyTo(Span<char> text)
        {
            for (var i = 0; i < text.Length; i++)
            {
                var value = Written[i] != '\0' ? Written[i] : Defaults[i];
                text[i] = value != '\0' ? value : CodedData.Fill;
            }
        }
    }
}
