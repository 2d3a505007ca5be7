using FemPlate.Materials;
using FemPlate.Numerics;

namespace FemPlate.Fem.Tests;

public class RelaxationTests
{
    private const double E = 205800, Fy = 235, Width = 600;

    [Theory]
    [InlineData(40, "Layered")]
    [InlineData(60, "Layered")]
    [InlineData(100, "Layered")]
    [InlineData(60, "Ilyushin")]
    [InlineData(40, "Ivanov")]
    public void An_imperfect_plate_peaks_at_the_load_that_arc_length_finds(double slenderness, string theory)
    {
        double Peak(bool relax)
        {
            PathOutcome outcome =
                Compress(slenderness, Width / 200, theory, new(StepControl.ArcLength, 0.15) { Relax = relax, LoadDrop = 0.02 });
            Assert.Equal(PathEnd.LoadFell, outcome.End);
            return outcome.Points.Max(point => point.Factor);
        }

        Near.Equal(Peak(false), Peak(true), 0.005);
    }

    [Fact]
    public void A_perfect_plate_leaves_the_flat_path_once_that_is_unstable()
    {
        PathOutcome outcome = Compress(
            100, 0, "Layered", new(StepControl.ArcLength, 0.05) { Relax = true, LoadDrop = 0.02, LargestFactorStep = 0.05 });

        // Winter's strength for this slenderness is 0.49 of the squash load, which the flat plate would reach.
        Assert.Equal(PathEnd.LoadFell, outcome.End);
        Assert.InRange(outcome.Points.Max(point => point.Factor), 0.45, 0.6);
    }

    [Fact]
    public void A_stage_lands_on_the_requested_load_or_displacement()
    {
        var settings = new PathSettings(StepControl.ArcLength, 0.15) { Relax = true };

        PathOutcome byLoad = Compress(60, 3, "Layered", settings with { EndFactor = 0.55 });
        PathOutcome byWork = Compress(60, 3, "Layered", settings with { EndDisplacement = byLoad.Points[^1].Displacement });

        Assert.Equal((PathEnd.EndFactor, 0.55), (byLoad.End, byLoad.Points[^1].Factor));
        Assert.Equal(PathEnd.EndDisplacement, byWork.End);
        Near.Equal(0.55, byWork.Points[^1].Factor, 0.002);
    }

    [Fact]
    public void A_strip_rolls_up_when_a_rigid_end_is_turned()
    {
        const double Length = 100, Angle = Math.PI / 2;
        Surface strip = Surface.Rectangle(8, 1, Length, 10, Surface.Elastic(2, E, 0));
        int handle = strip.Model.AddNode(new(Length, 5, 0));
        strip.Model.RigidBodies.Add(new(handle, strip.End, []));
        strip.Hold(strip.Start, Surface.All).Hold([handle, .. strip.Edges.Except(strip.End)], Surface.Symmetry(1))
            .Supports.Add(new(Freedom.Of(handle, Freedom.AboutY), -Angle));
        using EquationSystem system = strip.System();

        var settings = new PathSettings(StepControl.Load, 0.1) { Relax = true, EndFactor = 1, LargestFactorStep = 0.2 };
        Assert.Equal(PathEnd.EndFactor, PathFollower.Follow(system, strip.Stage, settings).End);

        Vector3D tip = system.Committed.Translation(strip.End[0]);
        Near.Equal(Length / Angle, Length + tip.X, 0.005);
        Near.Equal(Length / Angle, tip.Z, 0.005);
    }

    [Fact]
    public void Unbalanced_initial_stresses_settle()
    {
        Surface plate = Surface.Rectangle(2, 2, 10, 10, new("plate", 1, new(E, 0.3, FlowCurves.PerfectlyPlastic(Fy))));
        plate.Model.Elements[0] = plate.Model.Elements[0] with { InitialStress = new(100, 0, 0) };
        plate.Hold([plate[0, 0]], 0, 1).Hold([plate[2, 0]], 1).Hold(plate.Edges, 2, 3, 4);
        using EquationSystem system = plate.System();

        Assert.Equal(PathEnd.EndFactor, PathFollower.Follow(system, plate.Stage, new(StepControl.Load, 1) { Relax = true }).End);

        Assert.Equal(0, system.Results.Sum(result => result.MembraneStress.X), 0.1);
    }

    /// <summary>
    /// A quarter of a square plate with straight loaded edges. The factor is the mean stress over the yield stress.
    /// </summary>
    private static PathOutcome Compress(double slenderness, double bow, string theory, PathSettings settings)
    {
        var steel = new Material(E, 0.3, FlowCurves.PerfectlyPlastic(Fy)) { Theory = Enum.Parse<SectionTheory>(theory) };
        double thickness = Width / slenderness, half = Width / 2;
        var plate = new Surface(
            4, 4, (s, t) => new(half * s, half * t, bow * Math.Cos(Math.PI / 2 * s) * Math.Cos(Math.PI / 2 * t)),
            new("plate", thickness, steel));
        plate.Hold(plate.Start, Surface.Symmetry(0)).Hold(plate.Bottom, Surface.Symmetry(1));
        plate.Hold([.. plate.End, .. plate.Top], 2);
        plate.Model.Constraints.AddRange(
            plate.End[1..].Select(node => new LinearConstraint(Freedom.Of(node, 0), (Freedom.Of(plate.End[0], 0), 1))));
        plate.Loads.Add(new NodalLoad(plate.End[0], new(-Fy * thickness * half, 0, 0)));
        using EquationSystem system = plate.System();
        return PathFollower.Follow(system, plate.Stage, settings);
    }
}
