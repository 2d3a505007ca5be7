using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The choices of <see cref="PatchPreset"/>, in words.</summary>
internal static class PatchAssumptions
{
    private const string Supported = "None. The web's sides are simply supported, and the flanges' ends cannot twist.";

    public static List<Assumption> Of(PatchGirder girder, Mesh mesh)
    {
        Stiffener stiffener = girder.End;
        List<Assumption> list =
        [
            IGirder.Geometry,
            new("Mesh", $"Graded towards the load: {Counts(mesh)} across the loaded flange."),
            new("Supports", Supports(girder.Load.Case)),
            new("End stiffeners", girder.SupportedEnds ? Supported : Invariant(
                $"Pairs of {stiffener.Width:0.#} x {stiffener.Thickness:0.#} mm with fy = {stiffener.Steel.Fy:0.#} MPa, ")
                + "cut off at the flanges' edges."),
            new("Bearing", Bearing(girder.Load) + Invariant(
                $" The load spreads by {girder.Flange.Thickness / 2:0.#} mm to each side, through half the flange. ")
                + (girder.Load.FreeToTwist
                    ? "The bearing lets the flange twist, and acts on its outer face (load.twist = \"free\")."
                    : "The bearing holds the flange against twisting (load.twist = \"restrained\").")),
            .. WebStiffeners.Assumptions(girder.LongitudinalStiffeners),
            .. SteelAssumption.Of(girder.Web, girder.Flange, girder.BottomFlange),
        ];
        list.AddRange(girder.WebHeld ? [YieldLength.Assumption] : []);
        if (girder.Load.Moment != 0)
        {
            list.Add(new("Moment", Invariant($"{girder.Load.Moment:0.###} kNm at the ends, applied first and then held. ")
                + "The moment from the patch load itself comes on top of it."));
        }

        if (girder.Span is { } span && span > girder.PanelLength)
        {
            list.Add(new("Span", Invariant($"The rest of the {span:0.#} mm span acts as end moments that grow with the load.")));
        }

        return list;
    }

    /// <summary>The rows of the web and the elements of the top flange.</summary>
    public static string Counts(Mesh mesh)
    {
        double[] rows = mesh.NodesOf(Parts.Web).Coordinates(Axis.Y);
        return Invariant($"{rows.Length - 1} rows over the web, the first {rows[^1] - rows[^2]:0.#} mm deep, ")
            + Invariant($"and {mesh.Divisions(Parts.TopFlange, Axis.Z)} elements");
    }

    private static string Supports(PatchCase loading) => loading switch
    {
        PatchCase.End => "The far end is built in. The loaded end has no stiffener; both flanges are held laterally there.",
        PatchCase.Opposite =>
            "The two loads balance each other. Both end sections turn freely and are held laterally.",
        _ => "Both end sections turn freely. They are held vertically along the web and laterally at the flanges. "
            + "There is no axial restraint.",
    };

    private static string Bearing(PatchLoad load) => load switch
    {
        { Length: 0 } => "A knife edge across the flange.",
        { Bearing: Analytical.Bearing.Pressure } => Invariant($"A load spread evenly over {load.Length:0.#} mm."),
        { Bearing: Analytical.Bearing.Rollers } => Invariant($"{load.Count} equally loaded roller(s) over {load.Length:0.#} mm."),
        _ => Invariant($"{load.Count} equally loaded rigid plate(s) over {load.Length:0.#} mm, ")
            + "as wide as the flange and free to tilt along the girder. The flange stays in contact, and may stretch under them.",
    };
}
