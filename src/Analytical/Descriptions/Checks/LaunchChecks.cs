namespace FemPlate.Analytical;

/// <summary>What a launching shoe and a launched bridge must satisfy.</summary>
internal static class LaunchChecks
{
    private const string Spans = "bridge.spans", FromBridge = "follows from the [bridge]. Remove this key.";
    private const int MostSpans = 50, MostPanels = 2000;

    public static ProblemList Shoe(this ProblemList problems, LaunchGirder launch)
    {
        var (shoe, load, flange) = (launch.Shoe, launch.Girder.Load, launch.Girder.Flange);
        bool rolls = LaunchShoe.Rolls(load), sized = problems.Sound("flange.width", "load.length");
        double half = flange.Width / 2;
        return problems
            .Length("shoe.thickness", shoe.Thickness, 2)
            .Length("shoe.width", shoe.Width, 5)
            .Positive("shoe.radius", shoe.Radius)
            .Finite("shoe.eccentricity", shoe.Eccentricity)
            .Within("shoe.friction", shoe.Friction, 0, 0.6)
            .AddIf(rolls && shoe.Thickness is not null, "shoe.thickness", $"does not apply to rollers. Remove this key.")
            .AddIf(rolls && shoe.Radius is not null, "shoe.radius", $"does not apply to rollers. Remove this key.")
            .AddIf(sized && shoe.Radius < 5 * load.Length, "shoe.radius",
                $"must be at least five times load.length, in mm; or use a roller.")
            .AddIf(sized && Math.Abs(shoe.Eccentricity) >= half, "shoe.eccentricity",
                $"lies outside the flange, which reaches {half} mm.");
    }

    public static ProblemList Bridge(this ProblemList problems, LaunchGirder launch)
    {
        if (launch.Bridge is not { } bridge)
        {
            return problems;
        }

        double total = bridge.Spans.Sum(), length = bridge.Length ?? total, panel = launch.Girder.PanelLength;
        problems
            .AddIf(launch.Force is not null, "load.force", $"{FromBridge}")
            .AddIf(launch.Girder.Load.Moment != 0, "load.moment", $"{FromBridge}")
            .AddIf(launch.Girder.Span is not null, "panel.span", $"{FromBridge}")
            .AddIf(bridge.Spans.Count is 0 or > MostSpans, Spans,
                $"must list 1 to {MostSpans} spans in mm: [40000, 50000, 40000].");
        foreach (double span in bridge.Spans)
        {
            problems.Length(Spans, span, 1000);
        }

        bool spanned = problems.Sound(Spans, "panel.length");
        problems
            .Within("bridge.length", spanned ? bridge.Length : null, total, 3 * total, "mm")
            .Within("bridge.extra_weight", bridge.ExtraWeight, 0, 1e4, "kN/m")
            .Within("bridge.yard_spacing", spanned ? bridge.YardSpacing : null, total / 100, total, "mm")
            .AddIf(spanned && (length > MostPanels * panel || length < panel), "panel.length",
                $"must give 1 to {MostPanels} panels.")
            .Length("nose.length", bridge.Nose?.Length, 100)
            .Within("nose.weight", bridge.Nose?.Weight, 0, 1e4, "kN/m")
            .Within("nose.stiffness", bridge.Nose?.Stiffness, 0.001, 100, "(of the girder's)");
        for (int k = 0; k < bridge.Sections.Count; k++)
        {
            var (from, web, flange, other) = bridge.Sections[k];
            string table = FormattableString.Invariant($"sections.{k + 1}.");
            double before = k == 0 ? 0 : bridge.Sections[k - 1].From;
            problems.AddIf(
                spanned && !(from > before && from < length), table + "from", $"must lie between {before} and {length} mm.");
            var section = launch.Girder with { Web = web, Flange = flange, BottomFlange = other };
            foreach (var fault in launch.Girder.Problems().Count > 0 ? [] : section.Problems())
            {
                problems.Add(table + fault.Key.Replace('.', '_'), $"{fault.Message}");
            }
        }

        return problems;
    }
}
