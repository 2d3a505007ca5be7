using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>
/// The shell model of a shear zone: supported at x = 0, and guided at its far end, which stays plane and cannot turn.
/// docs/shear-model.md gives the reasons for it.
/// </summary>
internal sealed class ShearModel
{
    // The folds of a tension field snap into new patterns, and the load dips by up to 4 % before it rises again.
    public const double LoadDrop = 0.05;
    private readonly ShearGirder girder;
    private readonly ShearGrid grid;
    private readonly IGirderMesh mesh;
    private readonly HashSet<Support> supports = [];
    private readonly int? nearPlane;

    private ShearModel(ShearGirder girder, AnalysisOptions options)
    {
        (this.girder, grid) = (girder, new ShearGrid(girder, options.Refine));
        mesh = new IGirderMesh(girder.Web, girder.Flange, girder.Bottom, grid.Xs, grid.Ys, 0, options, grid.Side);
        int support = Grid.Nearest(grid.Xs, 0), far = grid.Xs.Length - 1;
        foreach (int station in support > 0 ? [0, support, far] : (int[])[0, far])
        {
            mesh.AddTransverse("end stiffeners", station, girder.End, paired: true, grid.Columns(girder.End));
        }

        foreach (double x in grid.Ends[1..^1])
        {
            var row = girder.Stiffeners!;
            mesh.AddTransverse("stiffeners", Grid.Nearest(grid.Xs, x), row.Plate, row.Paired, grid.Columns(row.Plate));
        }

        for (int station = 0; station <= far; station++)
        {
            supports.Hold([mesh.Web[station, 0], mesh.Web[station, grid.Ys.Length - 1]], Freedom.Z);
        }

        int guide = mesh.KeepPlane(far);
        supports.Hold([guide], Freedom.X, Freedom.AboutY, Freedom.AboutZ);
        if (girder.HasPlaneEnd())
        {
            nearPlane = mesh.KeepPlane(0);
            supports.Hold(Sheet.Line(mesh.Web, 0), Freedom.Y);
        }
        else
        {
            int[] foot = Sheet.Line(mesh.Bottom, support);
            int middle = foot.Length / 2, columns = grid.Columns(girder.End);
            supports.Hold(foot[(middle - columns)..(middle + columns + 1)], Freedom.Y);
        }
    }

    public static Idealisation Build(ShearGirder girder, AnalysisOptions options) => new ShearModel(girder, options).Loaded();

    private Idealisation Loaded()
    {
        List<Load> constant = girder.Moment == 0 ? [] : EndMoment(1e6 * girder.Moment);
        int? tip = girder.Loading == ShearLoading.Distributed ? null : TieFarEdge();
        List<Load> main = tip is { } node ? [new NodalLoad(node, new(0, -1000, 0))] : EvenLoad();
        List<Load> scaled = girder.Loading == ShearLoading.Antisymmetric ? EndMoment(-500 * girder.Length) : [];
        if (girder.Patch is { Force: > 0 } patch)
        {
            PatchBearing bearing = new PatchBearing(mesh, grid.PatchPanel!, top: true).Apply([grid.Footprint!]);
            supports.UnionWith(bearing.Supports);
            constant.AddRange(bearing.Loads.Cast<NodalLoad>().Select(load => load with { Force = patch.Force * load.Force }));
            double farShare = 1000 * patch.Force * girder.PatchPosition / girder.Length;
            constant.Add(new NodalLoad(tip ?? TieFarEdge(), new(0, farShare, 0)));
        }

        var waves = new PanelWaves(grid.Ends, girder.Web.Depth);
        int longest = waves.Longest;
        mesh.Model.LeastGaugeRadius = waves.Side(longest) / 10;
        return new Idealisation(mesh.Model, new Stage([.. supports], [.. main, .. scaled]) { Constant = [.. constant] })
        {
            MainLoads = [.. main],
            Direction = new Vector3D(0, -1, 0),
            RoughResistanceKn = RoughResistance(),
            LoadDrop = LoadDrop,
            PanelSide = waves.Side(longest),
            Sine = waves.Sine,
            CompleteMode = mode => waves.Complete(mesh, mode),
            Interpret = result =>
                result with { TensionField = result.PeakStep > 0 ? TensionField.Of(girder, grid, result) : null },
            Panel = mesh.Web,
            Profile = Sheet.Line(mesh.Web, Grid.Nearest(grid.Xs, (grid.Ends[longest] + grid.Ends[longest + 1]) / 2)),
            Assumptions = ShearAssumptions.Of(girder, grid, mesh),
        };
    }

