using FemPlate.Analytical;
using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>A box on its plates' mid-surfaces: x along, y up from the bottom flange, z across from the first web.</summary>
internal sealed class BoxMesh
{
    public const string TopFlange = "top flange";

    public BoxMesh(BoxGirder box, AnalysisOptions options, bool half)
    {
        double width = box.Flange.Width, panel = box.PanelWidth(), height = box.Height;
        int count = box.Stiffeners?.Count ?? 0, rows = box.Web.Depth > 60 * box.Web.Thickness ? 14 : 8;
        double[] lines = [.. Enumerable.Range(0, count + 1).Select(k => k * panel), width];

        // The shear flow enters along a flange's edges, and yields it there in a narrow band.
        double FromEdge(double z) => Math.Min(z, width - z);
        double across = panel / (count == 0 ? 16 : panel < 30 * box.Flange.Thickness ? 4 : count < 5 ? 8 : 6);
        double edge = Math.Min(width, box.Span) / 40;
        Zs = Grid.Lines(lines, z => Math.Min(across, edge + 0.3 * FromEdge(z)), options.Refine);
        Ys = Grid.Lines([0, height], _ => height / rows, options.Refine);
        Xs = Stations(box, Math.Min(1.2 * across, rows > 8 ? height / 12 : height / 4), options.Refine, half);
        MeshLimit.Check((Xs.Length - 1.0) * (2 * Zs.Length + 2 * Ys.Length + 8 * count * options.Refine));

        var sections = new Sections(options);
        int[,] Plate(string name, double thickness, Steel steel, double[] over, double[] welds, Func<int, int, int> node) =>
            Sheet.Add(
                Model, Xs.Length, over.Length, node, sections.Of(name, thickness, steel),
                WeldStress.Across(options.ResidualStress, over, welds, thickness, steel));

        Top = Plate(
            TopFlange, box.Flange.Thickness, box.Flange.Steel, Zs, lines, (i, j) => Model.AddNode(new(Xs[i], height, Zs[j])));
        Rows = Array.ConvertAll(lines, z => Grid.Nearest(Zs, z));
        Stiffeners = Array.ConvertAll(Rows[1..^1], row => StiffenerMesh.Add(
            Model, sections, [.. Xs.Select((_, i) => Top[i, row])], new(0, -1, 0), box.Flange.Thickness, box.Stiffeners!,
            options));
        FlangeElements = Model.Elements.Count;

        int[,] Web(string name, int row) => Plate(name, box.Web.Thickness, box.Web.Steel, Ys, [0, height], (i, k) =>
            k == Ys.Length - 1 ? Top[i, row] : Model.AddNode(new(Xs[i], Ys[k], Zs[row])));
        Webs = [Web("web", 0), Web("second web", Zs.Length - 1)];

        // Not box.Bottom, which for an open section is both flanges together.
        Flange bottom = box.BottomFlange ?? box.Flange;
        int[,] Bottom(double[] zs, double[] welds) => Plate("bottom flange", bottom.Thickness, bottom.Steel, zs, welds, (i, j) =>
            zs[j] == 0 ? Webs[0][i, 0] : zs[j] == width ? Webs[1][i, 0] : Model.AddNode(new(Xs[i], 0, zs[j])));
        int[,] Under(double z) =>
            Bottom(Grid.Lines([z - bottom.Width / 2, z, z + bottom.Width / 2], _ => bottom.Width / 4, options.Refine), [z]);
        Bottoms = box.Open
            ? [Under(0), Under(width)]
            : [Bottom(Grid.Lines([0, width], z => Math.Min(width / 8, edge + 0.4 * FromEdge(z)), options.Refine), [0, width])];
    }

    public ShellModel Model { get; } = new();

    public double[] Xs { get; }

    public double[] Ys { get; }

    public double[] Zs { get; }

    /// <summary>The compression flange's nodes by station, then across. Its elements come first, in that order.</summary>
    public int[,] Top { get; }

    /// <summary>The indices in <see cref="Zs"/> of the first web, the stiffeners and the second web.</summary>
    public int[] Rows { get; }

    public StiffenerMesh[] Stiffeners { get; }

    /// <summary>So many elements belong to the compression flange and its stiffeners.</summary>
    public int FlangeElements { get; }

    /// <summary>Each web's nodes by station, then upwards.</summary>
    public int[][,] Webs { get; }

    public int[][,] Bottoms { get; }

    /// <summary>The elements are shortest where the moment is largest.</summary>
    private static double[] Stations(BoxGirder box, double buckle, double refine, bool half)
    {
        double span = box.Span, shortest = Math.Min(buckle, Math.Min(span / 32, span / box.Bays / 8));
        double growth = box.Distributed ? 1 : box.Stiffeners is { Count: > 4 } ? 2 : 1.2;
        List<double> breaks = Grid.Breaks(0, half ? span / 2 : span, [box.CriticalSection, .. box.Frames], span / 1000);
        return Grid.Lines(
            breaks, x => shortest * (1 + growth * Math.Min(1, 2 * Math.Abs(x - box.CriticalSection) / span)), refine);
    }
}
