using FemPlate.Materials;
using FemPlate.Numerics;
using static FemPlate.Fem.Tests.Tangents;

namespace FemPlate.Fem.Tests;

/// <summary>The general shell, the members and the loads that follow them, each alone and askew.</summary>
public class GeneralElementTests
{
    private static readonly Material Steel = new(210000, 0.3, [new(0, 355), new(0.004, 360), new(0.2, 900)], 0.4);

    public static TheoryData<string> Bodies => ["3", "4", "6", "9", "plies", "beam"];

    public static TheoryData<string> Joints => ["truss", "axial spring", "distance", "guide", "mean", "mean of a line"];

    public static TheoryData<string> Grounded => ["sliding spring", "turning spring"];

    [Theory]
    [MemberData(nameof(Bodies))]
    [MemberData(nameof(Joints))]
    public void Rigid_rotation_produces_no_force(string name)
    {
        using EquationSystem system = SystemOf(name);
        AssertRigidMotionIsFree(system, 1e-4);
    }

    [Theory]
    [MemberData(nameof(Bodies))]
    public void A_free_element_has_six_zero_modes(string name)
    {
        using EquationSystem system = SystemOf(name);
        AssertSixZeroModes(system, 1e-8);
    }

    [Theory]
    [MemberData(nameof(Bodies))]
    [MemberData(nameof(Joints))]
    [MemberData(nameof(Grounded))]
    public void The_tangent_is_the_derivative_of_the_forces(string name) => Assert.All([true, false], finite =>
    {
        using EquationSystem system = SystemOf(name);
        ShellModel model = system.Model;
        List<Load> loads = [new Heat([.. model.Nodes.Select((_, node) => (node, 100.0 * node, 20.0))])];
        foreach (ShellElement shell in model.Elements)
        {
            loads.Add(new Pressure(model, [(0, 30)]));
            loads.Add(new CarriedLoad(model, model.Positions(shell), shell.Nodes, [new(1, new(2e5, -3e5, 1e5))]));
            loads.Add(new TurningLoad(2, new(1e4, 2e4, -3e4), new(1e5, 0, 2e5)));
        }

        var stage = new Stage([], [.. loads]) { FiniteMotion = finite };
        var random = new Random(5);
        double[] Motion() => [.. system.Held.Select((_, i) => (random.NextDouble() - 0.5) * (i % 6 < 3 ? 1.5 : 0.15))];
        system.Trial.Advance(Motion(), 1);
        system.Evaluate(stage, 1, false);
        system.Commit();
        system.Committed.Advance(Motion(), 0.5);

        AssertConsistent(system, stage, _ => true);
    });

    [Theory]
    [InlineData("6")]
    [InlineData("9")]
    public void Every_lane_width_gives_the_same_forces(string name)
    {
        double[] Forces(int lanes)
        {
            using var system = new EquationSystem(ModelOf(name), new Hardware { Threads = 1, Lanes = lanes });
            system.Trial.Advance([.. system.Held.Select((_, i) => 0.1 * Math.Sin(i * i))], 1);
            system.Evaluate(new([], []), 0, true);
            return system.Internal;
        }

        double[] scalar = Forces(1);
        Assert.All([2, 4, 8], lanes =>
            Assert.All(scalar.Zip(Forces(lanes)), pair => Assert.Equal(pair.First, pair.Second, 1e-5)));
    }

    private static EquationSystem SystemOf(string name) => new(ModelOf(name), new Hardware { Threads = 1 });

    private static ShellModel ModelOf(string name)
    {
        if (name == "plies" || char.IsDigit(name[0]))
        {
            return Shell(name == "plies" ? 9 : name[0] - '0', layered: name == "plies");
        }

        var model = new ShellModel { Nodes = [new(0, 0, 0), new(60, 20, 10)] };
        model.Nodes.AddRange(
            name == "beam" || name == "mean" ? [new(100, 70, 0)] : name == "mean of a line" ? [new(120, 40, 20)] : []);
        model.Nodes.AddRange(name == "mean" ? [new(-20, 50, 30)] : []);
        var section =
            new RodSection([new(2, 9, 40), new(12, -3, 30), new(-6, -1, 50), new(1, 2, 20)], Steel with { Expansion = 1e-5 }, 900)
            {
                ShearAreas = (60, 80),
                ShearCentre = (3, -2),
            };
        (double, double)[] curve = [(-5, -3e4), (0, 0), (5, 1e5)];
        Vector3D[] directions = [new Vector3D(1, 2, 2).Unit, new(0, 1, 0)];
        var scale = new LinkScale(1e5, 10);
        model.Members.AddRange(name switch
        {
            "beam" => [new Rod([0, 1, 2], name, section, new(0.2, 0, 1))],
            "truss" => [new Rod([0, 1], name, new([new(0, 0, 50)], section.Material))],
            "axial spring" => [new Spring([0, 1], name, SpringKind.Axial, curve, [])],
            "sliding spring" => [new Spring([0, 1], name, SpringKind.Sliding, curve, directions)],
            "turning spring" => [new Spring([0, 1], name, SpringKind.Turning, curve, directions)],
            "distance" => [Link.Distance(scale, 0, 1)],
            "guide" => [Link.Guide(scale, 0, 1, directions, directions)],
            _ => Link.Mean(model, scale, 0, [.. Enumerable.Range(1, model.Nodes.Count - 1).Select(node => (node, 1.0 + node))]),
        });
        return model;
    }

    private static ShellModel Shell(int nodes, bool layered)
    {
        var shape = GeneralShape.Of(nodes);
        Layer Ply(double thickness, double angle) =>
            new(thickness, angle, new(140000, 10000, 0.3), new(5000, 5000, 3500), (1e-6, 3e-5));
        var section = new ShellSection("shell", 8, Steel with { Expansion = 1e-5 }, 5, 3)
        {
            Thicknesses = [.. Enumerable.Range(0, nodes).Select(node => 8 + 0.2 * node)],
            Laminate = layered ? new([Ply(3, 0.4), Ply(5, -0.9)]) : null,
        };
        return new()
        {
            Nodes =
            [
                .. shape.Functions.Nodes.Select(node => node.Place).Select(at => new Vector3D(
                    55 * at.R + 8 * at.S + 5 * at.R * at.S, 45 * at.S + 3 * at.R * at.R, 4 * at.R * at.S
                        + 5 * at.R * at.R - 3 * at.S * at.S)),
            ],
            Elements = [new([.. Enumerable.Range(0, nodes)], section) { Shape = shape }],
        };
    }
}
