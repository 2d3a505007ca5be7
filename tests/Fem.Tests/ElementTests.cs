using FemPlate.Materials;
using FemPlate.Numerics;
using static FemPlate.Fem.Tests.Tangents;

namespace FemPlate.Fem.Tests;

public class ElementTests
{
    private static readonly Material Steel = new(210000, 0.3, [new(0, 355), new(0.004, 360), new(0.2, 900)], 0.4);

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void Rigid_rotation_produces_no_force(double offset)
    {
        Surface shell = Warped(new("shell", 8, Steel, 5, offset));
        using EquationSystem system = shell.System();

        // A strain of 1e-12 would give forces of 1e-4.
        AssertRigidMotionIsFree(system, 1e-5);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(9, 3)]
    public void A_free_element_has_six_zero_modes(double warp, double offset)
    {
        var shell = new Surface(
            1, 1, (s, t) => new(60 * s + 9 * t + 14 * s * t, 50 * t - 8 * s * t, warp * s * t),
            new("shell", 8, Steel, 5, offset));
        using EquationSystem system = shell.System();
        AssertSixZeroModes(system, 1e-7);
    }

    [Theory]
    [InlineData(false, 0, true)]
    [InlineData(false, 4, true)]
    [InlineData(true, 0, true)]
    [InlineData(true, -4, true)]
    [InlineData(true, 4, false)]
    [InlineData(true, 0, true, "Ilyushin")]
    [InlineData(true, 4, true, "Ivanov")]
    public void The_tangent_is_the_derivative_of_the_forces(bool plastic, double offset, bool finite, string theory = "Layered")
    {
        Material steel = Steel with { Theory = Enum.Parse<SectionTheory>(theory) };
        Surface shell = Warped(new("shell", 8, plastic ? steel : Material.Elastic(210000, 0.3), 5, offset));
        shell.Loads.Add(new NodalLoad(3, new(2e5, -3e5, 1e5)) { Arm = new(20, 30, -10) });
        using EquationSystem system = shell.System();
        Stage stage = shell.Stage with { FiniteMotion = finite };
        var random = new Random(5);
        double[] Motion() => [.. system.Held.Select((_, i) => (random.NextDouble() - 0.5) * (i % 6 < 3 ? 1.5 : 0.15))];
        system.Trial.Advance(Motion(), 1);
        system.Evaluate(stage, 1, false);
        system.Commit();
        Assert.Equal(plastic, system.Results.All(result => result.PlasticStrain > 0.004));
        system.Committed.Advance(Motion(), 0.5);

        AssertConsistent(system, stage, _ => true);
    }

    [Fact]
    public void The_tangent_stays_consistent_through_rigid_bodies_and_chained_constraints()
    {
        Surface shell = Warped(Surface.Elastic(8, 210000, 0.3));
        int body = shell.Model.AddNode(new(150, 40, 30));
        shell.Model.RigidBodies.Add(new(body, [shell[2, 0], shell[2, 1]], [shell[2, 2]]));
        shell.Model.Constraints.Add(
            new(Freedom.Of(shell[0, 1], 2), (Freedom.Of(shell[0, 1], 0), 0.5), (Freedom.Of(shell[2, 1], 1), -2)));
        shell.Model.Constraints.Add(
            new(Freedom.Of(shell[0, 0], 0), (Freedom.Of(shell[0, 1], 2), 1.5), (Freedom.Of(shell[1, 2], 1), 1)));
        using EquationSystem system = shell.System();
        var random = new Random(7);
        double[] motion = [.. system.Held.Select((_, i) => (random.NextDouble() - 0.5) * (i % 6 < 3 ? 3 : 0.3))];
        system.Constraints.Align(system.Rest, false);
        system.Constraints.Expand(motion);
        system.Committed.Advance(motion, 1);

        AssertConsistent(system, shell.Stage, i => !system.Constraints.IsFollower[i]);
    }

