namespace FemPlate.Analytical;

/// <summary>What the girders in shear, in launching and with a wide flange must satisfy.</summary>
internal static class GirderChecks
{
    private const string Count = "stiffeners.count", Force = "load.force";
    private const int MostStiffeners = 1000;

    public static ProblemList Shear(this ProblemList problems, ShearGirder girder)
    {
        problems
            .Section(girder.Web, girder.Flange, girder.BottomFlange)
            .Length("panel.length", girder.Length, PlateChecks.LeastPanelSide)
            .Length("panel.end_length", girder.EndPanelLength, PlateChecks.LeastPanelSide)
            .AddIf(
                girder is { EndPost: EndPost.NonRigid, EndPanelLength: not null },
                "panel.end_length",
                $"a non-rigid end post is a single stiffener. Remove this key, or set end_post = \"rigid\".")
            .Within("load.moment", girder.Moment, -1e7, 1e7, "kNm")
            .DesignForce(girder.Force);
        if (girder.EndStiffener is { } end)
        {
            problems.Stiffener("end_stiffeners", end);
        }

        return girder.Stiffeners is { } stiffeners
            ? problems.Row(stiffeners.Count, stiffeners.Plate, "panel.length", girder.Length)
            : problems;
    }

    public static ProblemList Launch(this ProblemList problems, LaunchGirder launch) =>
        problems
            .AddIf(launch.Girder.Load.Case != PatchCase.Patch, "load.case", $"a shoe bears on one flange. Remove this key.")
            .Patch(launch.Girder)
            .DesignForce(launch.Force)
            .Within("load.passes", launch.Passes, 1, 10000);

    public static ProblemList Box(this ProblemList problems, BoxGirder box)
    {
        problems
            .Section(box.Web, box.Flange, box.BottomFlange)
            .Length("span.length", box.Span, PlateChecks.LeastPanelSide)
            .Within("span.bays", box.Bays, 1, MostStiffeners)
            .AddIf(
                problems.Sound("span.length") && box.Span / box.Bays < PlateChecks.LeastPanelSide,
                "span.bays",
                $"{box.Bays} bays would each be shorter than {PlateChecks.LeastPanelSide} mm.")
            .Positive("flange.axial_strength", box.AxialStrength)
            .Within("flange.axial_strength", box.AxialStrength, 0.01, 1);
        return box.Stiffeners is { } stiffeners
            ? problems.Row(stiffeners.Count, stiffeners.Plate, "flange.width", box.Flange.Width).AddIf(
                problems.Sound("web.depth") && stiffeners.Plate.Width >= box.Web.Depth,
                "stiffeners.width",
                $"{stiffeners.Plate.Width} mm does not fit in a box {box.Web.Depth} mm deep.")
            : problems;
    }

    private static ProblemList Section(this ProblemList problems, Web web, Flange top, Flange? bottom)
    {
        problems.Web(web).Flange("flange", top, web);
        return bottom is null ? problems : problems.Flange("bottom_flange", bottom, web);
    }

    private static ProblemList DesignForce(this ProblemList problems, double? force) =>
        problems.Positive(Force, force).Within(Force, force, 1e-3, 1e7, "kN");

    /// <summary>Checks evenly spaced stiffeners, which must leave room between them along the given length.</summary>
    private static ProblemList Row(this ProblemList problems, int count, Stiffener plate, string lengthKey, double length) =>
        problems
            .Within(Count, count, 0, MostStiffeners)
            .Stiffener("stiffeners", plate)
            .AddIf(
                problems.Sound(lengthKey, "stiffeners.thickness") && count > 0 && plate.Thickness * (count + 1.0) >= length,
                Count,
                $"{count} stiffeners {plate.Thickness} mm thick do not fit in {lengthKey} = {length} mm.");
}
