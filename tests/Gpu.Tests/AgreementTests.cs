using FemPlate.Numerics;

namespace FemPlate.Gpu.Tests;

/// <summary>What every way of running the device code must show.</summary>
public abstract class AgreementTests
{
    private protected abstract GpuDevice Device { get; }

    [Theory]
    [InlineData("Layered", false)]
    [InlineData("Chaboche", false)]
    [InlineData("Ilyushin", false)]
    [InlineData("Ivanov", false)]
    [InlineData("Ivanov", true)]
    public void Forces_and_tangents_are_the_processors_in_elastic_plastic_and_unloading_states(string theory, bool gradual)
    {
        Surface shell = Samples.Warped(theory, gradual, along: theory == "Layered" ? 17 : 2);
        using EquationSystem cpu = shell.System(new Hardware { Threads = 1, Lanes = 1 }), device = shell.System(OnDevice);
        var random = new Random(1);
        double[] motion = [.. cpu.Held.Select((_, i) => (random.NextDouble() - 0.5) * (i % 6 < 3 ? 1.5 : 0.15))];
        List<double> plasticStrains = [];
        foreach (double step in (double[])[0.005, 1, -0.02, -0.5])
        {
            // A trial that is abandoned must leave no trace.
            device.Trial.Advance(motion, 2);
            device.Elements.Assemble(device.Trial, Kinematics.Finite, device.Internal, null);
            cpu.Trial.Advance(motion, step);
            device.Trial.CopyFrom(cpu.Trial);
            foreach (Kinematics kinematics in Enum.GetValues<Kinematics>().Reverse())
            {
                bool bound = kinematics >= Kinematics.FiniteBound;
                cpu.Elements.Assemble(cpu.Trial, kinematics, cpu.Internal, bound ? null : cpu.Tangent);
                device.Elements.Assemble(device.Trial, kinematics, device.Internal, bound ? null : device.Tangent);
                AssertSame(cpu.Internal, device.Internal);
                AssertSame(cpu.Tangent.Values, device.Tangent.Values);
            }

            cpu.Commit();
            device.Commit();
            AssertSame(Figures(cpu, result => result.MembraneStress), Figures(device, result => result.MembraneStress));
            AssertSame(Figures(cpu, Strains), Figures(device, Strains));
            plasticStrains.Add(device.Results[^1].PlasticStrain);
        }

        Assert.Equal(0, plasticStrains[0]);
        Assert.True(plasticStrains[1] > 0.004);
        Assert.Equal(plasticStrains[1], plasticStrains[2]);
        Assert.True(plasticStrains[3] > plasticStrains[2]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_column_collapses_at_the_same_load(bool relax)
    {
        double Peak(Hardware? hardware)
        {
            Surface column = Samples.Column();
            using EquationSystem system = column.System(hardware);
            var settings = new PathSettings(StepControl.ArcLength, 0.3) { Relax = relax, LoadDrop = 0.01, StepScale = 4 };
            PathOutcome outcome = PathFollower.Follow(system, column.Stage, settings);
            Assert.Equal(PathEnd.LoadFell, outcome.End);
            return outcome.Points.Max(point => point.Factor);
        }

        // Relaxation stops at a residual of 1e-4, and rounding may shift the time step at which it does.
        Near.Equal(Peak(null), Peak(OnDevice), relax ? 1e-4 : 1e-9);
    }

    [Fact]
    public void Relaxation_takes_the_processors_time_steps_and_copies_nothing_but_the_damper()
    {
        Surface shell = Samples.Warped("Layered", false, along: 3);
        shell.Hold(shell.Start, Surface.All).Spread(shell.End, new(-1000, 500, 200));
        (Damper Damper, long Bytes) Relax(Hardware? hardware)
        {
            using EquationSystem system = shell.System(hardware);
            Stage stage = shell.Stage with { Constant = [new NodalLoad(shell[2, 1], new(0, 0, 300), new(0, 100, 0))] };
            IDampedMotion motion = new ShellRelaxation(system, stage, new(StepControl.Load, 1)).Motion();
            motion.Start(new Damper { Factor = 1, FindsFactor = 1 });
            long before = Device.Transferred;
            return (motion.Run(20), Device.Transferred - before);
        }

        var (cpu, device) = (Relax(null), Relax(OnDevice));

        Near.Equal(cpu.Damper.Factor, device.Damper.Factor, 1e-9);
        Near.Equal(cpu.Damper.Unbalanced, device.Damper.Unbalanced, 1e-9);
        Near.Equal(cpu.Damper.Kinetic, device.Damper.Kinetic, 1e-9);
        Assert.Equal(ILGPU.Interop.SizeOf<Damper>(), device.Bytes);
    }

    private Hardware OnDevice => new() { Threads = 1, Device = Device };

    private static Vector3D Strains(ElementResult result) =>
        new(result.PrincipalStrain, result.PlasticStrain, result.MidPlasticStrain);

    private static double[] Figures(EquationSystem system, Func<ElementResult, Vector3D> pick) =>
        [.. system.Results.Select(pick).SelectMany(vector => (double[])[vector.X, vector.Y, vector.Z])];

    /// <summary>To 1e-12 of the largest of every sixth entry, so that moments and rotations do not hide the forces.</summary>
    private static void AssertSame(double[] expected, double[] actual)
    {
        foreach (var like in expected.Index().GroupBy(entry => entry.Index % 6))
        {
            double tolerance = 1e-12 * like.Max(entry => Math.Abs(entry.Item));
            Assert.True(double.IsFinite(tolerance));
            Assert.All(like, entry => Assert.Equal(entry.Item, actual[entry.Index], tolerance));
        }
    }
}
