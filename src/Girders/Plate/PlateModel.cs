using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>The shell model of a plate between two straight ends. docs/plate-model.md gives the reasons for it.</summary>
internal sealed class PlateModel
{
    private readonly PlatePanel plate;
    private readonly PlateMesh mesh;
    private readonly PlateSection section;
    private readonly HashSet<Support> supports = [];
    private readonly List<Load> axial = [], bending = [], endShear = [], edgeShear = [];

    // The stresses in MPa at a load of 1 kN.
    private readonly PlateLoad stress;

    private PlateModel(PlatePanel plate, AnalysisOptions options)
    {
        (this.plate, mesh, section) = (plate, new PlateMesh(plate, options), new PlateSection(plate));
        PlateLoad load = plate.Load;
        double force = load.Compression > 0
            ? load.Compression * section.Area
            : Math.Abs(load.Shear != 0 ? load.Shear : load.Bending) * plate.Width * plate.Thickness;
        stress = new(1000 * load.Compression / force, 1000 * load.Bending / force, 1000 * load.Shear / force);
        AddEnd(0);
        AddEnd(mesh.Xs.Length - 1);
        HoldEdges();
        GuideEdges();
        if (load.Shear != 0)
        {
            AddShear(endShear, Sheet.Line(mesh.Plate, mesh.Xs.Length - 1), Sheet.Line(mesh.Plate, 0), mesh.Ys, new(0, -1, 0));
            AddShear(edgeShear, mesh.Along(mesh.Rows[^1]), mesh.Along(0), mesh.Xs, new(-1, 0, 0));
        }
    }

    private ShellModel Model => mesh.Model;

    public static Idealisation Build(PlatePanel plate, AnalysisOptions options) => new PlateModel(plate, options).Loaded();

    private Idealisation Loaded()
    {
        var waves = new PlateWaves(plate, mesh);
        bool compressed = stress.Compression > 0;
        return new Idealisation(Model, new Stage([.. supports], [.. axial, .. bending, .. endShear, .. edgeShear]))
        {
            MainLoads = [.. compressed ? axial : stress.Shear != 0 ? endShear : bending],
            Direction = compressed ? new(-1, 0, 0) : stress.Shear != 0 ? new(0, -Math.Sign(stress.Shear), 0) : new(0, 0, 1),
            RoughResistanceKn = RoughResistance(),
            SquashLoadKn = compressed ? section.SquashLoad / 1000 : null,
            PanelSide = waves.Side,
            Sine = waves.Sine,
            CompleteMode = plate.StiffenerCount > 0 ? waves.Complete : null,
            Panel = mesh.Plate,
            Profile = Sheet.Line(mesh.Plate, Grid.Nearest(mesh.Xs, waves.Crest)),
            Assumptions = PlateAssumptions.Of(plate, mesh, section),
        };
    }

    private void Tie(int node, int freedom, params (int Leader, double Factor)[] terms) =>
        Model.Constraints.Add(new(Freedom.Of(node, freedom), terms));

    /// <summary>An end stays straight. The first stands still; the other turns in the plane only under bending.</summary>
    private void AddEnd(int station)
    {
        int[] line = Sheet.Line(mesh.Plate, station);
        double middle = plate.Width / 2;
        int end = Model.AddNode(new(mesh.Xs[station], middle, 0));
        int along = Freedom.Of(end, Freedom.X), pitch = Freedom.Of(end, Freedom.AboutZ);
        supports.Hold(line, plate.ClampedEnds ? [Freedom.Z, Freedom.AboutX, Freedom.AboutY] : [Freedom.Z, Freedom.AboutX]);
        supports.Hold([end], station == 0 ? [Freedom.X, Freedom.AboutZ] : stress.Bending == 0 ? [Freedom.AboutZ] : []);
        Array.ForEach(line, node => Tie(node, Freedom.X, (along, 1), (pitch, middle - Model.Nodes[node].Y)));
        if (station > 0)
        {
            double area = plate.Width * plate.Thickness, couple = stress.Bending * area / 6;
            axial.Add(new NodalLoad(end, new(-stress.Compression * area, 0, 0)));
            bending.AddRange([new NodalLoad(line[^1], new(-couple, 0, 0)), new NodalLoad(line[0], new(couple, 0, 0))]);
        }

        Array.ForEach(mesh.Stiffeners, stiffener => AddStiffenerEnd(stiffener, station, along, pitch));
    }

