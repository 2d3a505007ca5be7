using FemPlate.Materials;

namespace FemPlate.Fem.Tests;

/// <summary>Voce-Chaboche hardening. The closed forms are those of Lemaitre and Chaboche, Mechanics of Solid Materials.</summary>
public sealed class CyclicTests
{
    private const double E = 200000, Fy = 340;

    private static readonly CyclicLaw Mild = new(134, 14.7, 133, 229, [(26242, 199), (2445, 11.7)]);

    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    public void Uniaxial_cycles_follow_the_closed_form_with_steps_of_any_length(int steps)
    {
        var bar = new Tensile(Mild);
        double[] back = [0, 0];
        double accumulated = 0;
        foreach (double target in (double[])[0.004, -0.004, 0.02, -0.015, 0.06])
        {
            double before = bar.Plastic;
            double from = bar.Strain;
            for (int step = 1; step <= steps; step++)
            {
                bar.StrainTo(double.Lerp(from, target, (double)step / steps));
            }

            int sense = Math.Sign(bar.Plastic - before);
            double flow = Math.Abs(bar.Plastic - before);
            accumulated += flow;
            back = [.. back.Zip(Mild.BackStresses, (old, law) =>
                sense * law.C / law.Gamma + (old - sense * law.C / law.Gamma) * Math.Exp(-law.Gamma * flow))];
            double radius = Fy + Mild.Q * (1 - Math.Exp(-Mild.B * accumulated)) - Mild.D * (1 - Math.Exp(-Mild.A * accumulated));
            Assert.Equal(back.Sum() + sense * radius, bar.Stress, 1e-5);
        }
    }

    [Fact]
    public void A_stable_loop_has_the_amplitude_of_the_hyperbolic_tangent()
    {
        var bar = new Tensile(Mild);
        for (int cycle = 0; cycle < 60; cycle++)
        {
            bar.StrainTo(-0.01);
            bar.StrainTo(0.01);
        }

        double expected =
            Fy + Mild.Q - Mild.D + Mild.BackStresses.Sum(law => law.C / law.Gamma * Math.Tanh(law.Gamma * bar.Plastic));
        Assert.Equal(expected, bar.Stress, 1e-3);
    }

    [Fact]
    public void A_mean_stress_ratchets_by_the_closed_forms_strain_in_each_cycle()
    {
        const double C = 30000, Gamma = 150, Highest = 490, Lowest = -400;
        var bar = new Tensile(new(0, 0, 0, 0, [(C, Gamma)]));
        List<double> strains = [];
        for (int cycle = 0; cycle < 4; cycle++)
        {
            bar.StressTo(Highest);
            strains.Add(bar.Strain);
            bar.StressTo(Lowest);
        }

        double saturated = Math.Pow(C / Gamma, 2);
        double rate = Math.Log((saturated - Math.Pow(Lowest + Fy, 2)) / (saturated - Math.Pow(Highest - Fy, 2))) / Gamma;
        Assert.All(strains.Zip(strains.Skip(1)), pair => Assert.Equal(rate, pair.Second - pair.First, 1e-8));
    }

    [Fact]
    public void Back_stresses_without_recall_are_linear_kinematic_hardening_along_any_path()
    {
        const double Slope = 5000;
        var cyclic = new SectionPoint(Steel(new(0, 0, 0, 0, [(0.4 * Slope, 0), (0.6 * Slope, 0)])));
        var prager = new SectionPoint(new Material(E, 0.3, [new(0, Fy), new(10, Fy + 10 * Slope)], KinematicShare: 1));
        var random = new Random(3);
        for (int step = 0; step < 20; step++)
        {
            double[] strain = [.. Enumerable.Range(0, 6).Select(_ => 0.01 * (random.NextDouble() - 0.5))];
            Assert.All(prager.Respond(strain).Zip(cyclic.Respond(strain)), pair => Assert.Equal(pair.First, pair.Second, 1e-6));
            prager.Commit();
            cyclic.Commit();
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_tangent_is_that_of_differences_but_for_a_small_skew_part_where_the_flow_turns(bool turns)
    {
        const double Step = 1e-8;
        var point = new SectionPoint(Steel(Mild));
        double[] strain = [0.006, -0.002, 0.003, 0, 0, 0];
        double[] increment = turns ? [-0.001, 0.002, 0.003, 0.002, -0.001, 0.001] : [0.003, -0.001, 0.0015, 0, 0, 0];

        // A virgin point has no back stress to turn away from.
        point.Respond(turns ? strain : new double[6]);
        point.Commit();
        strain = [.. strain.Zip(increment, (a, b) => a + b)];
        double[] Moved(int j, double by) => point.Respond([.. strain.Select((value, k) => k == j ? value + by : value)]);
        double[][] columns =
            [.. Enumerable.Range(0, 6).Select(
                j => Moved(j, Step).Zip(Moved(j, -Step), (up, down) => (up - down) / (2 * Step)).ToArray())];
        point.Respond(strain);
        double skew = 0;
        for (int i = 0; i < 6; i++)
        {
            for (int j = 0; j < 6; j++)
            {
                Assert.Equal((columns[j][i] + columns[i][j]) / 2, point.Tangent(i, j), 1e-6 * E);
                skew = Math.Max(skew, Math.Abs(columns[j][i] - columns[i][j]) / 2);
            }
        }

        Assert.InRange(skew / E, turns ? 1e-5 : 0, turns ? 0.02 : 1e-6);
    }

    private static Material Steel(CyclicLaw law) => new(E, 0.3, [new(0, Fy)]) { Cyclic = law };

    /// <summary>A point under a stress in one direction.</summary>
    private sealed class Tensile(CyclicLaw law)
    {
        private readonly SectionPoint _point = new(Steel(law), 3);

        public double Strain { get; private set; }

        public double Stress { get; private set; }

        public double Plastic => Strain - Stress / E;

        public void StrainTo(double strain)
        {
            (Strain, Stress) = (strain, StressAt(strain));
            _point.Commit();
        }

        public void StressTo(double stress) => StrainTo(Root(strain => StressAt(strain) - stress, Strain));

        private static double Root(Func<double, double> rising, double near)
        {
            var (low, high) = (near - 0.1, near + 0.1);
            for (int halving = 0; halving < 55; halving++)
            {
                double middle = (low + high) / 2;
                (low, high) = rising(middle) > 0 ? (low, middle) : (middle, high);
            }

            return low;
        }

        private double StressAt(double strain) =>
            _point.Respond(strain, Root(across => _point.Respond(strain, across, 0, 0, 0, 0)[1], -strain / 2), 0, 0, 0, 0)[0];
    }
}
