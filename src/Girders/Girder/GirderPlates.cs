using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A patch load or a bearing plate on one flange of a whole girder.</summary>
/// <param name="Side">The flange.</param>
/// <param name="Footprints">Where it bears, as it is meshed.</param>
/// <param name="Rigid">Whether it is a rigid plate.</param>
/// <param name="Stiffened">Whether a transverse stiffener stands on it.</param>
internal sealed record Contact(FlangeSide Side, List<Footprint> Footprints, bool Rigid, bool Stiffened);

/// <summary>Meshes a whole girder. Each term of its sizes answers for one way in which it may fail.</summary>
internal sealed class GirderPlates
{
    // Rows of a corrugated web, at least.
    private const double LeastRows = 10;

    // The growth of the elements away from where they are small.
    private const double Growth = 0.4;

    // A flange's buckle is about as long as the flange is wide, and needs so many elements along it.
    private const double AlongFlangeBuckle = 4;

    // Elements over half a flange: of one that yields before it buckles, and of one wider than so many thicknesses at 235 MPa.
    private const double StockyOutstand = 3, SlenderOutstand = 5, OutstandLimit = 10;

    // Elements across the wider fold of a corrugation, per unit of its slenderness and within bounds: 12 find its buckling load
    // within 4 %, and 8 serve a fold that yields first.
    private const double ByFoldSlenderness = 6, AcrossStockyFold = 8, AcrossSlenderFold = 12;

    // Elements across the narrower fold, at least, and the depth of a fold's elements over their width.
    private const double AcrossNarrowFold = 3, FoldAspect = 2;

    // Elements under a load that a stiffener carries, at least.
    private const double UnderStiffenedLoad = 2;

    // Places closer than this share of the depth get one mesh line.
    private const double SameLine = 1.0 / 200;

    private readonly PlateGirder _girder;
    private readonly double _refine;
    private readonly Spacing _along = new(Axis.X);
    private readonly Spacing _up = new(Axis.Y);

    public GirderPlates(PlateGirder girder, AnalysisOptions options)
    {
        _girder = girder;
        _refine = options.Refine;
        bool AtSupport(TransverseStiffener stiffener) => girder.ActualSupports.Any(support => support.At == stiffener.At);
        Plates = new IGirder(
            girder.Segments,
            [.. girder.ActualStiffeners.Select(each => new Post(AtSupport(each) ? Parts.EndStiffeners : Parts.Stiffeners, each))])
        {
            Longitudinals = girder.LongitudinalStiffeners,
            Openings = girder.SingleOpenings,
            Corrugation = girder.Corrugation,
        };
        IEnumerable<double> ideal = girder.ActualSupports.Where(support => support.Length is null).Select(support => support.At);
        PanelEnds =
            [.. girder.ActualStiffeners.Select(each => each.At).Concat(ideal).Append(0).Append(girder.Length).Distinct().Order()];

        foreach (double x in girder.ActualSupports.Select(support => support.At)
            .Concat(girder.Bracing.SelectMany(each => each.At)))
        {
            _along.Through(x, SameLine * Plates.Depth);
        }

        ForWebBuckles();
        foreach (GirderPatch patch in girder.Loads.OfType<GirderPatch>())
        {
            Loads[patch] = ForContact(patch.Flange, patch.At, new PatchLoad(patch.Length) { Bearing = patch.Bearing });
        }

        foreach (GirderSupport support in girder.ActualSupports.Where(support => support.Length is not null))
        {
            Bearings[support] = ForContact(FlangeSide.Bottom, support.At, new PatchLoad(support.Length!.Value));
        }

        Mesh = Plates.Mesh(new GirderBuilder(options), _along, _up, Across);
    }

    public IGirder Plates { get; }

    public Mesh Mesh { get; }

    /// <summary>The ends of the girder, and the places between at which its web is held straight.</summary>
    public double[] PanelEnds { get; }

    public Dictionary<GirderPatch, Contact> Loads { get; } = [];

    public Dictionary<GirderSupport, Contact> Bearings { get; } = [];

    /// <summary>The panel that holds a place, from 0.</summary>
    public int PanelAt(double x) => Math.Max(0, Array.FindLastIndex(PanelEnds, PanelEnds.Length - 2, end => end <= x));

    /// <summary>The depth of a panel's deepest part between longitudinal stiffeners.</summary>
    public double ClearDepth(int panel)
    {
        double[] welds = WebStiffeners.WeldLines(
            _girder.LongitudinalStiffeners.Where(each => !(each.From > PanelEnds[panel]) && !(each.To < PanelEnds[panel + 1])),
            Plates.Depth,
            Plates.Depth);
        return welds.Skip(1).Zip(welds, (above, below) => above - below).Max();
    }

