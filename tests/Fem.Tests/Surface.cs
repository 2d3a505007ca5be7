using FemPlate.Materials;
using FemPlate.Numerics;

namespace FemPlate.Fem.Tests;

/// <summary>A regular mesh on a surface given over the unit square, with the supports and loads of a test.</summary>
internal sealed class Surface
{
    public static readonly int[] Translations = [0, 1, 2], All = [0, 1, 2, 3, 4, 5];
    private readonly int[,] nodes;

    public Surface(int along, int across, Func<double, double, Vector3D> point, ShellSection section)
    {
        (Along, Across, nodes) = (along, across, new int[along + 1, across + 1]);
        for (int i = 0; i <= along; i++)
        {
            for (int j = 0; j <= across; j++)
            {
                nodes[i, j] = Model.AddNode(point((double)i / along, (double)j / across));
                if (i > 0 && j > 0)
                {
                    Model.Elements.Add(new([nodes[i - 1, j - 1], nodes[i, j - 1], nodes[i, j], nodes[i - 1, j]], section));
                }
            }
        }
    }

    public ShellModel Model { get; } = new();

    public int Along { get; }

    public int Across { get; }

    public List<Support> Supports { get; } = [];

    public List<Load> Loads { get; } = [];

    public Stage Stage => new([.. Supports.DistinctBy(support => support.Freedom)], [.. Loads]);

    public int[] Start => Column(0);

    public int[] End => Column(Along);

    public int[] Bottom => Row(0);

    public int[] Top => Row(Across);

    public int[] Edges => [.. Start.Union(End).Union(Bottom).Union(Top)];

    public int this[int i, int j] => nodes[i, j];

    public static ShellSection Elastic(double thickness, double e, double nu) => new("shell", thickness, Material.Elastic(e, nu));

    public static Surface Rectangle(int along, int across, double length, double width, ShellSection section) =>
        new(along, across, (s, t) => new(length * s, width * t, 0), section);

    /// <summary>The freedoms held on a plane of symmetry normal to an axis.</summary>
    public static int[] Symmetry(int axis) => [axis, 3 + (axis + 1) % 3, 3 + (axis + 2) % 3];

    public int[] Column(int i) => [.. Enumerable.Range(0, Across + 1).Select(j => nodes[i, j])];

    public int[] Row(int j) => [.. Enumerable.Range(0, Along + 1).Select(i => nodes[i, j])];

    public Surface Hold(int[] held, params int[] freedoms)
    {
        Supports.AddRange(held.SelectMany(node => freedoms.Select(freedom => new Support(Freedom.Of(node, freedom)))));
        return this;
    }

    /// <summary>Spreads a force and a moment evenly along a line of nodes.</summary>
    public Surface Spread(int[] line, Vector3D force, Vector3D moment = default)
    {
        double length = line.Zip(line.Skip(1), (a, b) => (Model.Nodes[b] - Model.Nodes[a]).Length).Sum();
        return Traction(line, _ => 1 / length * force, 1 / length * moment);
    }

    /// <summary>The consistent nodal loads of a force per unit length that varies linearly between nodes.</summary>
    public Surface Traction(int[] line, Func<Vector3D, Vector3D> force, Vector3D moment = default)
    {
        foreach (var (a, b) in line.Zip(line.Skip(1)))
        {
            double length = (Model.Nodes[b] - Model.Nodes[a]).Length;
            Vector3D atA = force(Model.Nodes[a]), atB = force(Model.Nodes[b]);
            Loads.Add(new NodalLoad(a, length / 6 * (2 * atA + atB), length / 2 * moment));
            Loads.Add(new NodalLoad(b, length / 6 * (atA + 2 * atB), length / 2 * moment));
        }

        return this;
    }

    public EquationSystem System(Hardware? hardware = null) => new(Model, hardware ?? new Hardware { Threads = 1 });

    public Vector3D LinearTranslation(int node)
    {
        using EquationSystem system = System();
        return Vector3D.At(LinearAnalysis.Solve(system, Stage), Freedom.Of(node, 0));
    }

    public double[] BucklingFactors(int count = 1, int threads = 1)
    {
        using EquationSystem system = System(new Hardware { Threads = threads });
        return LinearAnalysis.Buckle(system, Stage, count).Factors;
    }

    /// <summary>Raises the loads to a factor of 1 in equal stages, and reads something after each.</summary>
    public List<T> InStages<T>(int stages, Func<Configuration, T> read)
    {
        using EquationSystem system = System();
        Load[] Scaled(double factor) =>
            [.. Loads.Cast<NodalLoad>().Select(load => load with { Force = factor * load.Force, Moment = factor * load.Moment })];
        List<T> readings = [];
        for (int k = 0; k < stages; k++)
        {
            Stage stage = Stage with { Constant = Scaled((double)k / stages), Scaled = Scaled(1.0 / stages) };
            Assert.Equal(PathEnd.EndFactor, PathFollower.Follow(system, stage, new(StepControl.Load, 0.5) { EndFactor = 1 }).End);
            readings.Add(read(system.Committed));
        }

        return readings;
    }
}
