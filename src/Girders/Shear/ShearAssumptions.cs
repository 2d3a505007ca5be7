using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The choices of <see cref="ShearPreset"/>, in words.</summary>
internal static class ShearAssumptions
{
    /// <summary>Whether the end post is a plane section, rather than real plates on a bearing.</summary>
    public static bool HasPlaneEnd(this ShearGirder girder) => girder is { EndPost: EndPost.Rigid, EndPanelLength: null };

    public static List<Assumption> Of(ShearGirder girder, ShearPlates plates)
    {
        Mesh mesh = plates.Mesh;
        bool cantilever = girder.Loading == ShearLoading.Cantilever;
        double Width(Stiffener plate) => plates.Plates.Reach(new("", new(0, plate))) - girder.Web.Thickness / 2;
        string Plates(Stiffener plate) =>
            Invariant($"{Width(plate):0.#} x {plate.Thickness:0.#} mm with fy = {plate.Steel.Fy:0.#} MPa, ")
            + "welded to both flanges"
            + (Width(plate) < 0.95 * plate.Width ? Invariant($"; cut down from {plate.Width:0.#} mm to fit them.") : ".");

        List<Assumption> list =
        [
            IGirder.Geometry,
            new(
                "Mesh",
                Invariant($"{mesh.Divisions(Parts.Web, Axis.X)} x {mesh.Divisions(Parts.Web, Axis.Y)} elements in the web, ")
                + Invariant(
                    $"graded towards the panels' edges, and {mesh.Divisions(Parts.TopFlange, Axis.Z)} across the top flange.")),
            new("Loading", Loading(girder) + " The load reported is the shear force at the support."),
            new("End post", cantilever ? "Built in: the section at the support stays plane and cannot turn."
                : girder.HasPlaneEnd()
                ? "Ideally rigid: the section at the support stays plane, turns freely and is held vertically along the web."
                : (girder.EndPanelLength is { } post ? Invariant($"Two stiffeners {post:0.#} mm apart") : "A single stiffener")
                    + ", on a line bearing under the bottom flange."),
            new("Supports", $"The far end stays plane and {(cantilever ? "is free to move" : "cannot turn")}. "
                + "The flanges may twist. There is no axial restraint."),
            new("End stiffeners", "Pairs of " + Plates(girder.End)),
            new("Panels", "Every panel is imperfect, in proportion to its shorter side: the first buckling mode is "
                + "completed with a buckle in each panel, and sine waves repeat in each."),
            new("Strain limit", Invariant($"Averaged over a radius of at least {mesh.LeastGaugeRadius:0.#} mm.")),
            .. BuiltFlange.Assumptions(girder.BuildUp),
            .. WebStiffeners.Assumptions(girder.LongitudinalStiffeners),
            .. SteelAssumption.Of(girder.Web, girder.Flange, girder.BottomFlange),
        ];
        if (girder.Stiffeners is { Count: > 0 } row)
        {
            list.Add(new("Stiffeners", Invariant($"{row.Count} {(row.Paired ? "pair(s)" : "on one side")} of ")
                + Plates(row.Plate)));
        }

        if (girder.Moment != 0)
        {
            list.Add(new("Moment", Invariant($"{girder.Moment:0.###} kNm all along, applied first and then held.")));
        }

        if (girder.Patch is { } patch)
        {
            list.Add(new("Patch load", Invariant($"{patch.Force:0.###} kN spread over {patch.Length:0.#} mm of the top flange, ")
                + Invariant($"{girder.PatchPosition:0.#} mm from the support, applied first and then held. ")
                + "It holds the flange laterally. "
                + $"The zone carries it as a {(cantilever ? "cantilever" : "simple beam")}, "
                + "and its reactions are not part of the load reported."));
        }

        return list;
    }

    private static string Loading(ShearGirder girder) => girder.Loading switch
    {
        ShearLoading.ThreePoint => "Constant shear; the moment rises from zero at the support.",
        ShearLoading.Antisymmetric => "Constant shear; the moment is zero at the middle of the zone.",
        ShearLoading.Cantilever => $"A cantilever, with {Spread(girder.Spread)}.",
        _ => $"Half of a span, with {Spread(girder.Spread)}.",
    };

    private static string Spread(SpreadLoad load) =>
        (load.Steps.Count == 0 ? "an even load" : Invariant($"a load of {load.Intensities.Count} even pieces"))
        + $" along the {(load.Flange == FlangeSide.Top ? "top" : "bottom")} of the web";
}
