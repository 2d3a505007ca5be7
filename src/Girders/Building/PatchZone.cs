using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// The sizes of elements where a load bears on an unstiffened web. The web folds in a narrow band under the flange, and the
/// flange forms hinges at the bearing's edges. The constants come from mesh convergence alone: halving every element should
/// change the collapse load by about 1 % at most.
/// </summary>
internal sealed class PatchZone
{
    // Under the load an element is this long, over the fold's scale and over the spread, but at least so many web thicknesses.
    private const double ByFold = 0.45, BySpread = 0.3, ByThickness = 2;

    // The depth of the first row, over the fold's scale.
    private const double FirstRow = 0.04;

    // The growth of elements with the distance from a hinge, from the bearing, and down the web.
    private const double FromHinge = 0.4, FromLoad = 0.085, Downwards = 0.125;

    // A knife edge crushes the web in a smaller region still, and shrinks all sizes to this share.
    private const double SharpestFocus = 0.8;

    // Elements along the flange between the bearing and a stiffener, if the load spreads as far as that.
    private const double ToStiffener = 40;

    // Elements under one bearing plate, at least.
    private const double UnderPlate = 5;

    // A hinge spreads under its plate, and so acts this share of an element from that element's middle.
    private const double HingeShift = 0.2;

    // Plates closer than so many hinge elements share one, and lines closer than this share of one are the same.
    private const double SharedHinge = 1.5, SameLine = 0.2;

    private readonly double _fold;
    private readonly double _focus;
    private readonly double _underLoad;
    private readonly double _atHinge;
    private readonly double[] _edges;

    /// <param name="web">The web.</param>
    /// <param name="flange">The loaded flange.</param>
    /// <param name="panel">The length between the stiffeners.</param>
    /// <param name="footprints">Where the load bears.</param>
    /// <param name="clear">From there to the nearer stiffener.</param>
    public PatchZone(Web web, Flange flange, double panel, List<Footprint> footprints, double clear)
    {
        Footprints = footprints;
        _edges = new double[2 * footprints.Count];
        for (int k = 0; k < footprints.Count; k++)
        {
            _edges[2 * k] = footprints[k].From;
            _edges[2 * k + 1] = footprints[k].To;
        }

        _fold = Fold(web, panel);
        _focus = Math.Min(1, SharpestFocus + (1 - SharpestFocus) * (_edges[^1] - _edges[0]) / _fold);
        double spread = Spread(web, flange);
        clear = Math.Max(clear, flange.Thickness);
        AtStiffener = clear / ToStiffener * Math.Max(1, Math.Pow(clear / (1.5 * spread), 3));
        _underLoad = Math.Min(ByFold * _fold, Math.Max(BySpread * spread, ByThickness * web.Thickness));
        _atHinge = Math.Min(Math.Min(_underLoad / 2, 2 * AtStiffener), (_edges[1] - _edges[0]) / UnderPlate);
    }

    /// <summary>
    /// After <see cref="MeshLines"/>, the edges of rigid plates lie in the middle of the elements that hold the hinges.
    /// </summary>
    public List<Footprint> Footprints { get; }

    /// <summary>The length of an element at a stiffener, where the flange may form a hinge too.</summary>
    public double AtStiffener { get; }

    /// <summary>The scale of the web's fold.</summary>
    public static double Fold(Web web, double panel) => Math.Sqrt(Math.Min(web.Depth, panel) * web.Thickness);

    /// <summary>The length of an element that follows the fold.</summary>
    public static double FoldElement(Web web, double panel) => ByFold * Fold(web, panel);

    /// <summary>About the length over which the flange spreads a load into the web.</summary>
    public static double Spread(Web web, Flange flange) => flange.Thickness * Math.Sqrt(flange.Width / web.Thickness);

    /// <summary>Shortens the elements towards the bearing, and asks for its lines.</summary>
    /// <param name="along">The girder's spacing.</param>
    /// <param name="rigid">Whether the load bears through rigid plates.</param>
    /// <param name="refine">The mesh's refinement.</param>
    /// <param name="middle">A place about which the lines are to be symmetric, if any.</param>
    public void Refine(Spacing along, bool rigid, double refine, double? middle = null)
    {
        RefineHinges(along, rigid, refine, middle);
        Array.ForEach(_edges, edge => along.Near(edge, _focus * _underLoad, FromLoad * _focus));
    }

    /// <summary>The part of that which the flange needs, also where a stiffener keeps the web from folding.</summary>
    public void RefineHinges(Spacing along, bool rigid, double refine, double? middle = null)
    {
        foreach (double line in MeshLines(rigid, _atHinge / refine))
        {
            if (!(line > middle))
            {
                along.Through(line, SameLine * _atHinge / refine);
                along.Through(2 * middle - line ?? line, SameLine * _atHinge / refine);
            }
        }

        Array.ForEach(_edges, edge => along.Near(edge, _atHinge, FromHinge * _focus));
    }

    /// <summary>
    /// Makes the web's rows shallow towards its loaded edge, and beside longitudinal stiffeners, which it folds along.
    /// </summary>
    public Spacing RefineRows(Spacing up, double loadedEdge, double[] welds)
    {
        const double RowsAtStiffener = 3, FromStiffener = 0.3;
        double first = FirstRow * _focus * _fold;
        foreach (double weld in welds[1..^1])
        {
            up.Near(weld, RowsAtStiffener * first, FromStiffener);
        }

        return up.Near(loadedEdge, first, Downwards * _focus);
    }

    /// <summary>
    /// An element has one moment along its length, so a hinge acts near its middle. An element placed over each edge of a plate
    /// accordingly keeps the hinge in place on every mesh.
    /// </summary>
    private List<double> MeshLines(bool rigid, double size)
    {
        if (!rigid)
        {
            return [.. _edges];
        }

        for (int k = 0; k < _edges.Length; k++)
        {
            _edges[k] += (k % 2 == 0 ? -HingeShift : HingeShift) * size;
        }

        for (int k = 2; k < _edges.Length; k += 2)
        {
            if (_edges[k] - _edges[k - 1] < SharedHinge * size)
            {
                _edges[k] = _edges[k - 1] = (_edges[k] + _edges[k - 1]) / 2;
            }
        }

        List<double> lines = [];
        for (int k = 0; k < Footprints.Count; k++)
        {
            Footprints[k] = Footprints[k] with { From = _edges[2 * k], To = _edges[2 * k + 1] };
            lines.AddRange([_edges[2 * k] + size / 2, _edges[2 * k + 1] - size / 2]);
        }

        Array.ForEach(_edges, edge => lines.AddRange([edge - size / 2, edge + size / 2]));
        return lines;
    }
}
