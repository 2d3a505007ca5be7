using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>The axes of an <c>*ORIENTATION</c> or a <c>*TRANSFORM</c>, which may differ from place to place.</summary>
internal sealed class LocalAxes
{
    // Directions are taken as parallel if the sine between them is below this.
    private const double Parallel = 1e-6;

    // Without a word on which local axis is normal to a shell, axis 1 is that if its cosine with the normal is above this.
    private const double Steep = 0.9;

    private readonly Card _card;
    private readonly char _system;
    private readonly Xyz _a, _b, _origin;
    private readonly int? _turnedAbout;
    private readonly double _degrees;

    private LocalAxes(Card card, char system, Placement placement)
    {
        DataLine line = card.Line(0).AtMost(card.Name == "TRANSFORM" ? 6 : 9, "the coordinates of two points");
        _card = card;
        _system = system;
        _a = placement.Apply(line.Vector(0, "a coordinate"));
        _b = placement.Apply(line.Vector(3, "a coordinate"));
        _origin = placement.Apply(line.Vector(6, "a coordinate"));
        if (card.LineCount > 1)
        {
            DataLine turn = card is { LineCount: 2, Name: "ORIENTATION" }
                ? card.Line(1).AtMost(2, "axis, angle")
                : throw card.Line(card.LineCount - 1).Fault("has too many data lines.");
            _turnedAbout = turn.Whole(0, "the axis", 1) is >= 1 and <= 3 and var axis
                ? axis - 1
                : throw turn.Fault("the axis must be 1, 2 or 3.");
            _degrees = turn.Number(1, "the angle", 0);
        }
    }

    public static Xyz[] Global => [Xyz.Along(Axis.X), Xyz.Along(Axis.Y), Xyz.Along(Axis.Z)];

    public static LocalAxes OfTransform(Card card, MeshReader mesh) =>
        new(card, card.Choice("TYPE", "R", "C", "S")[0], mesh.Placement);

    public static LocalAxes Named(string name, MeshReader mesh, Place place)
    {
        var (card, owner) = mesh.Definition("ORIENTATION", name, place);
        card.Choice("DEFINITION", "COORDINATES");
        return new(card, card.Choice("SYSTEM", "RECTANGULAR", "CYLINDRICAL", "SPHERICAL", "R", "C")[0], owner.Placement);
    }

    /// <summary>Those that a card's ORIENTATION names; null without it.</summary>
    public static LocalAxes? For(Card card, MeshReader mesh) => card.Text("ORIENTATION") is { } name
        ? Named(name, mesh, card.Place)
        : null;

    /// <summary>The three unit vectors at a point.</summary>
    public Xyz[] At(Xyz point)
    {
        Xyz[] axes = Unturned(point);
        return Array.ConvertAll(axes, axis => Placement.Turned(axis, axes[_turnedAbout ?? 0], _degrees));
    }

    /// <summary>Direction 1 on a shell: the axis after the one that stands for its normal, projected on it.</summary>
    public Xyz OnShell(Xyz point, Xyz normal)
    {
        Xyz[] axes = At(point);
        Xyz axis = axes[_turnedAbout is { } across ? (across + 1) % 3 : Math.Abs(axes[0].Dot(normal)) > Steep ? 1 : 0];
        return Across(normal, axis, point).Cross(normal);
    }

    private Xyz[] Unturned(Xyz point)
    {
        Xyz first = _system == 'R' ? _a - _origin : point - _a;
        if (_system == 'R')
        {
            Xyz third = Across(first, _b - _origin, point);
            return [first.Unit, third.Cross(first.Unit), third];
        }

        Xyz pole = (_b - _a).Unit, around = Across(pole, first, point);
        return _system == 'C' ? [around.Cross(pole), around, pole] : [first.Unit, around, first.Unit.Cross(around)];
    }

    private Xyz Across(Xyz first, Xyz second, Xyz point) => first.Unit.Cross(second.Unit) is { Length: > Parallel } normal
        ? normal.Unit
        : throw _card.Fault(
            $"gives no directions at {point}. Its points must differ, and nothing that uses it may lie on its axis.");
}
