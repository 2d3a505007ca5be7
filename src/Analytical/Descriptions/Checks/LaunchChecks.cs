namespace FemPlate.Analytical;

/// <summary>What a launching shoe and a launched bridge must satisfy.</summary>
internal static class LaunchChecks
{
    private const string Spans = "bridge.spans", FromBridge = "follows from the [bridge]. Remove this key.";
    private const int MostSpans = 50, MostPanels = 2000, MostSections = 500, MostSteps = 20_000;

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
            .Within("shoe.slope", shoe.Slope, -0.05, 0.05, "radians")
            .AddIf(shoe.Slope != 0 && load.FreeToTwist, "shoe.slope",
                $"has no effect on a shoe that rocks. Remove it, or load.twist.")
            .Within("shoe.friction", shoe.Friction, 0, 0.6)
            .AddIf(rolls && shoe.Thickness is not null, "shoe.thickness", $"does not apply to rollers. Remove this key.")
            .AddIf(rolls && shoe.Radius is not null, "shoe.radius", $"does not apply to rollers. Remove this key.")
            .AddIf(sized && shoe.Radius < 5 * load.Length, "shoe.radius",
                $"must be at least five times load.length, in mm; or use a roller.")
            .AddIf(sized && Math.Abs(shoe.Eccentricity) >= half, "shoe.eccentricity",
                $"lies outside the flange, which reaches {half} mm.");
    }

    public static ProblemList Criteria(this ProblemList problems, LaunchGirder launch) => problems
        .AddIf(
            launch.ServiceabilityMethod is { } id && !LaunchCriterion.Ids(ultimate: false).Contains(id),
            "checks.serviceability",
            $"is none of {string.Join(", ", LaunchCriterion.Ids(ultimate: false))}.")
        .AddIf(
            !LaunchCriterion.Ids(ultimate: true).Contains(launch.PatchMethod),
            "checks.patch",
            $"is none of {string.Join(", ", LaunchCriterion.Ids(ultimate: true))}.")
        .Within("factors.gamma_G", launch.Factors.GammaG, 0.5, 5)
        .Within("factors.gamma_G_ser", launch.Factors.GammaGSer, 0.5, 5)
        .Within("factors.gamma_M_ser", launch.Factors.GammaMSer, 0.5, 5);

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
            .Within("nose.stiffness", bridge.Nose?.Stiffness, 0.001, 100, "(of the girder's)")
            .Within("nose.joint_moment", bridge.Nose?.JointMoment, 1, 1e6, "kNm")
            .Within("nose.joint_shear", bridge.Nose?.JointShear, 1, 1e5, "kN")
            .Within("bridge.web_share", bridge.WebShare, 1, 2, "(of the mean)")
            .Within("bridge.step", spanned ? bridge.Step : null, total / MostSteps, total / 10, "mm");
        return spanned ? problems.Sections(launch, bridge).AsBuilt(bridge) : problems;
    }

    private static ProblemList Sections(this ProblemList problems, LaunchGirder launch, Bridge bridge)
    {
        double length = bridge.GirderLength;
        problems.AddIf(bridge.Sections.Count > MostSections, "sections", $"are more than the limit of {MostSections}.");
        for (int k = 0; k < Math.Min(bridge.Sections.Count, MostSections); k++)
        {
            SectionChange section = bridge.Sections[k];
            string table = ProblemList.Numbered("sections", k) + ".";
            double before = k == 0 ? 0 : bridge.Sections[k - 1].From;
            problems
                .AddIf(!(section.From > before
                    && section.From < length), table + "from", $"must lie between {before} and {length} mm.")
                .AddIf(section.From > 0 && section.From < length / 1000, table + "from", $"Lengths are in mm, not metres.")
                .Within(table + "extra_weight", section.ExtraWeight, 0, 1e4, "kN/m")
                .AddIf(length > MostPanels * section.PanelLength, table + "panel_length",
                    $"gives more than {MostPanels} panels.");
            foreach (var fault in launch.Girder.Problems().Count > 0 ? [] : section.Of(launch.Girder).Problems())
            {
                bool isNested = fault.Key.StartsWith("longitudinal", StringComparison.Ordinal);
                bool isOfShoe = fault.Key.StartsWith("load", StringComparison.Ordinal);
                string key = isOfShoe ? "panel_length" : isNested ? fault.Key : fault.Key.Replace('.', '_');
                problems.Add(table + key, $"{(isOfShoe ? $"does not suit {fault.Key}, which " : "")}{fault.Message}");
            }
        }

        return problems;
    }

    private static ProblemList AsBuilt(this ProblemList problems, Bridge bridge)
    {
        const string Camber = "bridge.precamber", Frames = "bridge.cross_frames";
        const double Largest = 5000;
        double length = bridge.GirderLength;
        bool Rise(IEnumerable<double> stations) => stations.Zip(stations.Skip(1)).All(pair => pair.First < pair.Second)
            && stations.All(station => station >= 0 && station <= length);
        foreach (var (level, settlement, tolerance) in bridge.Levels)
        {
            problems
                .Within("bridge.levels", level, -Largest, Largest, "mm")
                .Within("bridge.settlement", settlement, 0, Largest, "mm")
                .Within("bridge.tolerance", tolerance, 0, Largest, "mm");
        }

        foreach (double difference in bridge.TemperatureDifferences)
        {
            problems.Within("bridge.temperature_difference", difference, -100, 100, "K");
        }

        // No site sets a support or cuts a plate so finely.
        const double Finest = 0.5;
        void InMetres(string key, IEnumerable<double> heights) => problems.AddIf(
            heights.Select(Math.Abs).DefaultIfEmpty()
                .Max() is > 0 and < Finest, key, $"is below {Finest} mm throughout. Give mm, not metres.");
        InMetres("bridge.levels", bridge.Levels.Select(each => each.Level));
        InMetres("bridge.settlement", bridge.Levels.Select(each => each.Settlement));
        InMetres("bridge.tolerance", bridge.Levels.Select(each => each.Tolerance));
        InMetres(Camber, bridge.Precamber.Select(point => point.Height));
        double[] camber = [.. bridge.Precamber.Select(point => point.Station)];
        return problems
            .AddIf(
                bridge.Levels.Count > 0 && bridge.Levels.Count != bridge.Spans.Count + 1,
                "bridge.levels",
                $"must give the {bridge.Spans.Count + 1} supports from the abutment onwards.")
            .AddIf(!Rise(camber) || camber.Length == 1, Camber,
                $"needs two or more stations that rise from 0 to at most {length} mm.")
            .AddIf(camber is [_, .., < 1000], Camber, $"has all its stations within a metre. Lengths are in mm, not metres.")
            .AddIf(!bridge.Precamber.All(point => Math.Abs(point.Height) <= Largest), Camber,
                $"has a height beyond {Largest} mm.")
            .AddIf(!Rise(bridge.CrossFrames) || bridge.CrossFrames.Count == 1, Frames,
                $"needs a spacing, or stations that rise from 0 to at most {length} mm.")
            .AddIf(bridge.CrossFrames.Count > MostPanels || bridge.CrossFrames is [_, .., < 1000], Frames,
                $"are too close. Lengths are in mm, not metres.");
    }
}
