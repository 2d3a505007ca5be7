using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A box on its plates' mid-surfaces: y up from the bottom flange, z across from the first web.</summary>
internal sealed class BoxPlates(BoxGirder box, BoxStatics statics, AnalysisOptions options, double length)
{
    // A web deeper than so many thicknesses may buckle, and a flange's bay narrower than so many does not.
    private const double SlenderWeb = 60, StockyBay = 30;

    // The shear flow enters along a flange's edges, and yields it there in a band about this share of its width.
    private const double EdgeBand = 1.0 / 40;

    // The growth of the elements away from those edges, in the compression and in the tension flange.
    private const double InCompression = 0.3, InTension = 0.4;

    // The growth of the elements' length beyond a stretch of one sense.
    private const double BeyondRegion = 0.1;

    // Places closer than this share of the span are one.
    private const double SameStation = 1e-3;

    private readonly GirderBuilder _builder = new(options);
    private readonly BoxGirder _governing = statics.Governing;
    private readonly double _width = box.Flange.Width;

    private bool WebBuckles => box.Web.Depth > SlenderWeb * box.Web.Thickness;

    private double AtEdge => EdgeBand * Math.Min(_width, _governing.Region.Length);

    /// <summary>The heights of the welds on a web.</summary>
    public static double[] WebWelds(BoxGirder box) =>
        WebStiffeners.WeldLines(box.LongitudinalStiffeners, Underside(box), box.Height);

    public static double Underside(BoxGirder box) => box.Height - box.Flange.Thickness / 2;

    public Mesh Mesh()
    {
        double height = box.Height;
        Spacing along = Along();
        Spacing up =
            new Spacing(Axis.Y).AtMost(height / (WebBuckles ? 14 : 8)).ForPanels(WebWelds(box), box.Web.Thickness);
        ForTensionFields(along, up);
        AddFlange(WideFlange.Top(box), along);
        AddWeb(Parts.Web, 0, inwards: 1, up);
        AddWeb(Parts.SecondWeb, _width, inwards: -1, up);
        if (box.Open)
        {
            AddNarrowFlanges();
        }
        else
        {
            AddFlange(WideFlange.Bottom(box), along);
        }

        return _builder.Mesh();
    }

    /// <summary>Refines the web's panels that may fail in shear before the flanges do.</summary>
    private void ForTensionFields(Spacing along, Spacing up)
    {
        double[] ends = [.. box.Frames.Concat(box.Loaded).Concat([0, box.Span]).Distinct().Order()];
        double clear = Sheet.Widest(WebWelds(box));
        WebPanel[] panels = [.. ends.Zip(ends.Skip(1), (from, to) => new WebPanel(box.Web, from, to, clear))];

        // Of one web, over the whole load.
        double Shear(WebPanel panel) => statics.Shear(new(panel.From, panel.To)) / 2;
        double load = Math.Min(_governing.RoughLoad(), panels.Min(panel => panel.ShearResistance / Shear(panel)));
        bool[] inShear = WebPanel.InShear(panels, panels.Select(panel => load * Shear(panel)));
        foreach (WebPanel panel in panels.Where((_, k) => WebBuckles && inShear[k]))
        {
            panel.Refine(along, up, WebWelds(box), inShear: true);
        }
    }

    private void AddWeb(string part, double z, int inwards, Spacing up)
    {
        double[] welds = WebWelds(box);
        _builder.Add(
            _builder.Section(part, box.Web.Thickness, box.Web.Steel),
            new Lengthwise((0, 0, z), (0, box.Height, z), length),
            welds,
            [up]);
        foreach (LongitudinalStiffener stiffener in box.LongitudinalStiffeners)
        {
            var seat =
                new Seat((0, Underside(box) - stiffener.Position, z), length, (0, 0, inwards), (0, -1, 0), box.Web.Thickness);
            _builder.AddOnWeb(stiffener, seat);
        }
    }

    /// <summary>The width of a compressed flange's elements. Many bays buckle together, and each then needs fewer.</summary>
    private static double InBay(WideFlange flange) => flange.Bays.Widest / flange.Bays.Axes.Length switch
    {
        0 => 16,
        _ when flange.Bays.Widest < StockyBay * flange.Plate.Thickness => 4,
        < 5 => 8,
        _ => 6,
    };

    private void AddFlange(WideFlange flange, Spacing along)
    {
        bool compressed = statics.Views.Any(view => WideFlange.Compressed(box, view.Region).Part == flange.Part);
        double growth = compressed ? InCompression : InTension;
        Spacing across = new Spacing(Axis.Z)
            .AtMost(compressed ? InBay(flange) : _width / 8).Near(0, AtEdge, growth).Near(_width, AtEdge, growth);
        _builder.Add(
            _builder.Section(flange.Part, flange.Plate.Thickness, flange.Plate.Steel),
            new Lengthwise((0, flange.Level, 0), (0, flange.Level, _width), length),
            flange.Bays.Welds,
            [along, across]);
        foreach (double axis in flange.Bays.Axes)
        {
            var seat = new Seat((0, flange.Level, axis), length, (0, flange.Inwards, 0), (0, 0, 1), flange.Plate.Thickness);
            _builder.Add(flange.Stiffeners!.Profile, seat, flange.StiffenerParts);
        }
    }

    private void AddNarrowFlanges()
    {
        Flange flange = box.BottomFlange!;
        PlateSection section = _builder.Section(Parts.BottomFlange, flange.Thickness, flange.Steel);
        int divisions = statics.Views.Any(view => view.Region.IsHogging) ? 8 : 4;
        foreach (double web in (double[])[0, _width])
        {
            var strip = new Lengthwise((0, 0, web - flange.Width / 2), (0, 0, web + flange.Width / 2), length);
            _builder.Add(section, strip, [web], [new Spacing(Axis.Z).AtMost(flange.Width / divisions)]);
        }
    }

    private Spacing Along()
    {
        Spacing[] regions = [.. statics.Views.Select(view => Along(view.Region))];
        Spacing along = new Spacing(Axis.X).Following(x => regions.Min(region => region.SizeAt(x)));
        IEnumerable<double> sections = statics.Views.Select(view => view.Region.Section);
        foreach (double station in box.Supports.Select(support => support.At).Concat([.. box.Loaded, .. sections, .. box.Frames]))
        {
            along.Through(station, SameStation * box.Span);
        }

        return along;
    }

    /// <summary>The elements are shortest where the moment is largest, and grow by a share of that to its ends.</summary>
    private Spacing Along(BoxRegion region)
    {
        WideFlange flange = WideFlange.Compressed(box, region);
        double inFlange = region.IsHogging && box.Open ? flange.Plate.Width / 8 : InBay(flange);
        double byBuckles = Math.Min(inFlange, box.Height / (WebBuckles ? 12 : 4));
        double shortest = Math.Min(byBuckles, Math.Min(Math.Max(region.Length, box.Span / 4) / 32, box.Bay / 8));
        double growth = box.Distributed && !region.IsKinked ? 1 : flange.Bays.Axes.Length > 4 ? 2 : 1.2;
        double longest = (1 + growth) * shortest;
        double Size(double x)
        {
            double fromPeak = Math.Max(0, Math.Abs(x - region.Section) - region.Peak.Length / 2);
            double beyond = Math.Max(0, Math.Abs(x - region.Along.Middle) - region.Along.Length / 2);
            return Math.Min(longest, shortest * (1 + 2 * growth * fromPeak / region.Length)) + BeyondRegion * beyond;
        }

        return new Spacing(Axis.X).Following(Size);
    }
}
