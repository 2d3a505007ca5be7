using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>
/// The mesh lines of a patch-loaded panel. The web folds in a narrow band under the loaded flange, and the flange forms
/// hinges at the bearing's edges, so the elements are smallest there. The proportions come from mesh convergence alone:
/// halving every element should change the collapse load by about 1 % at most.
/// </summary>
internal sealed class PatchGrid
{
    private readonly PatchGirder girder;
    private readonly double refine, fold;

    // Below 1 for a bearing shorter than the fold, which crushes the web in a smaller region still.
    private readonly double focus;

    public PatchGrid(PatchGirder girder, double refine)
    {
        (this.girder, this.refine) = (girder, refine);
        var (web, flange, length, load) = girder;
        double side = Math.Min(web.Depth, length);
        fold = Fold(girder);
        Footprints = Footprint.Of(girder);
        List<double> edges = [];
        Footprints.ForEach(footprint => edges.AddRange([footprint.From, footprint.To]));
        focus = Math.Min(1, 0.8 + 0.2 * (edges[^1] - edges[0]) / fold);

        // The flange forms hinges at the stiffeners if the load spreads as far as them.
        double spread = Spread(girder);
        double clear = Math.Max(length - edges[^1], flange.Thickness);
        double atStiffener = clear / 40 * Math.Max(1, Math.Pow(clear / (1.5 * spread), 3));
        double nearLoad = Math.Min(0.45 * fold, Math.Max(0.3 * spread, 2 * web.Thickness));
        double atEdge = Math.Min(Math.Min(nearLoad / 2, 2 * atStiffener), (edges[1] - edges[0]) / 5);
        bool central = load.Case != PatchCase.End;
        double Size(double x)
        {
            double gap = double.PositiveInfinity;
            edges.ForEach(edge => gap = Math.Min(gap, Math.Abs(x - edge)));
            double beyond = Math.Max(0, Math.Max(edges[0] - x, x - edges[^1]) - 0.6 * web.Depth);
            double fromStiffener = central ? x : length - x;
            double largest = Math.Min(Math.Min(side / 7 + 0.15 * beyond, web.Depth / 2), atStiffener + 0.5 * fromStiffener);
            return Math.Min(Math.Min(atEdge + 0.4 * focus * gap, focus * (nearLoad + 0.085 * gap)), largest);
        }

        List<double> points = Footprint.AreRigid(load) ? HingeElements(edges, atEdge / refine) : edges;
        Half = Grid.Lines(Grid.Breaks(0, central ? length / 2 : length, points, 0.2 * atEdge / refine), Size, refine);
        Whole = central ? Grid.Mirrored(Half) : Half;
    }

    /// <summary>For rigid plates, the edges are moved to the middle of the elements that hold the hinges.</summary>
    public List<Footprint> Footprints { get; }

    /// <summary>The stations up to mid-panel, for a central load.</summary>
    public double[] Half { get; }

    public double[] Whole { get; }

    /// <summary>The scale of the web's fold.</summary>
    public static double Fold(PatchGirder girder) =>
        Math.Sqrt(Math.Min(girder.Web.Depth, girder.PanelLength) * girder.Web.Thickness);

    /// <summary>About the length over which the flange spreads a load into the web.</summary>
    public static double Spread(PatchGirder girder) =>
        girder.Flange.Thickness * Math.Sqrt(girder.Flange.Width / girder.Web.Thickness);

    /// <summary>The heights of the web's mesh lines.</summary>
    public double[] Rows()
    {
        double depth = girder.Web.Depth, first = 0.04 * focus * fold;
        bool opposite = girder.Load.Case == PatchCase.Opposite;
        List<double> stiffeners = [];
        foreach (LongitudinalStiffener stiffener in girder.LongitudinalStiffeners)
        {
            stiffeners.Add(depth - stiffener.Position);
        }

        List<double> breaks = Grid.Breaks(0, depth, stiffeners, 0);
        double Size(double y)
        {
            int above = Math.Max(1, breaks.FindIndex(line => line >= y));
            double size = Math.Min(depth / 13, (breaks[above] - breaks[above - 1]) / 10);
            size = Math.Min(size, first + 0.125 * focus * (opposite ? Math.Min(y, depth - y) : depth - y));
            stiffeners.ForEach(line => size = Math.Min(size, 3 * first + 0.3 * Math.Abs(y - line)));
            return size;
        }

        return Grid.Lines(breaks, Size, refine);
    }

    /// <summary>
    /// An element has one moment along its length, so a hinge acts near its middle, a little towards the plate because it
    /// spreads under it. Placing an element over each edge accordingly keeps the hinge in place on every mesh. Plates that
    /// nearly touch share one such element.
    /// </summary>
    private List<double> HingeElements(List<double> edges, double size)
    {
        for (int k = 0; k < edges.Count; k++)
        {
            edges[k] += (k % 2 == 0 ? -0.2 : 0.2) * size;
        }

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
