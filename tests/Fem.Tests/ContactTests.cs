using FemPlate.Numerics;

namespace FemPlate.Fem.Tests;

/// <summary>A shoe on a simply supported strip, 1000 x 100 x 40 mm, that faces +y.</summary>
public sealed class ContactTests : IDisposable
{
    private const double Span = 1000, Width = 100, Thickness = 40, E = 210000, Force = 2000, Tight = 1e-12;
    private const double Rigidity = E * Width * Thickness * Thickness * Thickness / 12;
    private static readonly Pad Plate = new(0, 200, Width, 9), Roller = new(0, 20, Width, 1);
    private EquationSystem system = null!;
    private ShoeStepper stepper = null!;
    private Surface strip = null!;

    public void Dispose() => system?.Dispose();

    [Fact]
    public void The_supports_carry_the_force_of_a_tilting_shoe_by_the_lever_rule()
    {
        Build(0, Plate);
        MoveTo(300, Force);
        Near.Equal(0.7 * Force, Reaction(strip.Start, Freedom.Y), 1e-3);
        Near.Equal(Force, Reaction([.. strip.Start, .. strip.End], Freedom.Y), 1e-6);
    }

    [Fact]
    public void A_rigid_flat_shoe_rests_on_its_edges_and_never_pulls()
    {
        Build(0, Plate);
        MoveTo(500, Force);
        Assert.All(Pressing(), point => Assert.True(point.Force >= 0));
        Near.Equal(Force, Pressing().Where(point => Math.Abs(point.S) == 100).Sum(point => point.Force), 1e-6);

        // Two loads of F / 2, each 400 mm from a support.
        Near.Equal(Force / 2 * 400 * (3 * Span * Span - 4 * 400 * 400) / (24 * Rigidity), -Deflection(10), 0.01);
    }

    [Fact]
    public void A_shoe_that_is_more_curved_than_the_strip_bears_in_its_middle()
    {
        Build(0, Plate with { Radius = 5000 });
        MoveTo(500, Force);
        Near.Equal(Force, Pressing().Where(point => point.S == 0).Sum(point => point.Force), 1e-6);
    }

    [Fact]
    public void The_force_of_a_rocking_shoe_acts_at_its_eccentricity()
    {
        Build(0, Plate with { Rocks = true, Width = 60, Eccentricity = 15 });
        MoveTo(500, Force);
        Near.Equal(15 * Force, Pressing().Sum(point => point.Force * point.Z), 1e-6);
    }

    [Theory]
    [InlineData(0.15, 40)]
    [InlineData(0.3, -40)]
    public void A_sliding_shoe_drags_with_friction_times_load(double friction, double travel)
    {
        Build(friction, Plate);
        MoveTo(400, Force);
        MoveTo(400 + travel, Force);
        Near.Equal(-Math.Sign(travel) * friction * Force, Reaction(strip.Start, Freedom.X), 1e-4);
    }

    [Fact]
    public void A_shoe_sticks_when_it_turns_back()
    {
        Build(0.2, Plate);
        MoveTo(400, Force);
        MoveTo(440, Force);
        MoveTo(439.75, Force);
        Near.Equal(-0.5 * 0.2 * Force, Reaction(strip.Start, Freedom.X), 0.01);
    }

    [Fact]
    public void A_roller_follows_the_influence_line_between_nodes_and_across_them()
    {
        Build(0, Roller);
        for (double x = 190; x < 310; x += 7)
        {
            MoveTo(x, Force);
            double bending = Force * x * x * (Span - x) * (Span - x) / (3 * Rigidity * Span);
            double shear = Force * x * (Span - x) / (Span * 5 / 6 * E / 2 * Width * Thickness),
                overlap = Force / (1e4 * 20 * Width);
            Near.Equal(bending + shear + overlap, -system.Committed.Translation(strip.Model.Nodes.Count - 1).Y, 0.003);
        }
    }

    [Fact]
    public void Rollers_in_a_row_share_the_force_equally()
    {
        Build(0, Roller with { Offset = -100 }, Roller, Roller with { Offset = 100 });
        MoveTo(300, Force);
        Assert.All(Pressing().Chunk(3), roller => Near.Equal(Force / 3, roller.Sum(point => point.Force), 1e-6));
    }

    [Fact]
    public void An_elastic_pass_returns_to_its_starting_state()
    {
        Build(0.15, Plate with { Plate = new(20, E, 0.3) });
        Array.ForEach([100.0, 300, 500, 700, 900], x => MoveTo(x, Force));
        MoveTo(900, 0);
        Assert.All(strip.Edges, node => Assert.True(system.Committed.Translation(node).Length < 1e-7));
    }