    private void ForWebBuckles()
    {
        if (_girder.Corrugation is { } folds)
        {
            ForFolds(folds);
            return;
        }

        _up.ForPanels(Plates.WeldLines(), _girder.Web.Thickness);
        Web Thinnest(double from, double to) => SegmentsIn(from, to).MinBy(segment => segment.Web.Thickness)!.Web;
        WebPanel[] panels =
        [
            .. PanelEnds.Zip(PanelEnds.Skip(1))
                .Select((ends, k) => new WebPanel(Thinnest(ends.First, ends.Second), ends.First, ends.Second, ClearDepth(k))),
        ];
        foreach (var (panel, isSheared) in panels.Zip(WebPanel.InShear(panels, RoughStrength.Shears(_girder, panels))))
        {
            // The code's resistance knows no opening, so it cannot clear a panel that has one.
            bool inShear = isSheared || _girder.SingleOpenings.Any(opening => opening.At > panel.From && opening.At < panel.To);
            panel.Refine(_along, _up, Plates.WeldLines(panel.From, panel.To), inShear);
            double byFlanges = SegmentsIn(panel.From, panel.To).Min(segment => segment.NarrowerWidth) / AlongFlangeBuckle;
            _along.Over(panel.From, panel.To, Math.Max(panel.Size(inShear), byFlanges), Growth);
        }
    }

    private IEnumerable<GirderSegment> SegmentsIn(double from, double to) =>
        _girder.Segments.Where(segment => segment.From < to && segment.To > from);

    private void ForFolds(Corrugation folds)
    {
        double wider = Math.Max(folds.Flat, folds.Inclined);
        double narrower = Math.Min(folds.Flat, folds.Inclined);
        double slenderness = _girder.Segments.Max(segment => segment.Web.Steel.Slenderness(segment.Web.Thickness, wider));
        double size = wider / Math.Clamp(ByFoldSlenderness * slenderness, AcrossStockyFold, AcrossSlenderFold);
        _along.AtMost(Math.Min(size, narrower / AcrossNarrowFold));
        _up.AtMost(Math.Min(FoldAspect * size, Plates.Depth / LeastRows));
    }

    private Contact ForContact(FlangeSide side, double at, PatchLoad load)
    {
        GirderSegment segment = _girder.SegmentAt(at);
        List<Footprint> footprints = Footprint.Of(load, at, segment.Flange(side), _girder.Length);
        var (_, from, to) = footprints[0];
        bool stiffened = _girder.ActualStiffeners.Any(stiffener => stiffener.At >= from && stiffener.At <= to);
        bool rigid = Footprint.AreRigid(load);
        if (stiffened && !rigid)
        {
            double size = Math.Max((to - from) / UnderStiffenedLoad, segment.Flange(side).Thickness);
            _along.Through(from, size / 4).Through(to, size / 4).Over(from, to, size, 1);
            return new(side, footprints, rigid, stiffened);
        }

        int panel = PanelAt(at);
        double length = stiffened ? Plates.Depth : PanelEnds[panel + 1] - PanelEnds[panel];
        double clear = stiffened ? Plates.Depth : Math.Min(from - PanelEnds[panel], PanelEnds[panel + 1] - to);
        var zone = new PatchZone(segment.Web, segment.Flange(side), length, footprints, Math.Max(clear, Plates.Depth / 4));
        if (stiffened)
        {
            zone.RefineHinges(_along, rigid, _refine);
        }
        else
        {
            zone.Refine(_along, rigid, _refine);
            zone.RefineRows(_up, side == FlangeSide.Top ? Plates.Depth : 0, Plates.WeldLines());
        }

        return new(side, zone.Footprints, rigid, stiffened);
    }

    private Spacing Across(Flange flange)
    {
        double half = flange.Width / 2;
        bool slender = half / flange.Thickness > OutstandLimit * flange.Steel.Epsilon();
        Spacing across = new Spacing(Axis.Z).AtMost(half / (slender ? SlenderOutstand : StockyOutstand));

        // Under a patch load the flange dishes close to the web.
        bool dishes = _girder.Corrugation is null && Loads.Values.Concat(Bearings.Values).Any(contact => !contact.Stiffened);
        return dishes ? across.Near(0, half / (2 * SlenderOutstand), Growth) : across;
    }
}
