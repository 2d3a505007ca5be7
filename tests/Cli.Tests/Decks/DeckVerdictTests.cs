using FemPlate.Formats;
using FemPlate.Girders;

namespace FemPlate.Cli.Tests;

/// <summary>False peaks, hidden limit loads, unbalanced starting states.</summary>
public sealed class DeckVerdictTests : DeckBench
{
    private const string Bar = "*BOUNDARY\nALL, 3\nROOT, 1\n1, 2\n", Twentieths = "*STATIC\n0.05, 1, , 0.05";

    [Fact]
    public void A_bar_that_still_hardens_has_no_peak_however_far_it_is_stretched()
    {
        // By Considere, the force rises until the true stress reaches the plastic modulus: here near a stretch of 1.9.
        DeckResult result =
            Run($"{Strip}*PLASTIC\n1.7, 0\n6.5, 1\n{Bar}{Step("*BOUNDARY\nTIP, 1, 1, 50", ", NLGEOM", Twentieths)}");

        Assert.Equal(RunStatus.Completed, result.Status);
        Assert.Null(result.FirstLimit);
        Assert.Contains("no collapse", Assert.Single(result.Warnings));
        double stretch = 1 + 0.5 * result.Peak!.LoadFactor;
        Assert.InRange(stretch, 1.05, 1.11);
        Near(10 * (1.7 + 4.8 * Math.Log(stretch)) / stretch, result.Peak.Reaction, 0.015);
    }

    [Fact]
    public void A_bar_that_does_not_harden_peaks_at_yield_whatever_follows()
    {
        DeckResult result = Run($"{Strip}*PLASTIC\n1.7\n{Bar}{Step("*BOUNDARY\nTIP, 1, 1, 20", ", NLGEOM", "*STATIC\n0.005")}");

        Assert.Equal(RunStatus.Peak, result.Status);
        Near(17, result.Peak?.Reaction, 0.01);
    }

    [Fact]
    public void The_headline_names_a_limit_load_that_a_later_rise_exceeds()
    {
        // Sze, Liu and Lo (2004), table 9b.
        Outcome outcome = Workspace.Run("run", Shipped("decks/hinged-roof.inp"), "--out", Space.Root, "--threads", "1");
        using var summary = System.Text.Json.JsonDocument.Parse(File.ReadAllText(Path.Combine(Space.Root, "summary.json")));

        Assert.StartsWith("First limit    0.19", outcome.Output);
        Near(0.1953, summary.RootElement.GetProperty("first_limit_load_factor").GetDouble(), 0.02);
    }

    [Theory]
    [InlineData("*BOUNDARY\nTIP, 5, 5, 1.57")]
    [InlineData("*CLOAD\nTIP, 5, 1373750")]
    public void A_strip_that_curves_across_rolls_into_a_quarter_circle(string turn)
    {
        DeckMesh strip = new DeckMesh().Grid(10, 1, (u, v) => (1000 * u, 100 * v, 0))
            .Set("ROOT", (x, _, _) => x == 0).Set("TIP", (x, _, _) => x == 1000);
        string steel = DeckMesh.Steel.Replace("210000, 0", "210000, 0.3", StringComparison.Ordinal);

        DeckResult result = Run(strip + steel + Clamped + Step(turn, ", NLGEOM"));

        Assert.Equal(RunStatus.Completed, result.Status);
        Assert.Empty(result.Warnings);
        Near(1000 * (Math.Sin(1.57) / 1.57 - 1), End(result).U1, 0.03);
        Near(-1000 * (1 - Math.Cos(1.57)) / 1.57, End(result).U3, 0.02);
    }

    [Theory]
    [InlineData("*CLOAD\nTIP, 1, -0.005", 0)]
    [InlineData("*BOUNDARY\nTIP, 1, 1, -1e-4", 10)]
    public void An_initial_stress_lowers_the_buckling_load_only_if_supports_hold_it(string push, double lowered)
    {
        // Either push gives a stress of 0.001.
        string buckle = Clamped + Step(push, ", PERTURBATION", "*BUCKLE\n1");

        DeckResult stressed = Run($"{Strip}*INITIAL CONDITIONS, TYPE=STRESS\nSTRIP, -0.01, 0, 0\n{buckle}");

        Near(Run(Strip + buckle).BucklingFactors[0] - lowered, stressed.BucklingFactors[0], 1e-3);
    }

    [Fact]
    public void Data_that_nothing_uses_is_passed_over_with_a_notice_until_a_keyword_uses_it()
    {
        string deck = $"{Strip}*EXPANSION\n1e-5\n*CONDUCTIVITY\n50\n*PLASTIC\n9\n*SURFACE, NAME=TOP\nSTRIP, SPOS\n{Clamped}";

        Outcome outcome = Space.RunForJson("run", Space.Write("unused.inp", deck + Step("*CLOAD\nTIP, 1, 5")));

        Assert.Equal(0, outcome.Code);
        Assert.Contains("notice: nothing uses the data of *EXPANSION, *SURFACE, *CONDUCTIVITY", outcome.Error);
        string used = Space.Write("used.inp", deck + Step("*TEMPERATURE\nALL, 100\n*DSLOAD\nTOP, P, 1e-5"));
        Assert.Contains("notice: nothing uses the data of *CONDUCTIVITY, so", Space.RunForJson("run", used).Error);
    }
}
