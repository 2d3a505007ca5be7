using FemPlate.Analytical;
using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>
/// The mesh lines of a patch-loaded panel. The web folds in a narrow band under the loaded flange, and the flange forms
/// hinges at the bearing's edges, so the elements are smallest there.
/// </summary>
internal sealed class PatchGrid
{
    private readonly PatchGirder girder;
    private readonly double refine;

    public PatchGrid(PatchGirder girder, double refine)
    {
        (this.girder, this.refine) = (girder, refine);
        var (web, flange, length, load) = girder;
        Footprints = Footprint.Of(girder);

        // The length over which the flange spreads a load into the web, and the scale of the web's fold.
        double spread = flange.Thickness * Math.Sqrt(flange.Width / web.Thickness);
        double fold = Math.Sqrt(Math.Min(web.Depth, length) * web.Thickness);
        double nearLoad = Math.Min(Knob.Get("XF", 0.45) * fold, Math.Max(Knob.Get("XS", 0.3) * spread, Knob.Get("XT", 2) * web.Thickness));
        double atEdge = Math.Min(Knob.Get("XE", 0.7) * nearLoad, (Footprints[0].To - Footprints[0].From) / 2);
        List<double> edges = [];
        foreach (Footprint footprint in Footprints)
        {
            edges.AddRange([footprint.From, footprint.To]);
        }

        List<double> points = Footprint.AreRigid(load) ? HingeElements(edges, atEdge / refine) : edges;
        double Size(double x)
        {
            double gap = double.PositiveInfinity;
            edges.ForEach(edge => gap = Math.Min(gap, Math.Abs(x - edge)));
            double beyond = Math.Max(0, Math.Max(edges[0] - x, x - edges[^1]) - 0.6 * web.Depth);
            double largest = Math.Min(Math.Min(web.Depth, length) / Knob.Get("XN", 7) + 0.15 * beyond, web.Depth / 2);
            return Math.Min(Math.Min(atEdge + 0.4 * gap, nearLoad + Knob.Get("XG", 0.12) * gap), largest);
        }

        bool central = load.Case != PatchCase.End;
        Half = Grid.Lines(Grid.Breaks(0, central ? length / 2 : length, points, 0.2 * atEdge / refine), Size, refine);
        Whole = central ? Grid.Mirrored(Half) : Half;
    }

    /// <summary>For rigid plates, the edges are moved to the middle of the elements that hold the hinges.</summary>
    public List<Footprint> Footprints { get; }

    /// <summary>The stations up to mid-panel, for a central load.</summary>
    public double[] Half { get; }

    public double[] Whole { get; }

    /// <summary>The heights of the web's mesh lines.</summary>
    public double[] Rows()
    {
        var (depth, thickness, _) = girder.Web;
        bool opposite = girder.Load.Case == PatchCase.Opposite;
        double first = Knob.Get("Y0", 0.07) * Math.Sqrt(Math.Min(depth, girder.PanelLength) * thickness);
        List<double> stiffeners = [];
        foreach (LongitudinalStiffener stiffener in girder.LongitudinalStiffeners)
        {
            stiffeners.Add(depth - stiffener.Position);
        }

        List<double> breaks = Grid.Breaks(0, depth, stiffeners, 0);
        double Size(double y)
        {
            int above = Math.Max(1, breaks.FindIndex(line => line >= y));
            double size = Math.Min(depth / Knob.Get("YN", 12), (breaks[above] - breaks[above - 1]) / 8);
            size = Math.Min(size, first + Knob.Get("YG", 0.14) * (opposite ? Math.Min(y, depth - y) : depth - y));
            stiffeners.ForEach(line => size = Math.Min(size, 2 * first + 0.3 * Math.Abs(y - line)));
            return size;
        }

        return Grid.Lines(breaks, Size, refine);
    }

    /// <summary>
    /// An element has one moment along its length, so a hinge acts at its middle. Centring an element on each edge of a rigid
    /// plate therefore keeps the hinge in place on every mesh. Plates that nearly touch share one such element.
    /// </summary>
    private List<double> HingeElements(List<double> edges, double size)
    {
        for (int k = 2; k < edges.Count; k += 2)
        {
            if (edges[k] - edges[k - 1] < 1.5 * size)
            {
                edges[k] = edges[k - 1] = (edges[k] + edges[k - 1]) / 2;
            }
        }

        List<double> lines = [];
        for (int k = 0; k < Footprints.Count; k++)
        {
            Footprints[k] = Footprints[k] with { From = edges[2 * k], To = edges[2 * k + 1] };
            lines.AddRange([edges[2 * k] + size / 2, edges[2 * k + 1] - size / 2]);
        }

        edges.ForEach(edge => lines.AddRange([edge - size / 2, edge + size / 2]));
        return lines;
    }
}
