using static System.FormattableString;

namespace FemPlate.Analytical;

/// <summary>What one support carries at one position of a launch.</summary>
/// <param name="Support">0 is the abutment, 1 the first pier; the supports of the yard are negative.</param>
/// <param name="PositionMm">How far the girder's front has passed the abutment.</param>
/// <param name="StationMm">The point of the girder over the support, from the front; negative on the nose.</param>
/// <param name="ReactionKn">The reaction.</param>
/// <param name="MomentKnm">The moment there, positive when hogging: it then compresses the flange on the shoe.</param>
internal sealed record SupportAction(int Support, double PositionMm, double StationMm, double ReactionKn, double MomentKnm);

/// <summary>
/// Moves a girder from the yard to its final place. The nose's tip is jacked level with each support that it reaches.
/// </summary>
internal static class LaunchStages
{
    // In N/mm3.
    private const double SteelWeight = 78.5e-6;

    // In mm: the actions jump when an end meets or leaves a support, so both sides of that are looked at.
    private const double Instant = 0.01;

    public static double Length(Bridge bridge) => bridge.Length ?? bridge.Spans.Sum();

    /// <summary>The cross-sections from the front, the first included.</summary>
    public static SectionChange[] Sections(PatchGirder front, Bridge bridge) =>
        [new(0, front.Web, front.Flange, front.Bottom), .. bridge.Sections];

    /// <exception cref="ModelException">The girder tips over.</exception>
    public static List<SupportAction> Of(PatchGirder front, Bridge bridge)
    {
        double length = Length(bridge), nose = bridge.Nose?.Length ?? 0, total = bridge.Spans.Sum();
        double spacing = bridge.YardSpacing ?? bridge.Spans[0] / 2;
        int yard = (int)(length / spacing + 1e-9);
        double Place(int support) => support < 0 ? support * spacing : bridge.Spans.Take(support).Sum();

        // From the far end, since stations are counted backwards.
        (int Number, double X)[] supports =
            [.. Enumerable.Range(-yard, yard + bridge.Spans.Count + 1).Reverse().Select(k => (k, Place(k)))];
        int steps = (int)Math.Ceiling(total / Math.Min(front.PanelLength / 4, total / 200));
        var positions = Enumerable.Range(0, steps + 1).Select(k => total * k / steps)
            .Concat(supports.SelectMany(s => (double[])[s.X - nose - Instant, s.X - nose + Instant, s.X + length + Instant]))
            .Where(position => position >= 0 && position <= total)
            .Order();
        var beam = new ContinuousBeam(Segments(front, bridge));
        List<SupportAction> actions = [];
        foreach (double position in positions)
        {
            var under = Array.FindAll(supports, s => position - s.X >= -nose - 1e-6 && position - s.X <= length + 1e-6);
            double[] stations = Array.ConvertAll(under, s => position - s.X);
            double[] reactions = beam.Reactions(stations) ?? throw new ModelException("bridge", Invariant(
                $"the girder tips over {position / 1000:0.#} m past the abutment. Lengthen the nose or bridge.length, ")
                + "or shorten bridge.yard_spacing.");
            actions.AddRange(under.Select((s, i) =>
                new SupportAction(
                    s.Number, position, stations[i], reactions[i] / 1e3, -beam.Moment(stations[i], stations, reactions) / 1e6)));
        }

        return actions;
    }

    private static List<BeamSegment> Segments(PatchGirder front, Bridge bridge)
    {
        SectionChange[] sections = Sections(front, bridge);
        List<BeamSegment> segments = [];
        for (int k = 0; k < sections.Length; k++)
        {
            var (from, web, near, far) = sections[k];
            double underside = near.Thickness + web.Depth;
            Section Weighted(Func<Steel, double> by) => new(
                new Strip(by(near.Steel) * near.Width, 0, near.Thickness, 0),
                new Strip(by(web.Steel) * web.Thickness, near.Thickness, underside, 0),
                new Strip(by(far.Steel) * far.Width, underside, underside + far.Thickness, 0));
            double to = k + 1 < sections.Length ? sections[k + 1].From : Length(bridge);
            segments.Add(new(from, to, Weighted(steel => steel.E).Inertia, Weighted(_ => SteelWeight).Area + bridge.ExtraWeight));
        }

        return bridge.Nose is { } nose
            ? [new(-nose.Length, 0, nose.Stiffness * segments[0].Rigidity, nose.Weight), .. segments]
            : segments;
    }
}