    /// <summary>Makes the web's far edge move vertically as one, and returns the node that leads it.</summary>
    private int TieFarEdge()
    {
        int[] edge = Sheet.Line(mesh.Web, grid.Xs.Length - 1);
        int leader = mesh.Model.AddNode(new(girder.Length, girder.Web.Depth / 2, 0));
        mesh.Model.Constraints.AddRange(
            edge.Select(node => new LinearConstraint(Freedom.Of(node, Freedom.Y), (Freedom.Of(leader, Freedom.Y), 1))));
        return leader;
    }

    private List<Load> EvenLoad()
    {
        var shares = new double[grid.Xs.Length];
        Grid.Spread(grid.Xs, 0, girder.Length, -1000, shares);
        return [.. shares.Select((share, station) => new NodalLoad(mesh.Web[station, grid.Ys.Length - 1], new(0, share, 0)))];
    }

    /// <summary>A sagging moment in Nmm on the near end: on its plane, or else as the stresses of beam theory.</summary>
    private List<Load> EndMoment(double moment)
    {
        if (nearPlane is { } plane)
        {
            return [new NodalLoad(plane, default, new(0, 0, -moment))];
        }

        List<(int Node, double Stiffness, double Offset)> fibres = [];
        void Add(int[] line, int axis, double thickness, Steel steel, double offset)
        {
            double[] at = Array.ConvertAll(line, node => mesh.Model.Nodes[node][axis]), shares = new double[line.Length];
            Grid.Spread(at, at[0], at[^1], steel.E * thickness * (at[^1] - at[0]), shares);
            fibres.AddRange(line.Select((node, k) => (node, shares[k], offset)));
        }

        Add(Sheet.Line(mesh.Web, 0), Freedom.Y, girder.Web.Thickness, girder.Web.Steel, 0);
        Add(Sheet.Line(mesh.Top, 0), Freedom.Z, girder.Flange.Thickness, girder.Flange.Steel, girder.Flange.Thickness / 2);
        Add(Sheet.Line(mesh.Bottom, 0), Freedom.Z, girder.Bottom.Thickness, girder.Bottom.Steel, -girder.Bottom.Thickness / 2);
        double Height((int Node, double Stiffness, double Offset) fibre) => mesh.Model.Nodes[fibre.Node].Y + fibre.Offset;
        double axis = fibres.Sum(fibre => fibre.Stiffness * Height(fibre)) / fibres.Sum(fibre => fibre.Stiffness);
        double curvature = moment / fibres.Sum(fibre => fibre.Stiffness * Math.Pow(Height(fibre) - axis, 2));
        return fibres.ConvertAll<Load>(fibre =>
            new NodalLoad(fibre.Node, new(curvature * fibre.Stiffness * (Height(fibre) - axis), 0, 0))
            {
                Arm = new(0, fibre.Offset, 0),
            });
    }

    /// <summary>Only sizes the steps: the lesser of the web's resistance in shear and the girder's in bending.</summary>
    private double RoughResistance()
    {
        var (web, flange, length) = girder;
        double shear = EurocodeShear.OfWeb(web, girder.PanelLength, girder.EndPost, new Worksheet());
        double moment = Bending.Of(web, flange, girder.Bottom).Plastic;
        return Math.Min(shear, moment / length * (girder.Loading == ShearLoading.ThreePoint ? 1 : 2)) / 1000;
    }
}
