using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Reports;

/// <summary>A girder seen from the side, with its supports, its bracing, its loads and its dimensions.</summary>
internal sealed class Elevation
{
    // In pixels: the thinnest plate, a support's height, a load's arrow, and the room for one line load with its label.
    private const double Thinnest = 1.5, SupportHeight = 16, ArrowLength = 38, Tier = 34;

    // Folds closer than this, in pixels, would only darken the web.
    private const double ClosestFolds = 2;

    private static readonly Pen Steel = Pen.Solid(Pen.Ink);

    private readonly PlateGirder _girder;
    private readonly GirderAxis _axis;
    private readonly Sketch _sketch;
    private readonly double _webTop;
    private readonly int _tiers;

    public Elevation(PlateGirder girder, GirderAxis axis, Sketch sketch)
    {
        _girder = girder;
        _axis = axis;
        _sketch = sketch;
        _tiers = girder.Loads.OfType<LineLoad>().Count();
        bool loadedOnTop = girder.Loads.Any(load => load is GirderPatch { Flange: FlangeSide.Top });
        _webTop = 2 * Sketch.FontSize + Tier * _tiers + (loadedOnTop ? ArrowLength + Sketch.FontSize : 0);
    }

    /// <summary>Whether it writes its loads and dimensions, or leaves that to another.</summary>
    public bool IsLabelled { get; init; } = true;

    private double Depth => _girder.Web.Depth;

    /// <summary>Draws it, and returns the height that it takes.</summary>
    public double Draw(Failure? failure)
    {
        DrawPlates();
        DrawRestraints();
        int tier = 0;
        foreach (var (index, load) in _girder.Loads.Index())
        {
            string colour = load.Constant ? Pen.Grey : Pen.Blue;
            switch (load)
            {
                case GirderPatch patch:
                    DrawPatch(patch, index + 1, colour);
                    break;
                case LineLoad line:
                    DrawLine(line, tier++, colour);
                    break;
                case EndMoments moments:
                    DrawMoment(0, moments.First, colour);
                    DrawMoment(_girder.Length, moments.Second, colour);
                    break;
                case AxialLoad axial:
                    DrawAxial(0, axial.Force, colour);
                    DrawAxial(_girder.Length, axial.Force, colour);
                    break;
            }
        }

        if (failure is not null)
        {
            const double Reach = 12;
            double x = _axis[failure.AtMm];
            _sketch.Box(new Pen(Pen.Red, 2), new(x - Reach, Y(Depth) - Reach), new(x + Reach, Y(0) + Reach), Reach);
        }

        bool hung = _girder.Loads.Any(load => load is GirderPatch { Flange: FlangeSide.Bottom });
        if (!IsLabelled)
        {
            return Y(0) + (hung ? ArrowLength + Sketch.FontSize : SupportHeight + Sketch.FontSize / 2);
        }

        NumberPanels();
        return DrawDimensions(Y(0) + (hung ? ArrowLength + 3 * Sketch.FontSize : SupportHeight + 2 * Sketch.FontSize));
    }

    public Pixel At(double x, double height) => new(_axis[x], Y(height));

    private double Y(double height) => _webTop + _axis.DepthScale * (Depth - height);

    private bool Write(string text, Pixel at, Anchor anchor, string colour) =>
        IsLabelled && _sketch.Text(text, at, anchor, colour);

    /// <summary>The y of a flange's outer face.</summary>
    private double Face(double x, FlangeSide side)
    {
        double thickness = Math.Max(Thinnest, _axis.DepthScale * _girder.SegmentAt(x).Flange(side).Thickness);
        return side == FlangeSide.Top ? Y(Depth) - thickness : Y(0) + thickness;
    }

    /// <summary>1 at the second end and -1 at the first.</summary>
    private int Outwards(double x) => x > _girder.Length / 2 ? 1 : -1;