    [Fact]
    public void A_track_that_lies_obliquely_in_space_bends_and_drags_as_one_along_the_axes_does()
    {
        Vector3D Travel(Vector3D along, Vector3D up)
        {
            Vector3D across = along.Cross(up);
            strip = new Surface(20, 2, (s, t) => Span * s * along + Width * (t - 0.5) * across, Surface.Elastic(Thickness, E, 0));
            strip.Hold([.. strip.Start, .. strip.End], Surface.Translations);
            Dispose();
            Mount(TrackOnStrip() with { Along = along, Up = up }, 0.15, Plate with { Rocks = true, Eccentricity = 10 });
            MoveTo(300, Force);
            MoveTo(350, Force);
            Vector3D moved = system.Committed.Translation(strip[7, 0]);
            return new(moved.Dot(along), moved.Dot(up), moved.Dot(across));
        }

        Vector3D straight = Travel(Vector3D.Axis(0), Vector3D.Axis(1));
        Vector3D oblique = Travel(new Vector3D(1, 2, 2).Unit, new Vector3D(2, 1, -2).Unit);

        Assert.All([0, 1, 2], axis => Near.Equal(straight[axis], oblique[axis], 1e-3));
    }

    [Fact]
    public void A_restored_state_repeats_its_steps_bit_for_bit_and_they_allocate_nothing()
    {
        Build(0.15, Plate);
        MoveTo(300, Force);
        StepperState saved = stepper.Save();
        MoveTo(350, Force);
        double[] first = [.. system.Committed.Displacements];
        MoveTo(200, 3 * Force);
        stepper.Restore(saved);
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        long before = GC.GetAllocatedBytesForCurrentThread();
        stepper.MoveTo(new(350, Force, 0), Tight, 1, cancellation);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(first, system.Committed.Displacements);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(200)]
    [InlineData(450)]
    public void A_flexible_pad_bends_as_a_shell_model_of_it_does(double width)
    {
        // One half, clamped on the mid-line, under an even load on a strip 50 mm wide.
        const double Half = 100;
        double Across(double t) => Math.Sign(t - 0.5) * double.Lerp(0, 25, Math.Min(1, 8 * Math.Abs(t - 0.5)))
            + Math.Sign(t - 0.5) * (width / 2 - 25) * Math.Max(0, 8 * Math.Abs(t - 0.5) - 1) / 3;
        var shell = new Surface(10, 16, (s, t) => new(Half * s, Across(t), 0), Surface.Elastic(40, E, 0.3));
        shell.Hold(shell.Start, Surface.All);
        for (int j = 6; j <= 10; j++)
        {
            shell.Spread(shell.Row(j), new(0, 0, j is 6 or 10 ? 0.125 : 0.25));
        }

        var plate = new PadPlate(40, E, 0.3);
        double Mean(int mode) => Enumerable.Range(0, 100).Average(i => plate.Shape(mode, Half, i + 0.5, 0));
        double Tip(int mode) => Mean(mode) / plate.Stiffness(mode, Half, width) * plate.Shape(mode, Half, Half, 0);
        Near.Equal(shell.LinearTranslation(shell[10, 8]).Z, Tip(0) + Tip(1), 0.1);
    }

    private void Build(double friction, params Pad[] pads)
    {
        strip = new Surface(20, 2, (s, t) => new(Span * s, 0, Width * (t - 0.5)), Surface.Elastic(Thickness, E, 0));
        strip.Hold(strip.Start, Surface.Translations).Hold(strip.End, Freedom.Y, Freedom.Z);
        Mount(TrackOnStrip(), friction, pads);
    }

    private Track TrackOnStrip()
    {
        var nodes = new int[21, 3];
        for (int n = 0; n < nodes.Length; n++)
        {
            nodes[n / 3, n % 3] = strip[n / 3, n % 3];
        }

        return new Track(nodes, [.. Enumerable.Range(0, 21).Select(i => 50.0 * i)], [-50, 0, 50], Thickness / 2);
    }

    private void Mount(Track track, double friction, params Pad[] pads)
    {
        Shoe shoe = new Shoe(track, pads, 1e4, friction, 0.5).AddTo(strip.Model);
        system = strip.System();
        stepper = new ShoeStepper(system, shoe, strip.Stage);
    }

    private void MoveTo(double position, double force) =>
        Assert.True(stepper.MoveTo(new(position, force, 0), Tight, 1, TestContext.Current.CancellationToken));

    private double Reaction(int[] nodes, int freedom) => -nodes.Sum(node => system.Residual[Freedom.Of(node, freedom)]);

    private double Deflection(int station) => system.Committed.Translation(strip[station, 1]).Y;

    private (double S, double Z, double Force)[] Pressing() =>
        [.. stepper.Contact.Points.Select((point, p) => (point.S, point.Z, stepper.Contact.Pressing(p, system.Committed)))];
}
