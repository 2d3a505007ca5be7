using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>
/// The plates of an I-girder: x along it, y up from the bottom of the web, z lateral. The web has its clear depth. The
/// flanges' nodes lie on their inner faces, and their mid-surfaces are offset from there.
/// </summary>
internal sealed class IGirderMesh
{
    private readonly Sections sections;
    private readonly AnalysisOptions options;
    private readonly List<int[,]> longitudinals = [];

    // Columns of flange elements on one side of the web that a transverse stiffener is welded to.
    private readonly int stiffenerColumns;

    /// <summary>Meshes web and flanges, with a mesh line for the edges of transverse stiffeners of the given outstand.</summary>
    /// <remarks>With <paramref name="side"/>, the caller gives the lines of a flange from the web outwards.</remarks>
    public IGirderMesh(
        Web web, Flange top, Flange bottom, double[] xs, double[] ys, double outstand, AnalysisOptions options,
        Func<Flange, List<double>>? side = null)
    {
        (this.options, sections, Xs, Ys) = (options, new Sections(options), xs, ys);

        // A thin flange dishes under a load, and works only near the web.
        int thin = top.Width > 40 * top.Thickness ? 2 : 0;
        stiffenerColumns = Grid.Divisions((outstand < 0.3 * top.Width ? 2 : 3) + thin, options.Refine);
        List<double> upper = side?.Invoke(top) ?? Side(top, outstand), lower = side?.Invoke(bottom) ?? Side(bottom, outstand);
        double rows = ys.Length - 1, endStiffener = 2 * stiffenerColumns * rows;
        MeshLimit.Check((xs.Length - 1) * (rows + 2 * (upper.Count - 1) + 2 * (lower.Count - 1)) + endStiffener);
        Web = Sheet.Add(
            Model,
            xs.Length,
            ys.Length,
            (i, j) => Model.AddNode(new(xs[i], ys[j], 0)),
            sections.Of("web", web.Thickness, web.Steel),
            WeldStress.Across(options.ResidualStress, ys, [0, web.Depth], web.Thickness, web.Steel));

        // The normal of a flange's elements points down.
        Top = AddFlange("top flange", top, ys.Length - 1, -top.Thickness / 2, upper);
        Bottom = AddFlange("bottom flange", bottom, 0, bottom.Thickness / 2, lower);
    }

    public ShellModel Model { get; } = new();

    public double[] Xs { get; }

    public double[] Ys { get; }

    /// <summary>Nodes by station along x, then by height.</summary>
    public int[,] Web { get; }

    /// <summary>Nodes by station along x, then across; the middle one is the web's.</summary>
    public int[,] Top { get; }

    public int[,] Bottom { get; }

    /// <summary>Adds a stiffener over the whole depth, welded to the web and to both flanges.</summary>
    public void AddTransverse(string name, int station, Stiffener plate, bool paired, int? reach = null)
    {
        int columns = reach ?? stiffenerColumns, first = paired ? -columns : 0, last = Ys.Length - 1;
        int OnFlange(int[,] flange, int column) => flange[station, flange.GetLength(1) / 2 + column];
        int Node(int j, int k)
        {
            int column = first + k, above = OnFlange(Top, column), below = OnFlange(Bottom, column);
            return column == 0 ? Web[station, j]
                : j == 0 ? below
                : j == last ? above
                : Model.AddNode(Model.Nodes[below] + Ys[j] / Ys[last] * (Model.Nodes[above] - Model.Nodes[below]));
        }

        Sheet.Add(Model, Ys.Length, columns - first + 1, Node, sections.Of(name, plate.Thickness, plate.Steel));
    }

    /// <summary>Adds a stiffener along the whole web, on the side of positive z unless it is a pair.</summary>
    public void AddLongitudinal(LongitudinalStiffener stiffener, double webThickness)
    {
        int row = Grid.Nearest(Ys, Ys[^1] - stiffener.Position), columns = Grid.Divisions(3, options.Refine);
        int first = stiffener.Paired ? -columns : 0;
        double step = (stiffener.Plate.Width + webThickness / 2) / columns;
        longitudinals.Add(Sheet.Add(
            Model,
            Xs.Length,
            columns - first + 1,
            (i, k) => first + k == 0 ? Web[i, row] : Model.AddNode(new(Xs[i], Ys[row], (first + k) * step)),
            sections.Of("longitudinal stiffeners", stiffener.Plate.Thickness, stiffener.Plate.Steel)));
    }

    /// <summary>The nodes of the plates that run along the girder, at one station.</summary>
    public List<int> CrossSection(int station)
    {
        List<int> nodes = [.. Sheet.Line(Web, station)];
        foreach (int[,] plate in (int[][,])[Top, Bottom, .. longitudinals])
        {
            nodes.AddRange(Array.FindAll(Sheet.Line(plate, station), node => !nodes.Contains(node)));
        }

        return nodes;
    }

    /// <summary>Keeps a cross-section plane. Returns a node at mid-depth with its motion along x and about y and z.</summary>
    public int KeepPlane(int station)
    {
        var centre = new Vector3D(Xs[station], Ys[^1] / 2, 0);
        int plane = Model.AddNode(centre);
        int along = Freedom.Of(plane, Freedom.X);
        int yaw = Freedom.Of(plane, Freedom.AboutY), pitch = Freedom.Of(plane, Freedom.AboutZ);
        foreach (int node in CrossSection(station))
        {
            Vector3D arm = Model.Nodes[node] - centre;
            Model.Constraints.Add(new(Freedom.Of(node, Freedom.X), (along, 1), (pitch, -arm.Y), (yaw, arm.Z)));
        }

        // A flange's force acts at its offset, so the flange has to turn with the plane.
        foreach (int node in (int[])[.. Sheet.Line(Top, station), .. Sheet.Line(Bottom, station)])
        {
            Model.Constraints.Add(new(Freedom.Of(node, Freedom.AboutZ), (pitch, 1)));
        }

        return plane;
    }

    private List<double> Side(Flange flange, double outstand)
    {
        // A stiffener that nearly reaches the flange's edge is taken to it, which avoids a sliver of elements.
        double half = flange.Width / 2, welded = outstand > 0.9 * half ? half : outstand;
        List<double> side = [];
        for (int k = 0; k <= stiffenerColumns; k++)
        {
            side.Add(welded * Math.Pow((double)k / stiffenerColumns, 1.6));
        }

        int outer = welded == half ? 0 : Grid.Divisions(welded < 0.6 * half ? 2 : 1, options.Refine);
        for (int k = 1; k <= outer; k++)
        {
            side.Add(welded + (half - welded) * k / outer);
        }

        return side;
    }

    private int[,] AddFlange(string name, Flange flange, int row, double offset, List<double> side)
    {
        var zs = new double[2 * side.Count - 1];
        for (int k = 0; k < side.Count; k++)
        {
            (zs[side.Count - 1 - k], zs[side.Count - 1 + k]) = (-side[k], side[k]);
        }

        return Sheet.Add(
            Model,
            Xs.Length,
            zs.Length,
            (i, k) => zs[k] == 0 ? Web[i, row] : Model.AddNode(new(Xs[i], Ys[row], zs[k])),
            sections.Of(name, flange.Thickness, flange.Steel, offset),
            WeldStress.Across(options.ResidualStress, zs, [0], flange.Thickness, flange.Steel));
    }
}