    private void DrawPlates()
    {
        foreach (GirderSegment segment in _girder.Segments)
        {
            _sketch.Box(Pen.Thin with { Fill = "#e9eef3" }, At(segment.From, 0), At(segment.To, Depth));
            _sketch.Box(Steel, At(segment.From, Depth), new(_axis[segment.To], Face(segment.From, FlangeSide.Top)));
            _sketch.Box(Steel, At(segment.From, 0), new(_axis[segment.To], Face(segment.From, FlangeSide.Bottom)));
        }

        if (_girder.Corrugation is { } folds && _axis.Scale * folds.Projection > ClosestFolds)
        {
            folds.FoldLines(_girder.Length).ForEach(x => _sketch.Line(Pen.Thin, At(x, 0), At(x, Depth)));
        }

        foreach (Opening opening in _girder.SingleOpenings)
        {
            double level = opening.LevelIn(_girder.Web);
            _sketch.Box(
                new Pen(Pen.Ink, 1, "#fff"),
                At(opening.Along.From, level - opening.Height / 2),
                At(opening.Along.To, level + opening.Height / 2),
                _axis.Scale * opening.Radius,
                _axis.DepthScale * opening.Radius);
        }

        foreach (LongitudinalStiffener stiffener in _girder.LongitudinalStiffeners)
        {
            foreach (double height in stiffener.Profile.Roots.Select(root => Depth - stiffener.Position + root))
            {
                _sketch.Line(
                    new Pen(Pen.Ink, Thinnest), At(stiffener.From ?? 0, height), At(stiffener.To ?? _girder.Length, height));
            }
        }

        foreach (TransverseStiffener stiffener in _girder.ActualStiffeners)
        {
            var pen = new Pen(Pen.Ink, Math.Max(Thinnest, _axis.Scale * stiffener.Plate.Thickness));
            _sketch.Line(pen, At(stiffener.At, 0), At(stiffener.At, Depth));
        }
    }

    private void NumberPanels()
    {
        const double Inset = 6;
        List<GirderPanel> panels = GirderPanel.Of(_girder);
        foreach (GirderPanel panel in panels.Count > 1 ? panels : [])
        {
            Pixel corner = new(_axis[panel.Along.From] + Inset, Y(Depth) + Inset + Sketch.FontSize);
            _sketch.Text(Digits.Whole(panel.Index + 1), corner, Anchor.Start, Pen.Grey);
        }
    }

    private void DrawRestraints()
    {
        const double HalfBase = 9, Dot = 4;
        var outline = new Pen(Pen.Ink, 1.2, "#fff");
        foreach (GirderSupport support in _girder.ActualSupports)
        {
            double x = _axis[support.At];
            double y = Face(support.At, FlangeSide.Bottom);
            if (support.BuiltIn)
            {
                Pixel corner = new(x + Outwards(support.At) * HalfBase, y + SupportHeight);
                _sketch.Box(Pen.Solid(Pen.Grey), new(x, Y(Depth) - SupportHeight), corner);
                continue;
            }

            _sketch.Polygon(outline, new(x, y), new(x - HalfBase, y + SupportHeight), new(x + HalfBase, y + SupportHeight));
            _sketch.Box(Pen.Solid(Pen.Grey), new(_axis[support.Along.From], y), new(_axis[support.Along.To], y + Dot));
        }

        foreach (Bracing bracing in _girder.Bracing)
        {
            foreach (FlangeSide side in Enum.GetValues<FlangeSide>().Where(bracing.Holds))
            {
                double y = side == FlangeSide.Top ? Y(Depth) + Dot : Y(0) - Dot;
                Pixel[] line = bracing.Continuous ? [new(_axis[0], y), new(_axis[_girder.Length], y)] : [];
                _sketch.Line(new Pen(Pen.Green, 2, Dashed: true), line);
                foreach (double x in bracing.At)
                {
                    _sketch.Circle(Pen.Solid(Pen.Green), At(x, side == FlangeSide.Top ? Depth : 0), Dot);
                }
            }
        }
    }

    private void DrawPatch(GirderPatch patch, int number, string colour)
    {
        const double Seat = 3;
        int away = patch.Flange == FlangeSide.Top ? -1 : 1;
        double face = Face(patch.At, patch.Flange);
        Pixel near = new(_axis[patch.At], face + away * Seat);
        Pixel far = near with { Y = near.Y + away * (ArrowLength + (away < 0 ? Tier * _tiers : 0)) };
        _sketch.Box(Pen.Solid(colour), new(_axis[patch.Along.From], face), near with { X = _axis[patch.Along.To] });
        bool presses = patch.Force * away < 0;
        _sketch.Arrow(colour, presses ? far : near, presses ? near : far);

        string aside = patch.Eccentricity == 0 ? "" : $", e = {Digits.Short(patch.Eccentricity)} mm";
        string label = $"{Digits.Whole(number)}: {Digits.Short(Math.Abs(patch.Force))} kN{aside}";
        Pixel at = far with { Y = far.Y + (away < 0 ? -Seat : Sketch.FontSize) };
        _ = Write(label, at, Anchor.Middle, colour)
            || Write(label, at with { Y = at.Y + away * Sketch.FontSize }, Anchor.Middle, colour);
    }