    [Fact]
    public void A_distorted_patch_carries_constant_stress_and_curvature_exactly()
    {
        // The patch of MacNeal and Harder (1985).
        (double X, double Y)[] points =
            [(0, 0), (0.24, 0), (0.24, 0.12), (0, 0.12), (0.04, 0.02), (0.18, 0.03), (0.16, 0.08), (0.08, 0.08)];
        int[][] quads = [[0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7], [4, 5, 6, 7]];
        ShellSection section = Surface.Elastic(0.001, 1e6, 0.25);
        var model = new ShellModel
        {
            Nodes = [.. points.Select(p => new Vector3D(p.X, p.Y, 0))],
            Elements = [.. quads.Select(quad => new ShellElement(quad, section))],
        };
        double[] exact = [.. points.SelectMany(p => (double[])
            [p.X + p.Y / 2, p.Y + p.X / 2, (p.X * p.X + p.X * p.Y + p.Y * p.Y) / 2, p.Y + p.X / 2, -p.X - p.Y / 2, 0])];
        using var system = new EquationSystem(model, new Hardware { Threads = 1 });

        double[] found =
            LinearAnalysis.Solve(system, new Stage([.. Enumerable.Range(0, 24).Select(i => new Support(i, exact[i]))], []));

        Assert.All(exact.Zip(found), pair => Assert.Equal(pair.First, pair.Second, 1e-10));
    }

    [Fact]
    public void One_row_of_elements_bends_exactly_in_its_plane()
    {
        Surface beam = Surface.Rectangle(4, 1, 1000, 50, Surface.Elastic(1, 200000, 0.3));
        beam.Hold(beam.Start, 0, 2, 3, 4).Hold([beam[0, 0]], 1).Traction(beam.End, x => new(25 - x.Y, 0, 0));

        // A stress gradient of 1 is a curvature of 1 / E.
        Near.Equal(1000.0 * 1000 / 2 / 200000, beam.LinearTranslation(beam[4, 0]).Y, 1e-4);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(-5)]
    public void A_pull_beside_the_mid_surface_bends_the_plate_towards_it(double offset)
    {
        Surface strip = Surface.Rectangle(5, 1, 100, 10, Surface.Elastic(10, 200000, 0) with { Offset = offset });
        strip.Hold(strip.Start, Surface.All).Spread(strip.End, new(1000, 0, 0));
        double curvature = 1000 * offset / (200000 * 10 * 1000 / 12.0);

        Near.Equal(curvature * 100 * 100 / 2, strip.LinearTranslation(strip[5, 0]).Z, 1e-8);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(40)]
    public void A_strip_twists_as_Saint_Venant_has_it_also_with_long_elements(int along)
    {
        Surface strip = Surface.Rectangle(along, 8, 1000, 100, Surface.Elastic(10, 260000, 0.3));
        strip.Hold(strip.Start, 2, 3).Hold([strip[0, 4]], 0, 1, 4, 5).Hold([strip[along, 4]], 1, 2);
        strip.Spread(strip.End, default, new(1e6, 0, 0));
        using EquationSystem system = strip.System();
        double[] motion = LinearAnalysis.Solve(system, strip.Stage);
        double Twist(int station) => motion[Freedom.Of(strip[station * along / 10, 4], Freedom.AboutX)];

        // J = b t^3 / 3 (1 - 0.63 t / b), measured away from the ends.
        Near.Equal(1e6 * 400 / (1e5 * 100 * 1000 / 3 * 0.937), Twist(7) - Twist(3), 0.03);
    }

    [Fact]
    public void An_element_that_folds_over_is_refused()
    {
        var shell = new Surface(1, 1, (s, t) => new(t == 0 ? s : 1 - s, t, 0), Surface.Elastic(0.1, 1, 0));

        Assert.Equal(0, Assert.Throws<ShellModelException>(() => shell.System()).Element);
    }

    private static Surface Warped(ShellSection section) => new(
        2, 2, (s, t) => new(110 * s + 15 * t + 20 * s * t, 90 * t + 10 * s * s - 12 * s * t, 14 * s * t + 9 * s * s - 6 * t * t),
        section);
}
