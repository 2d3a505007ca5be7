using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>The directions in which Abaqus gives a shell's stresses.</summary>
internal static class LocalDirections
{
    private static readonly double AlongNormal = Math.Cos(0.1 * Math.PI / 180);

    /// <summary>Direction 1 is the projection of x on the shell, or of z where x is within 0.1 degrees of the normal.</summary>
    public static (Xyz First, Xyz Second) Of(Xyz normal)
    {
        var axis = Xyz.Along(Math.Abs(normal.X) > AlongNormal ? Axis.Z : Axis.X);
        Xyz first = (axis - axis.Dot(normal) * normal).Unit;
        return (first, normal.Cross(first));
    }

    /// <summary>Those of an element, unless its section has an orientation that gives direction 1.</summary>
    public static (Xyz First, Xyz Second) Of(Element element, Dictionary<int, Xyz> oriented) =>
        oriented.TryGetValue(element.Index, out Xyz first) ? (first, element.Normal.Cross(first)) : Of(element.Normal);
}
