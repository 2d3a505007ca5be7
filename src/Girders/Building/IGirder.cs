using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A transverse stiffener, and the part that it belongs to.</summary>
internal sealed record Post(string Part, TransverseStiffener Stiffener);

/// <summary>
/// The plates of an I-girder. The web has its clear depth from y = 0 up. The flanges' nodes lie on their inner faces, and their
/// mid-surfaces are offset from there.
/// </summary>
/// <param name="Segments">Its lengths of one cross-section.</param>
/// <param name="Posts">Its transverse stiffeners.</param>
internal sealed record IGirder(IReadOnlyList<GirderSegment> Segments, IReadOnlyList<Post> Posts)
{
    // A stiffener's edge within this share of half a flange from another line is taken to it, which avoids a sliver of elements.
    private const double Sliver = 0.03;

    public IReadOnlyList<LongitudinalStiffener> Longitudinals { get; init; } = [];

    public IReadOnlyList<Opening> Openings { get; init; } = [];

    public Corrugation? Corrugation { get; init; }

    /// <summary>What both flanges are built up with, if the web is flat.</summary>
    public FlangeBuildUp? BuildUp { get; init; }

    public double Depth => Segments[0].Web.Depth;

    public double ThickestFlange => Segments.Max(segment => Math.Max(segment.Top.Thickness, segment.Bottom.Thickness));

    public static Assumption Geometry { get; } =
        new("Geometry", "The web has its clear depth and the flanges are offset from its edges. Welds are left out.");

    /// <summary>The heights of the web's welds, from its lower edge to its upper one.</summary>
    public double[] WeldLines(double from = double.NegativeInfinity, double to = double.PositiveInfinity) =>
        WebStiffeners.WeldLines(Longitudinals.Where(each => !(each.To <= from) && !(each.From >= to)), Depth, Depth);

    /// <summary>From the web's mid-plane to the edge of a transverse stiffener, as it is meshed.</summary>
    public double Reach(Post post)
    {
        GirderSegment segment = SegmentAt(post.Stiffener.At);
        double edge = HalfWidthAt(post.Stiffener.At);
        double wanted = Math.Min(post.Stiffener.Plate.Width + segment.Web.Thickness / 2, edge);
        List<double> lines = [edge];
        foreach (LongitudinalStiffener longitudinal in Longitudinals)
        {
            lines.Add(longitudinal.Profile.Walls(segment.Web.Thickness)[0].To.Height);
        }

        lines.AddRange(BuildUp is CoverPlate cover ? [cover.Width / 2] : []);
        foreach (Post other in Posts)
        {
            lines.Add(other.Stiffener.Plate.Width + segment.Web.Thickness / 2);
        }

        int near = lines.FindIndex(line => line <= edge && Math.Abs(line - wanted) <= Sliver * edge);
        return near < 0 ? wanted : lines[near];
    }

    /// <summary>Half the width of the narrowest flange at a place. That of a tube lies between its walls' middles.</summary>
    public double HalfWidthAt(double x)
    {
        double width = double.PositiveInfinity;
        foreach (GirderSegment segment in Segments)
        {
            double own = BuildUp is Tube
                ? Math.Min(segment.Top.Width - segment.Top.Thickness, segment.Bottom.Width - segment.Bottom.Thickness)
                : segment.NarrowerWidth;
            width = segment.From <= x && x <= segment.To ? Math.Min(width, own) : width;
        }

        return width / 2;
    }

    public GirderSegment SegmentAt(double x) => Segments.LastOrDefault(segment => segment.From <= x) ?? Segments[0];

    /// <summary>Meshes it.</summary>
    /// <param name="builder">A builder without plates.</param>
    /// <param name="along">The elements' lengths.</param>
    /// <param name="up">The depths of the web's rows.</param>
    /// <param name="across">The widths of a flange's elements.</param>
    public Mesh Mesh(GirderBuilder builder, Spacing along, Spacing up, Func<Flange, Spacing> across)
    {
        foreach (GirderSegment segment in Segments)
        {
            if (Corrugation is null)
            {
                AddFlat(builder, segment, [along, up], across);
            }
            else
            {
                new CorrugatedWeb(this, builder, segment).Add([along, up], across);
            }
        }

        foreach (LongitudinalStiffener stiffener in Longitudinals)
        {
            double start = stiffener.From ?? Segments[0].From;
            var seat = new Seat(
                (start, Depth - stiffener.Position, 0),
                stiffener.To ?? Segments[^1].To,
                (0, 0, 1),
                (0, -1, 0),
                Segments[0].Web.Thickness);
            builder.AddOnWeb(stiffener, seat);
        }

        foreach (Post post in Posts)
        {
            new PostPlates(this, builder, post).Add();
        }

        return builder.Mesh();
    }

    /// <summary>The section of a flange whose elements' normal points down.</summary>
    public static PlateSection FlangeSection(GirderBuilder builder, GirderSegment segment, FlangeSide side) =>
        side == FlangeSide.Top
            ? builder.Section(Parts.TopFlange, segment.Top.Thickness, segment.Top.Steel, -segment.Top.Thickness / 2)
            : builder.Section(Parts.BottomFlange, segment.Bottom.Thickness, segment.Bottom.Steel, segment.Bottom.Thickness / 2);

    private void AddFlat(GirderBuilder builder, GirderSegment segment, Spacing[] spacings, Func<Flange, Spacing> across)
    {
        var (from, to, web, top, bottom) = segment;
        Hole[] holes =
        [
            .. Openings.Where(opening => opening.At > from && opening.At < to)
                .Select(each => new Hole((each.At, each.LevelIn(web), 0), each.Length, each.Height, each.Radius)),
        ];
        PlateSection section = builder.Section(Parts.Web, web.Thickness, web.Steel);
        builder.Add(section, new Lengthwise((from, 0, 0), (from, Depth, 0), to, segment), WeldLines(from, to), spacings, holes);

        new BuiltFlange(builder, segment, FlangeSide.Top, across(top)).Add(BuildUp, Posts);
        new BuiltFlange(builder, segment, FlangeSide.Bottom, across(bottom)).Add(BuildUp, Posts);
    }
}
