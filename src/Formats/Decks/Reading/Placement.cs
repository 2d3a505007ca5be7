using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Where an instance puts its part: first a translation, then a rotation about an axis through two points.</summary>
internal readonly record struct Placement(Xyz Shift, Xyz Centre, Xyz Axis, double Degrees)
{
    public static Placement Of(Card instance)
    {
        Xyz shift = instance.Line(0).AtMost(3, "x, y, z of the translation").Vector(0, "the translation");
        DataLine turn = instance.LineCount <= 2
            ? instance.Line(1).AtMost(7, "two points of the axis, and the angle")
            : throw instance.Line(2).Fault("takes two data lines at most.");
        Xyz centre = turn.Vector(0, "the axis"), axis = turn.Vector(3, "the axis") - centre;
        double degrees = turn.Number(6, "the angle", instance.LineCount < 2 ? 0 : null);
        return degrees == 0 || axis.Length > 0
            ? new Placement(shift, centre, axis.Unit, degrees)
            : throw turn.Fault("the two points of the axis are the same.");
    }

    /// <summary>A vector turned about a unit axis.</summary>
    public static Xyz Turned(Xyz vector, Xyz axis, double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return degrees == 0 ? vector : cos * vector + sin * axis.Cross(vector) + (1 - cos) * axis.Dot(vector) * axis;
    }

    public Xyz Apply(Xyz point) => Degrees == 0 ? point + Shift : Centre + Turn(point + Shift - Centre);

    public Xyz Turn(Xyz vector) => Turned(vector, Axis, Degrees);
}
