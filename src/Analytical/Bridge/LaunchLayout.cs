namespace FemPlate.Analytical;

/// <summary>A panel of a launched girder, or the part of one that has one cross-section.</summary>
/// <param name="Number">The panel's, from 1 at the front.</param>
/// <param name="Start">The station at which the panel begins.</param>
/// <param name="Along">The part's stations.</param>
/// <param name="Section">The index of its cross-section.</param>
/// <param name="IsEnd">Whether the panel is the first or the last, and so has no web beyond it.</param>
internal sealed record PanelPart(int Number, double Start, Extent Along, int Section, bool IsEnd);

/// <summary>
/// A bridge's girder and supports as they are built, in N and mm. A station is a distance from the girder's front, and is
/// negative on the nose.
/// </summary>
internal sealed class LaunchLayout
{
    // In N/mm3, and for each kelvin.
    private const double SteelWeight = 78.5e-6, Expansion = 12e-6;

    // In mm: stations closer than this are one.
    private const double Touching = 1e-6;

    private readonly double[] _partStarts;
    private readonly double[] _camberStations;

    public LaunchLayout(LaunchGirder launch)
    {
        Launch = launch;
        Bridge = launch.Bridge!;
        PatchGirder front = launch.Girder;
        SectionChange[] changes = [new(0, front.Web, front.Flange, front.Bottom), .. Bridge.Sections];
        Extents =
            [.. changes.Select((change, k) => new Extent(change.From, k + 1 < changes.Length ? changes[k + 1].From : Length))];
        Sections = [.. changes.Select((change, k) => new SectionLimits(launch, change.Of(front), k))];
        Parts = Divided(changes);
        _partStarts = Array.ConvertAll(Parts, part => part.Along.From);
        _camberStations = [.. Bridge.Precamber.Select(point => point.Station)];
        Beam = new(Segments(changes));

        double spacing = Bridge.YardSpacing ?? Bridge.Spans[0] / 2;
        int yard = (int)(Length / spacing + 1e-9);

        // From the far end, since stations are counted backwards.
        Supports =
        [
            .. Enumerable.Range(-yard, yard + Bridge.Spans.Count + 1).Reverse()
                .Select(k => (k, k < 0 ? k * spacing : Bridge.Spans.Take(k).Sum())),
        ];
    }

    public LaunchGirder Launch { get; }

    public Bridge Bridge { get; }

    public double Length => Bridge.GirderLength;

    public double NoseLength => Bridge.Nose?.Length ?? 0;

    /// <summary>The last position of the launch.</summary>
    public double Travel => Supports[0].X;

    public ContinuousBeam Beam { get; }

    public SectionLimits[] Sections { get; }

    /// <summary>The stations of each section.</summary>
    public Extent[] Extents { get; }

    /// <summary>From the front backwards.</summary>
    public PanelPart[] Parts { get; }

    /// <summary>With their distances beyond the abutment, which is number 0. Those of the yard are negative.</summary>
    public (int Number, double X)[] Supports { get; }

    /// <summary>Those under the girder or its nose at a position, by rising station.</summary>
    public (int Number, double Station)[] Under(double position) =>
    [
        .. Supports.Select(support => (support.Number, Station: position - support.X))
            .Where(support => support.Station >= -NoseLength - Touching && support.Station <= Length + Touching),
    ];

    /// <summary>The yard is level, and is set as closely as the abutment.</summary>
    public SupportLevel LevelOf(int support) =>
        Bridge.Levels.Count == 0 ? new() : support < 0 ? new(Tolerance: Bridge.Levels[0].Tolerance) : Bridge.Levels[support];

    /// <summary>The indices of the parts that hold a station: two at the end of one, and none on the nose.</summary>
    public (int First, int Last) PartsAt(double station) => (
        Math.Max(0, ContinuousBeam.LastUpTo(_partStarts, station - Touching)),
        ContinuousBeam.LastUpTo(_partStarts, station + Touching));

    /// <summary>The height of the weightless girder's underside. The nose goes on level from its front.</summary>
    public double Underside(double station, double temperature)
    {
        int before = Math.Min(ContinuousBeam.LastUpTo(_camberStations, station), _camberStations.Length - 2);
        double height = _camberStations.Length == 0 ? 0 : Bridge.Precamber[0].Height;
        if (before >= 0)
        {
            var (from, to) = (Bridge.Precamber[before], Bridge.Precamber[before + 1]);
            height = double.Lerp(from.Height, to.Height, Math.Min(1, (station - from.Station) / (to.Station - from.Station)));
        }

        for (int k = 0; temperature != 0 && k < Sections.Length && Extents[k].From < station; k++)
        {
            PatchGirder girder = Sections[k].Girder;
            double curvature = Expansion * temperature / (girder.Web.Depth + girder.Flange.Thickness + girder.Bottom.Thickness);
            double bent = Math.Min(station, Extents[k].To) - Extents[k].From;
            height -= curvature * bent * (station - Extents[k].From - bent / 2);
        }

        return height;
    }

    private PanelPart[] Divided(SectionChange[] changes)
    {
        List<PanelPart> parts = [];
        var (number, start) = (1, 0.0);
        for (int k = 0; k < changes.Length; k++)
        {
            double panel = Sections[k].Girder.PanelLength;
            bool restarts = k > 0 && (changes[k].PanelLength is not null || panel != Sections[k - 1].Girder.PanelLength);
            if (restarts && Extents[k].From > start + Touching)
            {
                (number, start) = (number + 1, Extents[k].From);
            }

            for (double from = Extents[k].From; from < Extents[k].To - Touching;)
            {
                double to = Math.Min(start + panel, Extents[k].To);
                parts.Add(new(number, start, new(from, to), k, IsEnd: false));
                (number, start) = to > start + panel - Touching ? (number + 1, to) : (number, start);
                from = to;
            }
        }

        return [.. parts.Select(part => part with { IsEnd = part.Number == 1 || part.Number == parts[^1].Number })];
    }

    private List<BeamSegment> Segments(SectionChange[] changes)
    {
        List<BeamSegment> segments = [];
        foreach (var (change, along) in changes.Zip(Extents))
        {
            var (_, web, near, far) = change;
            double rigidity = new BeamSection(new(along.From, along.To, web, far, near), null).Bending;
            double weight = SteelWeight * (web.Area() + near.Area() + far.Area()) + (change.ExtraWeight ?? Bridge.ExtraWeight);
            segments.Add(new(along.From, along.To, rigidity, weight));
        }

        return Bridge.Nose is { } nose
            ? [new(-nose.Length, 0, nose.Stiffness * segments[0].Rigidity, nose.Weight), .. segments]
            : segments;
    }
}