    /// <summary>
    /// A stiffener's end stays plane and upright, and carries its share of the load at its centroid. Unless the end is clamped,
    /// it turns about its root by itself.
    /// </summary>
    private void AddStiffenerEnd(StiffenerMesh stiffener, int station, int along, int pitch)
    {
        int root = stiffener.Web[station, 0];
        double y = Model.Nodes[root].Y, middle = plate.Width / 2, height = section.StiffenerCentroid;
        int centroid = Model.AddNode(Model.Nodes[root] with { Z = height });
        (int, double)[] Tilt(double by) =>
            [(Freedom.Of(centroid, Freedom.X), by / height), (Freedom.Of(root, Freedom.X), -by / height)];
        if (plate.ClampedEnds)
        {
            Tie(centroid, Freedom.X, (Freedom.Of(root, Freedom.X), 1));
        }

        foreach (int node in stiffener.CrossSection(station))
        {
            Tie(node, Freedom.X, [(along, 1), (pitch, middle - Model.Nodes[node].Y), .. Tilt(Model.Nodes[node].Z)]);
            Tie(node, Freedom.Y, (Freedom.Of(root, Freedom.Y), 1));
        }

        // A flange's force acts at its offset, so the flange has to turn with the plane.
        foreach (int node in stiffener.Flange is { } flange ? Sheet.Line(flange, station) : [])
        {
            Tie(node, Freedom.AboutY, Tilt(1));
        }

        double push = station == 0 ? section.StiffenerArea : -section.StiffenerArea;
        axial.Add(new NodalLoad(centroid, new(push * stress.Compression, 0, 0)));
        bending.Add(new NodalLoad(centroid, new(push * stress.Bending * (y / middle - 1), 0, 0)));
    }

    /// <summary>A supported edge cannot twist either, or the shell is softer than thin-plate theory by about t/b.</summary>
    private void HoldEdges()
    {
        int[] free = [], pinned = [Freedom.Z, Freedom.AboutY], clamped = [.. pinned, Freedom.AboutX];
        (int[] first, int[] second) = plate.Edges switch
        {
            PlateEdges.Supported => (pinned, pinned),
            PlateEdges.OneFree => (pinned, free),
            PlateEdges.Clamped => (clamped, clamped),
            PlateEdges.ClampedSupported => (clamped, pinned),
            PlateEdges.ClampedFree => (clamped, free),
            _ => (free, free),
        };
        supports.Hold(mesh.Along(0), first);
        supports.Hold(mesh.Along(mesh.Rows[^1]), second);
    }

    private void GuideEdges()
    {
        int[] first = mesh.Along(0), second = mesh.Along(mesh.Rows[^1]);
        if (plate.InPlane != InPlaneEdges.Straight)
        {
            int middle = mesh.Plate[0, mesh.Ys.Length / 2];
            supports.Hold(plate.InPlane == InPlaneEdges.Held ? [.. first, .. second] : [middle], Freedom.Y);
            return;
        }

        // The guide gives the widening of the plate and the slope that both edges share.
        int guide = Model.AddNode(new(0, plate.Width, 0));
        supports.Hold([first[0]], Freedom.Y);
        supports.Hold([guide], stress.Shear == 0 ? [Freedom.AboutZ] : []);
        for (int i = 0; i < first.Length; i++)
        {
            (int, double) slope = (Freedom.Of(guide, Freedom.AboutZ), mesh.Xs[i]);
            Tie(second[i], Freedom.Y, (Freedom.Of(guide, Freedom.Y), 1), slope);
            if (i > 0)
            {
                Tie(first[i], Freedom.Y, (Freedom.Of(first[0], Freedom.Y), 1), slope);
            }
        }
    }

    /// <summary>An even shear flow along one edge, and the opposite one along the other.</summary>
    private void AddShear(List<Load> loads, int[] edge, int[] opposite, double[] lines, Vector3D direction)
    {
        var shares = new double[lines.Length];
        Grid.Spread(lines, 0, lines[^1], stress.Shear * plate.Thickness * lines[^1], shares);
        for (int k = 0; k < shares.Length; k++)
        {
            loads.AddRange([new NodalLoad(edge[k], shares[k] * direction), new NodalLoad(opposite[k], -shares[k] * direction)]);
        }
    }

    /// <summary>Only sizes the steps: first yield, reduced for the buckling of one bay or of a column.</summary>
    private double RoughResistance()
    {
        double edge = stress.Compression + Math.Abs(stress.Bending);
        double yielding = plate.Steel.Fy / Math.Sqrt(edge * edge + 3 * stress.Shear * stress.Shear);
        bool column = plate is { Edges: PlateEdges.Free, StiffenerCount: 0 };
        double side = column ? plate.Length : Math.Min(plate.Width / (plate.StiffenerCount + 1), 2 * plate.Length);
        double coefficient = column ? 1 : plate.PinnedEdges == PlateEdges.OneFree ? 1 : 4;
        double critical = coefficient * plate.Steel.EulerStress(plate.Thickness, side)
            / (stress.Compression + Math.Abs(stress.Bending) / 6 + Math.Abs(stress.Shear) / 2);
        return Math.Min(yielding, column ? critical : Math.Sqrt(yielding * critical));
    }
}
