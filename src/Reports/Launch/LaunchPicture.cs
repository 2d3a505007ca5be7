using FemPlate.Analytical;

namespace FemPlate.Reports;

/// <summary>The girder on its supports at each of some positions, with its reactions and its moments as planned.</summary>
internal sealed class LaunchPicture
{
    // In pixels: the picture's width and margin, the line of the launch, the foot of a pier, and the axis of the moments.
    private const double Width = 1100, Margin = 20, Deck = 105, Foot = 150, Axis = 270;

    // The largest deflection and the largest moment are drawn so high.
    private const double Sag = 35, Bend = 60;

    // So much of the yard is shown, as a share of the bridge, and the girder is drawn through so many points.
    private const double OfYard = 0.25;
    private const int Points = 70;

    private readonly LaunchLayout _layout;
    private readonly double _from;
    private readonly double _to;
    private readonly Frame[] _frames;
    private readonly double _deflection;
    private readonly double _moment;

    private LaunchPicture(LaunchLayout layout, IEnumerable<LaunchStage> stages)
    {
        _layout = layout;
        _from = -OfYard * layout.Travel;
        _to = layout.Travel + layout.NoseLength;
        _frames = [.. stages.Select(FrameOf)];
        _deflection = _frames.SelectMany(frame => frame.Shape).Max(point => Math.Abs(point.Height));
        _moment = _frames.SelectMany(frame => frame.Shape).Max(point => Math.Abs(point.Moment));
    }

    /// <summary>At the positions of the table on site and at the one that governs, which is shown first.</summary>
    public static Slides Of(LaunchEnvelope envelope, LaunchVerdict verdict)
    {
        LaunchStage worst = envelope.Stages.MinBy(stage => Math.Abs(stage.PositionMm - verdict.Governing.Occasion.PositionMm))!;
        LaunchStage[] stages =
            [.. envelope.Site.Prepend(worst).DistinctBy(stage => stage.PositionMm).OrderBy(stage => stage.PositionMm)];
        var picture = new LaunchPicture(envelope.Layout, stages);
        return new(
            Array.ConvertAll(picture._frames, picture.Draw),
            Array.IndexOf(stages, worst),
            "Position of the launch",
            "The launch as planned, with deflections magnified and reactions in kN. Colours give the utilisation under the worst "
            + "levels and temperature: of the girder as a beam, and of the web over each shoe.");
    }

    private Frame FrameOf(LaunchStage stage)
    {
        double tail = Math.Min(_layout.Length, stage.PositionMm - _from);
        IEnumerable<double> stations =
            Enumerable.Range(0, Points + 1).Select(k => double.Lerp(-_layout.NoseLength, tail, (double)k / Points));
        var stance = new Stance(_layout, stage.PositionMm, stations.Append(0).Distinct());
        BeamState state = stance.Rest(Mishap.None);
        return new(
            stage,
            [.. stance.Stations.TakeWhile(station => station <= tail + 1).Select(
                (station, k) => new Point(station, stance.Height(state, k, Mishap.None), state.Moment(station)))]);
    }

    private double X(double beyondAbutment) => double.Lerp(Margin, Width - Margin, (beyondAbutment - _from) / (_to - _from));

    private double Y(double height) => Deck - Sag * height / _deflection;

    private string Draw(Frame frame)
    {
        var sketch = new Sketch(Width);
        LaunchStage stage = frame.Stage;
        CheckUse worst = stage.Tally.Worst.MaxBy(check => check.Ratio)!;
        sketch.Text(
            $"{VerdictWords.Metres(stage.PositionMm)} m into the launch: {VerdictWords.Ratio(worst.Ratio)}, "
                + $"{VerdictWords.Name(worst.Check).ToLowerInvariant()} "
                + $"at station {VerdictWords.Metres(worst.Occasion.StationMm)} m",
            new(Margin, 16),
            Anchor.Start);
        UseColours.Legend(sketch, new(Width - Margin, 4));
        DrawMoments(sketch, frame);
        DrawSupports(sketch, stage);
        DrawGirder(sketch, frame);
        return sketch.ToSvg(Axis + Bend + 22);
    }

    private void DrawSupports(Sketch sketch, LaunchStage stage)
    {
        const double HalfWidth = 5, HalfDepth = 4;
        foreach (var (number, x) in _layout.Supports.Where(support => support.X >= _from))
        {
            SupportRange? range = stage.Over(number);
            var pen = new Pen(Pen.Grey, 0.8, range?.Utilisation > 0 ? UseColours.Of(range.Utilisation) : "#fff");
            sketch.Box(pen, new(X(x) - HalfWidth, Y(_layout.LevelOf(number).Level) + HalfDepth), new(X(x) + HalfWidth, Foot));
            sketch.Text(Digits.Whole(number), new(X(x), Foot + 15), colour: Pen.Grey);
            if (range is not null)
            {
                sketch.Text(Digits.Fixed(range.Planned.ReactionKn, 0), new(X(x), Foot + 31));
            }
        }
    }

    private void DrawGirder(Sketch sketch, Frame frame)
    {
        Pixel At(Point point) => new(X(frame.Stage.PositionMm - point.Station), Y(point.Height));
        double Use(Point from, Point to)
        {
            int first = _layout.PartsAt(from.Station).Last;
            return frame.Stage.SpanUses.Skip(first).Take(Math.Max(1, _layout.PartsAt(to.Station).First + 1 - first)).Max();
        }

        Point[] girder = Array.FindAll(frame.Shape, point => point.Station >= -1);
        sketch.Line(new(Pen.Grey, 3), frame.Shape.Where(point => point.Station <= 1).Select(At));
        sketch.Line(new(Pen.Grey, 9), girder.Select(At));
        var pieces = girder.Zip(girder.Skip(1), (from, to) => (new Extent(from.Station, to.Station), Use(from, to)));
        foreach (var (from, to, colour) in UseMap.Runs(pieces))
        {
            sketch.Line(new(colour, 7.5), girder.Where(point => point.Station >= from && point.Station <= to).Select(At));
        }
    }

    private void DrawMoments(Sketch sketch, Frame frame)
    {
        Pixel At(Point point) => new(X(frame.Stage.PositionMm - point.Station), Axis + Bend * point.Moment / _moment);
        Pixel OnAxis(Point point) => At(point) with { Y = Axis };
        sketch.Polygon(
            new(Pen.Grey, 0.8, "#eef1f4"), [OnAxis(frame.Shape[0]), .. frame.Shape.Select(At), OnAxis(frame.Shape[^1])]);
        Point hogging = frame.Shape.MinBy(point => point.Moment)!;
        Point sagging = frame.Shape.MaxBy(point => point.Moment)!;
        sketch.Text($"{Digits.Fixed(-hogging.Moment / 1e6, 0)} kNm hogging", At(hogging) with { Y = At(hogging).Y - 5 });
        sketch.Text($"{Digits.Fixed(sagging.Moment / 1e6, 0)} kNm sagging", At(sagging) with { Y = At(sagging).Y + 15 });
    }

    private sealed record Point(double Station, double Height, double Moment);

    private sealed record Frame(LaunchStage Stage, Point[] Shape);
}
