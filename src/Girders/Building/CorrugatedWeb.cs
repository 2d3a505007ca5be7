using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// One segment of a girder with a corrugated web: a plate for each fold, and flanges that are cut along the folds.
/// </summary>
internal sealed class CorrugatedWeb(IGirder girder, GirderBuilder builder, GirderSegment segment)
{
    // A fold line this close to a stiffener or an end, in parts of a half-wave, is moved to it.
    private const double Sliver = 0.01;

    private readonly Corrugation _folds = girder.Corrugation!;

    // All flanges are cut alike out to here, or their mesh lines would not meet on the stiffeners.
    private readonly double _core = girder.Segments.Min(each => each.NarrowerWidth) / 2;

    public void Add(Spacing[] spacings, Func<Flange, Spacing> across)
    {
        double slack = Sliver * _folds.HalfWave;
        double[] posts = [.. girder.Posts.Select(post => post.Stiffener.At)];
        double[] lines =
        [
            segment.From,
            .. _folds.FoldLines(segment.To - slack).Where(line => line > segment.From + slack)
                .Select(line => posts.FirstOrDefault(post => Math.Abs(post - line) < slack, line)),
            segment.To,
        ];
        PlateSection web = builder.Section(Parts.Web, segment.Web.Thickness, segment.Web.Steel);
        var unfolded = new Lengthwise((segment.From, 0, 0), (segment.From, girder.Depth, 0), segment.To, segment);
        StressProfile? welding = builder.Welding(web, unfolded, point => point.Y, [0, girder.Depth]);
        for (int fold = 1; fold < lines.Length; fold++)
        {
            Xyz start = OnWeb(lines[fold - 1], 0);
            builder.Add(new Plate(web, start, OnWeb(lines[fold], 0) - start, (0, girder.Depth, 0))
            {
                Spacings = spacings,
                InitialStress = welding,
            });
        }

        AddFlange(segment.Top, FlangeSide.Top, girder.Depth, lines, across(segment.Top));
        AddFlange(segment.Bottom, FlangeSide.Bottom, 0, lines, across(segment.Bottom));
    }

    private Xyz OnWeb(double x, double y) => (x, y, _folds.OffsetAt(x));

    private void AddFlange(Flange flange, FlangeSide side, double y, double[] lines, Spacing across)
    {
        PlateSection section = IGirder.FlangeSection(builder, segment, side);
        double half = flange.Width / 2;
        var whole = new Lengthwise((segment.From, y, -half), (segment.From, y, half), segment.To, segment);
        StressProfile? welding = builder.Welding(section, whole, point => point.Z - _folds.OffsetAt(point.X), [0]);
        void AddPiece(Xyz[] corners) => builder.Add(new Plate(section, corners) { Spacings = [across], InitialStress = welding });
        for (int fold = 1; fold < lines.Length; fold++)
        {
            double from = lines[fold - 1];
            double to = lines[fold];
            AddPiece([(from, y, -_core), (to, y, -_core), OnWeb(to, y), OnWeb(from, y)]);
            AddPiece([OnWeb(from, y), OnWeb(to, y), (to, y, _core), (from, y, _core)]);
        }

        if (half > _core)
        {
            AddPiece([(segment.From, y, -half), (segment.To, y, -half), (segment.To, y, -_core), (segment.From, y, -_core)]);
            AddPiece([(segment.From, y, _core), (segment.To, y, _core), (segment.To, y, half), (segment.From, y, half)]);
        }
    }
}
