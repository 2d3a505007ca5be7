using FemPlate.Numerics;

namespace FemPlate.Fem.Tests;

public class BucklingTests
{
    // The plates are 1000 wide and 2 thick; loads are forces per unit length.
    private const double Width = 1000, Thickness = 2;
    private static readonly double Euler = Math.PI * Math.PI * 210000 * Math.Pow(Thickness, 3) / (12 * 0.91 * Width * Width);

    // Timoshenko and Gere, Theory of Elastic Stability, chapter 9.
    [Theory]
    [InlineData(1, 1, 4)]
    [InlineData(1.5, 1, 4.340)]
    [InlineData(2.0 / 3, -1, 23.88)]
    public void A_supported_plate_buckles_in_compression_and_bending_at_the_classical_load(
        double aspect, double ratio, double k) =>
        Near.Equal(k, Compressed(aspect, ratio, 1).BucklingFactors()[0] / Euler, 0.01);

    [Theory]
    [InlineData(1, 9.325)]
    [InlineData(2, 6.546)]
    public void A_plate_buckles_in_shear_of_either_sign_at_the_classical_load(double aspect, double k)
    {
        double positive = Sheared(aspect, 1).BucklingFactors()[0];

        Near.Equal(k, positive / Euler, 0.01);
        Near.Equal(positive, Sheared(aspect, -1).BucklingFactors()[0], 1e-6);
    }

    // Gozzi (2007), table 2.1: the finite-element values of Lagerqvist (1994) and the energy solutions of Khan et al. (1977).
    [Theory]
    [InlineData(1, 0, 3.20)]
    [InlineData(1, 0.1, 3.23)]
    [InlineData(1, 0.2, 3.32)]
    [InlineData(1, 0.25, 3.38)]
    [InlineData(1, 0.5, 3.87)]
    [InlineData(1, 0.75, 4.65)]
    [InlineData(1, 1, 5.57)]
    [InlineData(2, 0, 2.36)]
    [InlineData(2, 0.1, 2.38)]
    [InlineData(2, 0.2, 2.41)]
    [InlineData(2, 0.25, 2.43)]
    [InlineData(2, 0.5, 2.60)]
    [InlineData(2, 0.75, 2.84)]
    [InlineData(2, 1, 3.17)]
    [InlineData(3, 0.25, 2.32)]
    [InlineData(3, 0.5, 2.43)]
    [InlineData(3, 0.75, 2.66)]
    [InlineData(3, 1, 2.95)]
    [InlineData(4, 0, 2.07)]
    [InlineData(4, 0.2, 2.12)]
    [InlineData(4, 0.25, 2.14)]
    [InlineData(4, 0.5, 2.29)]
    [InlineData(4, 0.75, 2.52)]
    [InlineData(4, 1, 2.79)]
    public void A_patch_load_buckles_a_plate_as_in_Gozzis_table(double aspect, double bearing, double k)
    {
        // Rockey and Bagchi's model: even shear at the ends, which stay straight and are free to turn.
        Surface plate = Supported(aspect, 40, 20);
        int middle = plate.Along / 2, half = (int)Math.Round(20 * bearing);
        if (half == 0)
        {
            plate.Loads.Add(new NodalLoad(plate.Top[middle], new(0, -1, 0)));
        }
        else
        {
            plate.Spread(plate.Top[(middle - half)..(middle + half + 1)], new(0, -1, 0));
        }

        plate.Spread(plate.Start, new(0, 0.5, 0)).Spread(plate.End, new(0, 0.5, 0));
        foreach (int[] end in (int[][])[plate.Start, plate.End])
        {
            plate.Model.Constraints.AddRange(Enumerable.Range(1, 19).Select(j =>
                new LinearConstraint(6 * end[j], (6 * end[0], 1 - j / 20.0), (6 * end[20], j / 20.0))));
        }

        Near.Equal(k, plate.BucklingFactors()[0] / (Euler * Width), 0.03);
    }

    [Fact]
    public void The_lowest_mode_does_not_depend_on_the_reference_load_the_number_of_modes_or_the_threads()
    {
        // At this aspect one and two half-waves buckle at the same load.
        double aspect = Math.Sqrt(2), first = Compressed(aspect, 1, 1).BucklingFactors()[0];
        double[] several = Compressed(aspect, 1, 1).BucklingFactors(5);

        Near.Equal(first, 1e-6 * Compressed(aspect, 1, 1e-6).BucklingFactors()[0], 1e-6);
        Near.Equal(first, 1e6 * Compressed(aspect, 1, 1e6).BucklingFactors()[0], 1e-6);
        Near.Equal(first, several[0], 1e-6);
        Near.Equal(4.5, several[1] / Euler, 0.01);
        Assert.Equal(several, Compressed(aspect, 1, 1).BucklingFactors(5, threads: 2));
    }

    [Fact]
    public void A_constant_load_uses_up_its_share_of_the_critical_load()
    {
        Surface plate = Compressed(1, 1, Euler);
        using EquationSystem system = plate.System();

        LinearBuckling buckling = LinearAnalysis.Buckle(system, plate.Stage with { Constant = [.. plate.Loads] }, 1);

        Near.Equal(3, buckling.Factors[0], 0.01);
        Stage overloaded = plate.Stage with { Constant = [.. Compressed(1, 1, 5 * Euler).Loads] };
        Assert.True(LinearAnalysis.Buckle(system, overloaded, 1).ConstantLoadsBuckle);
    }

    [Fact]
    public void An_unrestrained_plate_is_refused_with_a_freedom()
    {
        Surface plate = Surface.Rectangle(4, 4, 100, 100, Surface.Elastic(1, 210000, 0.3));
        plate.Hold(plate.Edges, Freedom.Z).Hold(plate.Start, Freedom.X).Spread(plate.End, new(-1, 0, 0));

        Assert.Equal(Freedom.Y, Assert.Throws<ShellModelException>(() => plate.BucklingFactors()).Freedom % 6);
    }

    private static Surface Supported(double aspect, int perWidthAlong = 32, int across = 32)
    {
        Surface plate = Surface.Rectangle(
            (int)Math.Round(perWidthAlong * aspect), across, aspect * Width, Width, Surface.Elastic(Thickness, 210000, 0.3));
        return plate.Hold(plate.Edges, Freedom.Z).Hold([plate[0, 0]], Freedom.X, Freedom.Y).Hold([plate.End[0]], Freedom.Y);
    }

    private static Surface Compressed(double aspect, double ratio, double load)
    {
        Surface plate = Supported(aspect);
        Vector3D Push(Vector3D x) => new(load * (ratio + (1 - ratio) * x.Y / Width), 0, 0);
        return plate.Traction(plate.Start, Push).Traction(plate.End, x => -1 * Push(x));
    }

    private static Surface Sheared(double aspect, double load)
    {
        Surface plate = Supported(aspect);
        return plate.Traction(plate.Top, _ => new(load, 0, 0)).Traction(plate.Bottom, _ => new(-load, 0, 0))
            .Traction(plate.End, _ => new(0, load, 0)).Traction(plate.Start, _ => new(0, -load, 0));
    }
}
