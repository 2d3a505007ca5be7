using FemPlate.Analytical;
using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>A plate in the x-y plane, x along its length, with its stiffeners on the side of positive z.</summary>
internal sealed class PlateMesh
{
    public PlateMesh(PlatePanel plate, AnalysisOptions options)
    {
        int count = plate.StiffenerCount;
        double bay = plate.Width / (count + 1);
        (double along, double across) = Sizes(plate, bay);
        List<double> lines = [.. Enumerable.Range(0, count + 1).Select(k => k * bay), plate.Width];
        Xs = Grid.Lines([0, plate.Length], _ => along, options.Refine);
        Ys = Grid.Lines(lines, _ => across, options.Refine);
        MeshLimit.Check((Xs.Length - 1.0) * (Ys.Length - 1 + 8 * count * options.Refine));

        // A column has no supported edge to be welded along, so it gets the stresses of two cut edges.
        double[] welds = [.. plate.PinnedEdges == PlateEdges.OneFree ? lines[..^1] : lines];
        var sections = new Sections(options);
        Plate = Sheet.Add(
            Model,
            Xs.Length,
            Ys.Length,
            (i, j) => Model.AddNode(new(Xs[i], Ys[j], 0)),
            sections.Of("plate", plate.Thickness, plate.Steel),
            WeldStress.Across(options.ResidualStress, Ys, welds, plate.Thickness, plate.Steel));
        Rows = [.. lines.Select(y => Grid.Nearest(Ys, y))];
        Stiffeners = Array.ConvertAll(
            Rows[1..^1],
            row => StiffenerMesh.Add(Model, sections, Along(row), new(0, 0, 1), plate.Thickness, plate.Stiffeners!, options));
    }

    public ShellModel Model { get; } = new();

    public double[] Xs { get; }

    public double[] Ys { get; }

    /// <summary>Nodes by station along x, then across.</summary>
    public int[,] Plate { get; }

    /// <summary>The indices in <see cref="Ys"/> of the first edge, the stiffeners and the second edge.</summary>
    public int[] Rows { get; }

    public StiffenerMesh[] Stiffeners { get; }

    /// <summary>The plate's nodes on one line along it.</summary>
    public int[] Along(int row) => [.. Enumerable.Range(0, Xs.Length).Select(station => Plate[station, row])];

    /// <summary>Element sides that keep the critical stress within 1 %. Clamping, bending and shear shorten the waves.</summary>
    private static (double Along, double Across) Sizes(PlatePanel plate, double bay)
    {
        if (plate.StiffenerCount > 0)
        {
            double side = Math.Min(bay, plate.Length) / (plate.Load.Shear == 0 ? 10 : 14);
            return (side, Math.Max(side, bay / 20));
        }

        bool clamped = plate.Edges != plate.PinnedEdges, ends = plate.ClampedEnds;
        if (plate.PinnedEdges != PlateEdges.Supported)
        {
            double wave = clamped ? Math.Min(plate.Length, 1.6 * plate.Width) : plate.Length;
            int rows = clamped || plate.Load.Bending != 0 ? 16 : 10;
            return (Math.Min(wave / (ends ? 40 : 20), plate.Width / 2), plate.Width / rows);
        }

        var (_, bending, shear) = plate.Load;
        double shorter = Math.Min(bay, plate.Length);
        double divisions = (shear != 0 ? 32 : bending != 0 ? 28 : 16) * (clamped || ends ? shear != 0 ? 1.4 : 1.7 : 1);
        return (shorter / divisions, Math.Max(shorter, shear != 0 ? 0 : bay / 2) / divisions);
    }
}
