using System.Globalization;
using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>The entries of a data line, without the empty ones at its end.</summary>
internal readonly struct DataLine(Place place, string[] entries)
{
    public Place Place => place;

    public int Count => entries.Length;

    /// <summary>An entry; empty if the line ends before it.</summary>
    public string this[int index] => index < entries.Length ? entries[index] : "";

    /// <summary>Splits at the commas outside quotation marks, which are dropped.</summary>
    public static string[] Split(string text)
    {
        if (!text.Contains('"'))
        {
            return text.AsSpan().TrimEnd(", \t").ToString().Split(',', StringSplitOptions.TrimEntries);
        }

        string[] pieces = text.Split('"');
        for (int quoted = 1; quoted < pieces.Length; quoted += 2)
        {
            pieces[quoted] = pieces[quoted].Replace(',', '\0');
        }

        return Array.ConvertAll(Split(string.Concat(pieces)), entry => entry.Replace('\0', ','));
    }

    /// <summary>Reads a number as Fortran does: 2.1E5, 2.1D5 and 2.1+5 are the same.</summary>
    public static double? Parse(string text)
    {
        if (ParsePlain(text) is { } value)
        {
            return value;
        }

        int letter = text.AsSpan().IndexOfAny('d', 'D'), sign = text.AsSpan().LastIndexOfAny('+', '-');
        return ParsePlain(letter > 0 ? $"{text[..letter]}e{text[(letter + 1)..]}" : sign > 0 ? text.Insert(sign, "e") : "");
    }

    /// <summary>Null unless it is a finite number in the usual form.</summary>
    public static double? ParsePlain(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : null;

    public static int? ParseWhole(string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int whole) ? whole
        : Parse(text) is { } value && value == (int)value ? (int)value
        : null;

    public ModelException Fault(string message) => place.Fault(message);

    public double Number(int index, string what, double? blank = null) =>
        (this[index] == "" ? blank : Parse(this[index])) ?? throw NotA("number", index, what);

    public int Whole(int index, string what, int? blank = null) =>
        (this[index] == "" ? blank : ParseWhole(this[index])) ?? throw NotA("whole number", index, what);

    public double Positive(int index, string what) =>
        Number(index, what) is > 0 and var value ? value : throw Fault($"{what} must be positive, but is {this[index]}.");

    /// <summary>Three entries, of which blank ones are zero.</summary>
    public Xyz Vector(int first, string what) =>
        new(Number(first, what, 0), Number(first + 1, what, 0), Number(first + 2, what, 0));

    /// <summary>The same as a unit vector.</summary>
    public Xyz Direction(int first, string what) => Vector(first, what) is { Length: > 0 and < double.PositiveInfinity } vector
        ? vector.Unit
        : throw Fault($"{what} needs three components that are not all zero.");

    /// <summary>The degrees of freedom from a first to a last one, which may be left out. They are counted from 0.</summary>
    public int[] Freedoms(int index)
    {
        int first = Freedom(index), last = this[index + 1] == "" ? first : Freedom(index + 1);
        return last >= first
            ? [.. Enumerable.Range(first, last - first + 1)]
            : throw Fault("the last degree of freedom is less than the first.");
    }

    /// <summary>A degree of freedom, counted from 0.</summary>
    public int Freedom(int index) => Whole(index, "the degree of freedom") is >= 1 and <= 6 and var freedom
        ? freedom - 1
        : throw Fault($"the degree of freedom must be from 1 to 6, but is {this[index]}.");

    /// <summary>Refuses a line with more entries than are understood.</summary>
    public DataLine AtMost(int count, string form) =>
        Count <= count ? this : throw Fault($"has {Count} entries; only this form is supported: {form}.");

    private ModelException NotA(string kind, int index, string what) =>
        Fault(this[index] == ""
            ? $"{what} is missing (entry {index + 1})."
            : $"{what} must be a {kind}, but is \"{this[index]}\".");
}