    private void DrawLine(LineLoad line, int tier, string colour)
    {
        const double Pitch = 28, Length = 16;
        double from = _axis[line.From];
        double to = _axis[line.To ?? _girder.Length];
        double low = Face(line.From, FlangeSide.Top) - Tier * tier;
        double high = low - Length;
        int gaps = (int)Math.Ceiling((to - from) / Pitch);
        _sketch.Line(new Pen(colour), new(from, high), new(to, high));
        foreach (double x in Enumerable.Range(0, gaps + 1).Select(k => double.Lerp(from, to, (double)k / gaps)))
        {
            bool down = line.ForcePerLength > 0;
            _sketch.Arrow(colour, new(x, down ? high : low), new(x, down ? low : high), weight: 1);
        }

        Write($"{Digits.Short(Math.Abs(line.ForcePerLength))} kN/m", new(from, high - 4), Anchor.Start, colour);
    }

    /// <summary>A sagging moment pushes the top flange towards the span.</summary>
    private void DrawMoment(double x, double moment, string colour)
    {
        const double Radius = 22, Sweep = 1.2;
        const int Pieces = 12;
        if (moment == 0)
        {
            return;
        }

        Pixel centre = At(x, Depth / 2);
        Pixel OnArc(int k)
        {
            double angle = Math.Sign(moment) * Sweep * (2.0 * k / Pieces - 1);
            return new(centre.X + Outwards(x) * Radius * Math.Cos(angle), centre.Y - Radius * Math.Sin(angle));
        }

        _sketch.Line(new Pen(colour, 1.8), Enumerable.Range(0, Pieces - 1).Select(OnArc));
        _sketch.Arrow(colour, OnArc(Pieces - 3), OnArc(Pieces));
        Beside(x, $"{Digits.Short(Math.Abs(moment))} kNm", Radius + 4, centre.Y - Sketch.FontSize, colour);
    }

    private void DrawAxial(double x, double force, string colour)
    {
        Pixel near = At(x, Depth / 2);
        Pixel far = near with { X = near.X + Outwards(x) * 2 * ArrowLength };
        _sketch.Arrow(colour, force > 0 ? far : near, force > 0 ? near : far);
        Beside(x, $"{Digits.Short(Math.Abs(force))} kN", ArrowLength - Sketch.FontSize, near.Y + 1.3 * Sketch.FontSize, colour);
    }

    private void Beside(double end, string text, double gap, double y, string colour) =>
        Write(text, new(_axis[end] + Outwards(end) * gap, y), Outwards(end) > 0 ? Anchor.Start : Anchor.End, colour);

    /// <summary>The places that matter most are written first, so that they are not left out for want of room.</summary>
    private double DrawDimensions(double y)
    {
        const double Tick = 4;
        double[] places =
        [
            0,
            _girder.Length,
            .. _girder.ActualSupports.Select(support => support.At),
            .. _girder.Loads.OfType<GirderPatch>().Select(patch => patch.At),
            .. _girder.Sections.Select(section => section.From),
            .. _girder.Stiffeners.Select(stiffener => stiffener.At),
            .. _girder.Bracing.SelectMany(bracing => bracing.At),
            .. _girder.SingleOpenings.Select(opening => opening.At),
        ];
        _sketch.Line(Pen.Thin, new(_axis[0], y), new(_axis[_girder.Length], y));
        foreach (double x in places.Distinct())
        {
            _sketch.Line(Pen.Thin, new(_axis[x], y - Tick), new(_axis[x], y + Tick));
            _sketch.Text(Digits.Short(x), new(_axis[x], y + Tick + Sketch.FontSize), colour: Pen.Grey);
        }

        Beside(0, "x, mm", 2 * Sketch.FontSize, y + Tick, Pen.Grey);
        return y + Tick + 2 * Sketch.FontSize;
    }
}
