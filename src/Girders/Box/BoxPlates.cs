using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A box on its plates' mid-surfaces: y up from the bottom flange, z across from the first web.</summary>
internal sealed class BoxPlates(BoxGirder box, AnalysisOptions options, double length)
{
    // A web deeper than so many thicknesses may buckle, and a flange's bay narrower than so many does not.
    private const double SlenderWeb = 60, StockyBay = 30;

    // The shear flow enters along a flange's edges, and yields it there in a band about this share of its width.
    private const double EdgeBand = 1.0 / 40;

    // The growth of the elements away from those edges, in the compression and in the tension flange.
    private const double TopGrowth = 0.3, BottomGrowth = 0.4;

    // Places closer than this share of the span are one.
    private const double SameStation = 1e-3;

    private readonly GirderBuilder _builder = new(options);
    private readonly Bays _bays = new(box.Flange.Width, box.Stiffeners);
    private readonly double _width = box.Flange.Width;

    private bool WebBuckles => box.Web.Depth > SlenderWeb * box.Web.Thickness;

    private double AtEdge => EdgeBand * Math.Min(_width, box.Span);

    /// <summary>The width of the compression flange's elements. Many bays buckle together, and each then needs fewer.</summary>
    private double InBay => _bays.Widest / _bays.Axes.Length switch
    {
        0 => 16,
        _ when _bays.Widest < StockyBay * box.Flange.Thickness => 4,
        < 5 => 8,
        _ => 6,
    };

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
        Spacing across = new Spacing(Axis.Z).AtMost(InBay).Near(0, AtEdge, TopGrowth).Near(_width, AtEdge, TopGrowth);
        _builder.Add(
            _builder.Section(Parts.TopFlange, box.Flange.Thickness, box.Flange.Steel),
            new Lengthwise((0, height, 0), (0, height, _width), length),
            _bays.Welds,
            [along, across]);
        foreach (double axis in _bays.Axes)
        {
            _builder.Add(
                box.Stiffeners!.Profile,
                new Seat((0, height, axis), length, (0, -1, 0), (0, 0, 1), box.Flange.Thickness),
                Parts.OnFlange);
        }

        AddWeb(Parts.Web, 0, inwards: 1, up);
        AddWeb(Parts.SecondWeb, _width, inwards: -1, up);
        AddBottom();
        return _builder.Mesh();
    }

    /// <summary>Refines the web's panels that may fail in shear before the flanges do.</summary>
    private void ForTensionFields(Spacing along, Spacing up)
    {
        IEnumerable<double> held = box.Distributed ? box.Frames : box.Frames.Append(box.CriticalSection);
        double[] ends = [0, .. held.Distinct().Order(), box.Span];
        double clear = Sheet.Widest(WebWelds(box));
        WebPanel[] panels = [.. ends.Zip(ends.Skip(1), (from, to) => new WebPanel(box.Web, from, to, clear))];

        // Of one web, over the whole load.
        double Shear(WebPanel panel) => 0.5 * (box.Distributed
            ? Math.Max(Math.Abs(0.5 - panel.From / box.Span), Math.Abs(0.5 - panel.To / box.Span))
            : panel.From < box.CriticalSection ? 1 - box.CriticalSection / box.Span : box.CriticalSection / box.Span);
        double load = Math.Min(box.RoughLoad(), panels.Min(panel => panel.ShearResistance / Shear(panel)));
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

    private void AddBottom()
    {
        // Not box.Bottom, which for an open section is both flanges together.
        Flange flange = box.BottomFlange ?? box.Flange;
        PlateSection section = _builder.Section(Parts.BottomFlange, flange.Thickness, flange.Steel);
        if (!box.Open)
        {
            Spacing across =
                new Spacing(Axis.Z).AtMost(_width / 8).Near(0, AtEdge, BottomGrowth).Near(_width, AtEdge, BottomGrowth);
            _builder.Add(section, new Lengthwise(default, (0, 0, _width), length), [0, _width], [across]);
            return;
        }

        foreach (double web in (double[])[0, _width])
        {
            var strip = new Lengthwise((0, 0, web - flange.Width / 2), (0, 0, web + flange.Width / 2), length);
            _builder.Add(section, strip, [web], [new Spacing(Axis.Z).AtMost(flange.Width / 4)]);
        }
    }

    /// <summary>The elements are shortest where the moment is largest, and grow by a share of that over half the span.</summary>
    private Spacing Along()
    {
        double byBuckles = Math.Min(InBay, box.Height / (WebBuckles ? 12 : 4));
        double shortest = Math.Min(byBuckles, Math.Min(box.Span / 32, box.Span / box.Bays / 8));
        double growth = box.Distributed ? 1 : _bays.Axes.Length > 4 ? 2 : 1.2;
        Spacing along = new Spacing(Axis.X)
            .Near(box.CriticalSection, shortest, 2 * growth * shortest / box.Span)
            .AtMost((1 + growth) * shortest);
        foreach (double station in box.Frames.Prepend(box.CriticalSection))
        {
            along.Through(station, SameStation * box.Span);
        }

        return along;
    }
}
