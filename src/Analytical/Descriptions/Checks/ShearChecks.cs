namespace FemPlate.Analytical;

/// <summary>What a shear zone must satisfy.</summary>
internal static class ShearChecks
{
    private const int MostPieces = 100;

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
            .DesignForce(girder.Force)
            .DesignForce(girder.ServiceForce, "load.service")
            .Cantilever(girder)
            .Spread(girder)
            .BuildUp(girder)
            .LongitudinalStiffeners(girder.LongitudinalStiffeners, girder.Web);
        if (girder.EndStiffener is { } end)
        {
            problems.Stiffener("end_stiffeners", end);
        }

        if (girder.Stiffeners is { } stiffeners)
        {
            problems.Row("stiffeners", stiffeners.Count, stiffeners.Plate, "panel.length", girder.Length);
            problems.Positions(stiffeners, girder.Length);
        }

        return girder.Patch is { } patch ? problems.PatchInZone(patch, girder) : problems;
    }

    private static ProblemList Cantilever(this ProblemList problems, ShearGirder girder) =>
        girder.Loading != ShearLoading.Cantilever ? problems : problems
            .AddIf(girder.EndPost != EndPost.Rigid, "panel.end_post", $"a cantilever is built in. Remove this key.")
            .AddIf(girder.EndPanelLength is not null, "panel.end_length", $"a cantilever is built in. Remove this key.");

    private static ProblemList Spread(this ProblemList problems, ShearGirder girder)
    {
        const string Intensities = "load.intensities", Steps = "load.steps";
        const string Needs = "needs load.case = \"distributed\" or \"cantilever\".";
        var (intensities, steps) = girder.Spread;
        double[] ends = [0, .. steps, girder.Length];
        return problems
            .AddIf(!girder.IsSpread && girder.Spread.Flange != FlangeSide.Top, "load.flange", $"{Needs}")
            .AddIf(!girder.IsSpread && intensities.Count > 1, Intensities, $"{Needs}")
            .AddIf(!girder.IsSpread && steps.Count > 0, Steps, $"{Needs}")
            .AddIf(intensities.Count > MostPieces, Intensities, $"lists {intensities.Count} pieces; give at most {MostPieces}.")
            .AddIf(
                girder.IsSpread && intensities.Count != steps.Count + 1,
                Intensities,
                $"lists {intensities.Count} piece(s), but load.steps makes {steps.Count + 1}. Give one for each.")
            .AddIf(
                !intensities.All(each => each is >= 0 and <= 1e9) || intensities.Sum() == 0,
                Intensities,
                $"must lie between 0 and 1e9, and not all be 0.")
            .AddIf(
                problems.Sound("panel.length") && !ends.Skip(1).Zip(ends).All(piece => piece.First - piece.Second >= 1),
                Steps,
                $"must rise from the support, lie within {girder.Length} mm, and be at least 1 mm apart and from the ends.");
    }

    private static ProblemList BuildUp(this ProblemList problems, ShearGirder girder)
    {
        const string Depth = "flange.tube_depth", Width = "flange.cover_width";
        bool gauged = problems.SoundUnder("flange", "bottom_flange");
        double narrower = Math.Min(girder.Flange.Width, girder.Bottom.Width);
        double wall = Math.Max(girder.Flange.Thickness, girder.Bottom.Thickness);
        return girder.BuildUp switch
        {
            CoverPlate cover => problems
                .Length(Width, cover.Width, PlateChecks.LeastWidth)
                .Length("flange.cover_thickness", cover.Thickness, PlateChecks.LeastThickness)
                .AddIf(gauged && cover.Width > narrower, Width, $"{cover.Width} mm exceeds the flange's {narrower} mm."),
            Tube tube => problems
                .Length(Depth, tube.Depth, PlateChecks.LeastWidth)
                .AddIf(
                    gauged && Math.Min(tube.Depth, narrower) <= 3 * wall,
                    Depth,
                    $"a tube must be deeper and wider than 3 walls of {wall} mm. flange.thickness is that of its walls."),
            _ => problems,
        };
    }

    private static void Positions(this ProblemList problems, TransverseStiffeners stiffeners, double length)
    {
        const string Key = "stiffeners.positions";
        int count = stiffeners.Positions.Count;
        if (count > 0 && problems.Sound("panel.length", "stiffeners.thickness"))
        {
            double[] ends = [0, .. stiffeners.Positions, length];
            double gap = stiffeners.Plate.Thickness;
            problems
                .AddIf(count != stiffeners.Count, Key, $"lists {count} stiffeners, but stiffeners.count is {stiffeners.Count}.")
                .AddIf(
                    !ends.Skip(1).Zip(ends).All(panel => panel.First - panel.Second > gap),
                    Key,
                    $"must rise from the support, lie within {length} mm, and be more than {gap} mm apart and from the ends.");
        }
    }

    private static ProblemList PatchInZone(this ProblemList problems, ZonePatch patch, ShearGirder girder) =>
        problems
            .Within("patch.force", patch.Force, 0, 1e7, "kN")
            .BearingLength("patch.length", patch.Length)
            .Distance("patch.position", patch.Position)
            .AddIf(
                problems.Sound("panel.length", "patch.length", "patch.position", "stiffeners.count", "stiffeners.positions")
                    && Math.Abs(girder.PatchPosition - girder.Length / 2) > (girder.Length - patch.Length) / 2,
                patch.Position is null ? "patch.length" : "patch.position",
                $"puts part of the load outside the zone of {girder.Length} mm.");
}
