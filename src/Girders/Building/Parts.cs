using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The names of a girder's parts. Result files hold them.</summary>
internal static class Parts
{
    public const string Web = "web", SecondWeb = "second web", TopFlange = "top flange", BottomFlange = "bottom flange";

    public const string Plate = "plate", EndStiffeners = "end stiffeners", Stiffeners = "stiffeners";

    /// <summary>Stiffeners along a plate or the flange of a box.</summary>
    public static StiffenerParts OnFlange { get; } = new(Stiffeners, "stiffener flanges");

    /// <summary>Stiffeners along the bottom flange of a box.</summary>
    public static StiffenerParts OnBottom { get; } = new("bottom stiffeners", "bottom stiffener flanges");

    /// <summary>Stiffeners along a web.</summary>
    public static StiffenerParts OnWeb { get; } = new("longitudinal stiffeners", "longitudinal stiffener flanges");

    /// <summary>The plates that run along an I-girder.</summary>
    public static string[] Lengthwise => [Web, TopFlange, BottomFlange, .. OnWeb.Both];

    /// <summary>Those of them that an end keeps plane. A stiffener that is left out is free to turn.</summary>
    public static string[] InEndPlane(Restraints restraints) =>
        restraints.StiffenerEnds == false ? [Web, TopFlange, BottomFlange] : Lengthwise;

    /// <summary>The axis across a web, a flange or a plate.</summary>
    public static Axis Across(string part) => part is TopFlange or BottomFlange ? Axis.Z : Axis.Y;

    /// <summary>The elements of a part without holes, counted along an axis.</summary>
    public static int Divisions(this Mesh mesh, string part, Axis axis) => mesh.NodesOf(part).Rows(axis).Count - 1;
}

/// <summary>The parts that the walls and the flanges of longitudinal stiffeners belong to.</summary>
internal sealed record StiffenerParts(string Walls, string Flanges)
{
    public string[] Both => [Walls, Flanges];
}
