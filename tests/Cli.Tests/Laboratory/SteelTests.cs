using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Cli.Tests;

public sealed class SteelTests : IDisposable
{
    private const double E = 200000, Fy = 300, Fu = 620;
    private const string FromTable = "plate.hardening=coupon.csv", FirstMode = "imperfection.amplitude=1";

    private readonly Bench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(7, 200, 0, "strain,stress", 1)]
    [InlineData(5, 40, 0, "strain (%),stress (MPa)", 100)]
    [InlineData(14, 3000, 1.5, "Strain,Stress", 100)]
    [InlineData(7, 3000, 1.5, "Strain,Stress", 1)]
    public void A_table_of_Ramberg_and_Osgoods_curve_gives_the_load_of_the_formula(
        int n, int points, double noise, string header, double unit)
    {
        var random = new Random(n);
        IEnumerable<double> stresses = Enumerable.Range(0, points + 1).Select(k => Fu * k / points);
        _bench.Folder.Write("coupon.csv", Bench.Table(header, stresses.Select(stress =>
            new[] { unit * (RoundedStrain(stress, n)
                + 5e-6 * noise * Bench.Normal(random)), stress + noise * Bench.Normal(random) })));
        foreach (string shape in (string[])["plate.edges=supported", "plate={edges=free, width=100, length=200}"])
        {
            double formula = Load(shape, "plate.hardening=ramberg-osgood", $"plate.fu={Fu}", $"plate.n={n}");
            Assert.Equal(1, Load(shape, FromTable) / formula, 0.01);
            Assert.True(formula < 0.97 * Load(shape, "plate.hardening=none"));
        }
    }

    [Fact]
    public void The_flow_curve_of_Ramberg_and_Osgood_lies_on_the_formula_in_true_stress()
    {
        Steel steel = SteelOf("plate.hardening=ramberg-osgood", $"plate.fu={Fu}", "plate.n=7");
        foreach (double stress in (double[])[170, 250, 300, 340, 450, 600])
        {
            double strain = RoundedStrain(stress, 7);
            double plastic = Math.Log((1 + strain) / (1 + stress / E));
            Assert.Equal(1, FlowStress(steel, plastic) / (stress * (1 + strain)), 0.003);
        }
    }

    [Theory]
    [InlineData(1, 200000, 2000)]
    [InlineData(2, 185000, 8000)]
    [InlineData(3, 60000, 4000)]
    [InlineData(4, 205000, 40000)]
    public void Slack_noise_upper_yield_loops_and_necking_leave_the_steels_own_curve(int seed, double modulus, int points)
    {
        static double Stress(double plastic) =>
            plastic < 0.015 ? 330 : plastic < 0.16 ? 480 - 150 * Math.Pow((0.16 - plastic) / 0.145, 2)
            : 480 - 20000 * Math.Pow(plastic - 0.16, 2);
        List<(double Plastic, double Stress)> path = [.. Enumerable.Range(0, 30).Select(k => (-5e-4 * (1 - k / 30.0), 0.2 * k))];
        path.AddRange(Enumerable.Range(2, points / 40).Select(k => (0.0, 360.0 * k / (points / 40 + 1))));
        foreach (int k in Enumerable.Range(1, points))
        {
            double plastic = 0.25 * k / points;
            path.Add((plastic, Stress(plastic)));
            path.AddRange(
                k % (points / 9) > 0 ? [] : Enumerable.Range(-30, 60).Select(j => (plastic, Stress(plastic) * Math.Abs(j) / 31)));
        }

        path.Add((0.25, 0));
        var random = new Random(seed);
        _bench.Folder.Write("coupon.csv", Bench.Table("Strain [%],Stress [MPa]", path.Select(point => new[]
        {
            100 * (5e-4 + point.Plastic + point.Stress / modulus + 5e-6 * Bench.Normal(random)),
            point.Stress + 1.5 * Bench.Normal(random),
        })));
        Steel steel = SteelOf(FromTable);
        Assert.Equal(Fy, steel.Fy);
        Assert.Equal(330, steel.Coupon!.ProofStress, 3.3);
        Assert.Equal(1, steel.Coupon.Modulus!.Value / modulus, 0.025);
        foreach (double plastic in (double[])[0.0003, 0.002, 0.01, 0.03, 0.06, 0.12])
        {
            Assert.Equal(
                1, FlowStress(steel, Math.Log(1 + plastic)) / (Stress(plastic) * (1 + plastic + Stress(plastic) / E)), 0.01);
        }

        Assert.InRange(steel.Coupon.Flow[^1].Strain, 0.12, 0.17);
    }

    [Theory]
    [InlineData("true strain,true stress\n0,0\n0.0015,300\n0.102,400", "")]
    [InlineData("a,b\n0,0\n0.0015,300\n0.102,400", "plate.coupon={true=true, strain=a, stress=2}")]
    [InlineData("plastic strain,true stress\n0,300\n0.1,400", "")]
    [InlineData("Load (N);Extension (mm)\n0;0\n30045;0,075\n36121;5,369", "plate.coupon={area=100, length=50}")]
    [InlineData("strain (%),stress\n0%,0\n0.15%,300\n10.738%,361.2", "")]
    [InlineData("strain;stress\n0 %;0\n0,15 %;300\n10,738 %;361,2", "")]
    [InlineData("0 0\n0.0015 300\n0.10738 361.2", "")]
    public void True_plastic_and_machine_values_give_one_curve(string table, string setting)
    {
        _bench.Folder.Write("coupon.csv", table);
        Steel steel = SteelOf(setting == "" ? [FromTable] : [FromTable, setting]);
        Assert.Equal(300, FlowStress(steel, 0), 1.0);
        Assert.Equal(350, FlowStress(steel, 0.05), 1.0);
    }

    [Theory]
    [InlineData("strain,stress\n0,0\n0.0015,43.5\n0.1,70", "far from fy")]
    [InlineData("strain,stress\n0,0\n0.0015,3e8\n0.1,4e8", "Give the units")]
    [InlineData("strain,stress\n0,0\n0.001,200\n0.002,300", "before the 0.2 % proof stress")]
    [InlineData("strain,stress\n0,300\n0.1,400", "plastic strain")]
    [InlineData("strain,stress\n0,0\n-0.0015,-300\n-0.1,-400", "is negative")]
    [InlineData("load (kN),extension (mm)\n0,0\n30,0.075\n36,5", "coupon.length")]
    [InlineData("strain 1,strain 2,stress\n0,0,0\n0.0015,0.0015,300\n0.1,0.1,400", "Name one with coupon.strain")]
    [InlineData("strain,stress\n0,0\n0.0015,300\n0.05,broke\n0.1,400", "coupon.csv:4: stress: \"broke\" is not a number")]
    public void A_table_that_is_no_such_test_is_refused_with_the_cause(string table, string cause)
    {
        _bench.Folder.Write("coupon.csv", table);
        Assert.Contains(cause, _bench.Refusal(Bench.Plate, FromTable));
    }

    [Theory]
    [InlineData(0.01, 0.01, 3e-6)]
    [InlineData(0.02, 0.02, 0)]
    [InlineData(0.02, 0, 3e-6)]
    public void A_curve_ends_where_its_extensometer_was_taken_off(double end, double afterwards, double noise)
    {
        var random = new Random(1);
        _bench.Folder.Write(
            "coupon.csv", Bench.Table("strain,stress", Enumerable.Range(0, 3000).Select(k => Fu * k / 3000).Select(
            stress => new[]
            {
                (RoundedStrain(stress, 7) < end ? RoundedStrain(stress, 7) : afterwards) + noise * Bench.Normal(random), stress,
            })));
        CurvePoint last = TensileTest.Engineering(SteelOf(FromTable).Coupon!.Flow[^1], E);
        Assert.Equal(1, last.Strain / end, 0.05);
        Assert.Equal(1, RoundedStrain(last.Stress, 7) / last.Strain, 0.02);
        Assert.Contains("loses its strain", Warnings());
    }

    [Theory]
    [InlineData("0,0\n0.005,310\n0.01,335\n0.1,480", "through the knee")]
    [InlineData("0,0\n0.0002,50\n0.0004,100\n0.0006,150\n0.0008,200\n0.0012,300\n0.1,400", "modulus of 250000")]
    public void A_doubtful_coupon_is_warned_of(string rows, string doubt)
    {
        _bench.Folder.Write("coupon.csv", "strain,stress\n" + rows);
        Assert.Contains(doubt, Warnings());
    }

    [Fact]
    public void A_preset_has_its_published_stresses_in_proportion_to_fy()
    {
        const string Preset = "plate={hardening=chaboche, chaboche.preset='S460NL 25 mm plate'}";
        Steel published = ((PlatePanel)_bench.Load(Bench.Plate.Replace("fy = 300\nE = 200000", ""), Preset).Model).Steel;
        Assert.Equal((439.2, 187610, 97.35), (published.Fy, published.E, published.Cyclic!.Q));
        Assert.Equal(26691 * 300 / 439.2, SteelOf(Preset).Cyclic!.C[0], 1e-9);
        Assert.Contains("layered shells", _bench.Refusal(Bench.Plate, Preset, "analysis.plasticity=ivanov"));
    }

    [Fact]
    public void A_stocky_plate_of_cyclic_steel_ratchets_as_a_bar_does()
    {
        const double C = 30000, Gamma = 150, Highest = 420, Lowest = -340, Area = 0.4, Length = 40;
        CollapseResult result = _bench.Run(
            Bench.Plate,
            $"plate={{width=20, length={Length}, thickness=20, hardening=chaboche, chaboche.C={C}, chaboche.gamma={Gamma}}}",
            "imperfection.shape=none",
            "mesh.refine=0.2",
            FormattableString.Invariant($"history={{load=[{Highest * Area}, {Lowest * Area}], repeat=3}}"),
            "analysis.after_history=stop");
        double[] StrainsAt(double stress) =>
            [.. result.Curve.Where(step => Math.Abs(step.LoadKn - stress * Area) < 1e-6).Select(
                step => step.DisplacementMm / Length)];
        var (peaks, valleys) = (StrainsAt(Highest), StrainsAt(Lowest));
        Assert.Equal((RunStatus.Completed, 3), (result.Status, peaks.Length));

        // The back stresses at the turning points, from the true stresses in the shortened and thickened plate.
        double first = Highest * (1 - peaks[0]) - Fy;
        double valley = Lowest * (1 - valleys[0]) + Fy;
        double second = Highest * (1 - peaks[1]) - Fy;
        const double Saturated = C / Gamma;
        double gain = Math.Log((Saturated + valley) / (Saturated + first) * (Saturated - valley) / (Saturated - second)) / Gamma;
        Assert.Equal(1, Math.Log((1 - peaks[0]) / (1 - peaks[1])) / gain, 0.03);
    }

    private static double RoundedStrain(double stress, double n) => stress <= Fy
        ? stress / E + 0.002 * Math.Pow(stress / Fy, n)
        : 0.002 + Fy / E + (stress - Fy) * (1 + 0.002 * n * E / Fy) / E
            + (1 - Fy / Fu) * Math.Pow((stress - Fy) / (Fu - Fy), 1 + 2.8 * Fy / Fu);

    private static double FlowStress(Steel steel, double plastic)
    {
        CurvePoint[] flow = HardeningCurve.Of(steel).Flow(steel);
        int next = Math.Max(1, Array.FindIndex(flow, point => point.Strain >= plastic));
        var (from, to) = (flow[next - 1], flow[next]);
        return double.Lerp(from.Stress, to.Stress, (plastic - from.Strain) / (to.Strain - from.Strain));
    }

    private Steel SteelOf(params string[] settings) => ((PlatePanel)_bench.Load(Bench.Plate, settings).Model).Steel;

    private string Warnings() =>
        string.Concat(_bench.Run(Bench.Plate, FromTable, FirstMode, "mesh.refine=0.5", "analysis.max_load=20").Warnings);

    private double Load(params string[] settings) =>
        _bench.Run(Bench.Plate, [FirstMode, "mesh.refine=0.5", .. settings]).UltimateLoadKn!.Value;
}
