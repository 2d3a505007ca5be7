namespace FemPlate.Analytical;

/// <summary>What a patch-loaded girder must satisfy.</summary>
internal static class PatchChecks
{
    private const string Panel = "panel.length", Span = "panel.span", Length = "load.length", Count = "load.count";
    private const string PlateLength = "load.plate_length", EndDistance = "load.end_distance", Moment = "load.moment";

    /// <summary>Lengths that add up exactly on paper may differ by rounding.</summary>
    private const double Rounding = 1 + 1e-12;

    public static ProblemList Patch(this ProblemList problems, PatchGirder girder)
    {
        problems.Web(girder.Web).Flange("flange", girder.Flange, girder.Web);
        if (girder.BottomFlange is { } bottom)
        {
            problems.Flange("bottom_flange", bottom, girder.Web);
        }

        problems
            .Length(Panel, girder.PanelLength, PlateChecks.LeastPanelSide)
            .Length(Span, girder.Span, PlateChecks.LeastPanelSide);
        if (girder.EndStiffener is { } end)
        {
            problems.Stiffener("end_stiffeners", end).AddIf(
                problems.Sound(Panel) && end.Thickness >= girder.PanelLength,
                "end_stiffeners.thickness",
                $"{end.Thickness} mm leaves nothing of the panel of {girder.PanelLength} mm.");
        }

        problems.LongitudinalStiffeners(girder.LongitudinalStiffeners, girder.Web);
        problems
            .AddIf(
                girder is { SupportedEnds: true, EndStiffener: not null },
                "panel.ends",
                $"\"supported\" ends have no stiffeners. Remove this key, or [end_stiffeners].")
            .Finite("imperfection.amplitude", girder.OutOfFlatness)
            .Length("shimizu.alpha", girder.Fold?.Alpha, PlateChecks.LeastWidth)
            .Distance("shimizu.gamma", girder.Fold?.Gamma)
            .AddIf(
                problems.Sound("web.depth") && girder.Fold?.Alpha > girder.Web.Depth,
                "shimizu.alpha",
                $"must be at most the web's depth of {girder.Web.Depth} mm.");
        Bearings(problems, girder.Load);
        Placing(problems, girder);
        return problems;
    }

    public static ProblemList BearingLength(this ProblemList problems, string key, double length) =>
        problems
            .Distance(key, length)
            .AddIf(length is > 0 and < 2, key, $"{length} is below 2 mm. Give mm, not metres (0 is a knife edge).");

    private static void Bearings(ProblemList problems, PatchLoad load)
    {
        problems
            .BearingLength(Length, load.Length)
            .Within(Count, load.Count, 1, 32)
            .Length(PlateLength, load.PlateLength, 2)
            .AddIf(load.Bearing == Bearing.Pressure && load.Count > 1, Count, $"does not apply to a pressure.")
            .AddIf(load.Bearing != Bearing.Plate && load.PlateLength is not null, PlateLength, $"needs bearing = \"plate\".");
        if (!problems.Sound(Length, Count))
        {
            return;
        }

        problems
            .AddIf(load.Length == 0 && load.Count > 1, Count, $"a knife edge (length 0) is a single bearing. Give load.length.")
            .AddIf(
                load.Bearing == Bearing.Rollers && load.Count == 1 && load.Length > 0,
                Count,
                $"one roller cannot cover {load.Length} mm. Give at least 2 rollers, or length = 0.")
            .AddIf(
                load.PlateLength * load.Count > load.Length * Rounding,
                PlateLength,
                $"{load.Count} x {load.PlateLength} mm does not fit in load.length = {load.Length} mm: the plates would overlap.")
            .AddIf(
                load.Count == 1 && load.PlateLength < load.Length,
                PlateLength,
                $"a single plate is as long as load.length. Remove this key, or give load.count.");
    }

    private static void Placing(ProblemList problems, PatchGirder girder)
    {
        var (load, panel) = (girder.Load, girder.PanelLength);
        bool atEnd = load.Case == PatchCase.End;
        problems
            .Distance(EndDistance, load.EndDistance)
            .Within(Moment, load.Moment, -1e7, 1e7, "kNm")
            .Within("load.shear", load.Shear, -1e7, 1e7, "kN")
            .AddIf(!atEnd && load.EndDistance != 0, EndDistance, $"needs case = \"end\".")
            .AddIf(atEnd && load.Moment != 0, Moment, $"a free end carries no moment. Remove it for case = \"end\".")
            .AddIf(load.Case != PatchCase.Patch && girder.Span is not null, Span, $"needs case = \"patch\".");
        if (!problems.Sound(Panel))
        {
            return;
        }

        problems
            .AddIf(girder.Span < panel, Span, $"{girder.Span} mm is shorter than the panel of {panel} mm.")
            .AddIf(load.Length > panel, Length, $"the bearing of {load.Length} mm is longer than the panel of {panel} mm.")
            .AddIf(
                atEnd && problems.Sound(Length)
                    && (load.EndDistance + load.Length > panel * Rounding || load.EndDistance >= panel),
                EndDistance,
                $"{load.EndDistance} mm puts the bearing of {load.Length} mm beyond the panel of {panel} mm.");
    }
}
