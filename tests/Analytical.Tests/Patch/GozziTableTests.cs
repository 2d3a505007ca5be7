using static System.Math;
using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

public class GozziTableTests
{
    // hw, tw, bf, tf, a, ss; F_R and M_R of table 6.2; the slenderness of table 6.4; the accepted F and M of table 6.3.
    private static readonly double[][] Sections =
    [
        [1200, 15, 450, 20, 2400, 200, 1901, 5058, 0.863, 979, 2527],
        [800, 10, 450, 20, 2400, 200, 1084, 2909, 1.14, 675, 1467],
        [1190, 15, 450, 30, 2400, 200, 2177, 6884, 0.973, 1117, 3451],
        [1200, 12, 450, 20, 2400, 200, 1271, 4811, 1.11, 822, 2203],
        [1190, 12, 450, 30, 2400, 200, 1457, 6645, 1.26, 929, 3322],
        [1180, 12, 450, 40, 2400, 200, 1624, 8450, 1.38, 1070, 4223],
        [800, 8, 450, 20, 2400, 200, 722, 2838, 1.46, 566, 1430],
        [2000, 20, 750, 33.3, 4000, 333, 3529, 22255, 1.11, 2265, 11132],
        [1200, 9.6, 450, 20, 2400, 200, 846, 4417, 1.43, 689, 2208],
        [1200, 8, 450, 20, 2400, 200, 605, 4225, 1.75, 578, 2115],
        [2000, 13.3, 750, 33.3, 4000, 333, 1672, 19532, 1.76, 1588, 9760],
        [1200, 6.86, 450, 20, 2400, 200, 456, 4108, 2.09, 478, 2057],
        [1200, 6, 450, 20, 2400, 200, 356, 4031, 2.43, 389, 1855],
    ];

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, Sections.Length)];

    [Theory]
    [InlineData(200, 301)]
    [InlineData(700, 393)]
    [InlineData(1440, 498)]
    [InlineData(80, 275)]
    [InlineData(450, 350)]
    [InlineData(1190, 465)]
    public void The_Eurocode_gives_tables_3_3_and_3_4(double bearing, double published) =>
        Assert.Equal(published, GozziGirder(ss: bearing).Load("en1993-1-5"), 0.5);

    [Theory]
    [MemberData(nameof(Rows))]
    public void The_proposal_gives_tables_6_2_and_6_4(int row)
    {
        double[] section = Sections[row];
        HandResult result = Girder(section).By("gozzi-2007");
        Assert.Equal(section[6], result.ResistanceKn!.Value, 0.5);
        Near(section[7], result["M_R"], 0.0005);

        // The table rounds twice: 1.2545 is printed as 1.26.
        Assert.Equal(section[8], result.Slenderness!.Value, section[8] < 1 ? 0.0005 : 0.0055);
    }

    [Fact]
    public void The_accepted_levels_lie_1_13_above_the_launching_criterion()
    {
        var (mean, cov) = Scatter(section => section[9] / new LaunchGirder(Girder(section)).Load("gozzi-2007-sls"));
        Assert.Equal(1.13, mean, 0.005);
        Assert.Equal(0.057, cov, 0.0005);
    }

    [Fact]
    public void The_accepted_levels_lie_1_19_above_Granath_at_their_own_moment()
    {
        var (mean, cov) = Scatter(section =>
            section[9] / new LaunchGirder(Girder(section)).Load("granath-2000") / Min(1, 1.75 - 1.75 * section[10] / section[7]));
        Assert.Equal(1.19, mean, 0.005);
        Assert.Equal(0.23, cov, 0.006);
    }

    [Theory]
    [InlineData(1, 0, 3.20, 3.22)]
    [InlineData(1, 0.2, 3.32, 3.36)]
    [InlineData(1, 0.5, 3.87, 3.97)]
    public void The_plate_coefficients_follow_table_2_1(double aspect, double bearing, double lagerqvist, double ren)
    {
        PatchGirder girder = GozziGirder(ss: 1200 * bearing, a: 1200 * aspect);
        Near(lagerqvist, girder.By("lagerqvist-1994-buckling")["k_Fs"], 0.025);
        Near(ren, girder.By("ren-tong-2005")["k_Fs"], 0.025);
    }

    [Theory]
    [InlineData(2, 7.75)]
    [InlineData(4, 7.95)]
    public void A_twisting_flange_leaves_the_web_between_hinged_and_clamped(double thicknessRatio, double held)
    {
        HandResult result = GozziGirder(tw: 4, hw: 1000, bf: 250, tf: 4 * thicknessRatio, a: 1000).By("ren-tong-2005");
        Assert.InRange(result["k_F"], result["k_Fs"], result["k_Fc"]);
        // Rockey and Bagchi's table 2.2 has the flange spread the load as well, which Ren and Tong's model leaves out.
        Assert.InRange(result["k_F"], 0.75 * held, held);
    }

    private static PatchGirder Girder(double[] s) => GozziGirder(hw: s[0], tw: s[1], bf: s[2], tf: s[3], a: s[4], ss: s[5]);

    private static (double Mean, double Cov) Scatter(Func<double[], double> ratio)
    {
        double[] ratios = [.. Sections.Select(ratio)];
        double mean = ratios.Average();
        return (mean, Sqrt(ratios.Sum(r => Pow(r - mean, 2)) / (ratios.Length - 1)) / mean);
    }
}
