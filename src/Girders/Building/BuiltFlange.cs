using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The plates of one flange on a flat web: plain, with a cover plate, or as a tube.</summary>
internal sealed class BuiltFlange(GirderBuilder builder, GirderSegment segment, FlangeSide side, Spacing across)
{
    private const int WallDivisions = 4;

    private readonly Flange _flange = side == FlangeSide.Top ? segment.Top : segment.Bottom;
    private readonly PlateSection _section = IGirder.FlangeSection(builder, segment, side);
    private readonly double _level = side == FlangeSide.Top ? segment.Web.Depth : 0;

    public static Assumption[] Assumptions(FlangeBuildUp? buildUp) => buildUp switch
    {
        CoverPlate cover => [new("Cover plates", Invariant($"{cover.Width:0.#} x {cover.Thickness:0.#} mm on each flange. ")
            + "The two act as one thicker plate, so neither buckles or slips by itself.")],
        Tube tube => [new("Tubes", Invariant($"Each flange is a rectangular tube {tube.Depth:0.#} mm deep, with sharp corners. ")
            + "The end stiffeners go on through it as diaphragms; the others are welded to its inner wall.")],
        _ => [],
    };

    public void Add(FlangeBuildUp? buildUp, IEnumerable<Post> posts)
    {
        double half = _flange.Width / 2;
        switch (buildUp)
        {
            case CoverPlate cover:
                AddCovered(cover.Width / 2, cover.Thickness);
                break;
            case Tube tube:
                AddTube(half - _flange.Thickness / 2, tube.Depth - _flange.Thickness, posts);
                break;
            default:
                AddLevel(_section, _level, -half, half, welds: [0]);
                break;
        }
    }

    private void AddCovered(double reach, double cover)
    {
        double thickness = _flange.Thickness + cover;
        double half = _flange.Width / 2;
        PlateSection both = _section with { Thickness = thickness, Offset = Math.Sign(_section.Offset) * thickness / 2 };
        AddLevel(both, _level, -reach, reach, welds: [0]);
        if (reach < half)
        {
            AddLevel(_section, _level, -half, -reach, welds: []);
            AddLevel(_section, _level, reach, half, welds: []);
        }
    }

    /// <summary>Both level walls are offset outwards from their nodes, as a plain flange is.</summary>
    private void AddTube(double half, double height, IEnumerable<Post> posts)
    {
        double outer = side == FlangeSide.Top ? _level + height : _level - height;
        AddLevel(_section, _level, -half, half, welds: [0]);
        AddLevel(_section, outer, -half, half, welds: []);
        foreach (double z in (double[])[-half, half])
        {
            var wall = new Lengthwise((segment.From, _level, z), (segment.From, outer, z), segment.To);
            builder.Add(_section with { Offset = 0 }, wall, welds: [], [new Spacing(Axis.Y).AtMost(height / WallDivisions)]);
        }

        foreach (var (part, (x, plate)) in posts.Where(post => post.Part == Parts.EndStiffeners))
        {
            PlateSection diaphragm = builder.Section(part, plate.Thickness, plate.Steel);
            builder.Add(new Plate(diaphragm, (x, _level, -half), (0, outer - _level, 0), (0, 0, 2 * half)));
        }
    }

    private void AddLevel(PlateSection section, double y, double from, double to, double[] welds) =>
        builder.Add(section, new((segment.From, y, from), (segment.From, y, to), segment.To, segment), welds, [across]);
}
