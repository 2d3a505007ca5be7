using FemPlate.Analytical;
using FemPlate.Studies;
using OxyPlot.Legends;

namespace FemPlate.Reports;

/// <summary>The boxes of a sweep in the coordinates of Lamas (1979), fig. 5.10, with his curves.</summary>
internal static class ShearLagChart
{
    private const int MostGroups = 6;

    public static void ShearLagCurves(this HtmlPage page, IEnumerable<SweepRow> rows)
    {
        var points = (
            from row in rows
            where row.Case.Analysis?.Model is BoxGirder { IsSimple: true } && row.Result.Number("psi_max") is not null
            let hand = Lamas.Method.Evaluate(row.Case.Analysis!.Model)
            let box = (BoxGirder)row.Case.Analysis!.Model
            select (Ratio: Math.Round(Lamas.StudyRatio(box)), X: hand["b/l*"],
                Y: row.Result.Number("psi_max")!.Value / hand["psi_b"])
        ).ToList();
        if (points.Count == 0)
        {
            return;
        }

        var chart = new Chart("b/l*: width over span, over that at which edge shear meets buckling", "psi*: psi_max over psi_b");
        chart.Legend.LegendPosition = LegendPosition.BottomLeft;
        (chart.X.Minimum, chart.Y.Minimum) = (0, 0);
        double[] xs = [.. Enumerable.Range(0, 61).Select(k => k / 60.0 * Math.Max(1.2, 1.05 * points.Max(point => point.X)))];
        bool few = points.DistinctBy(point => point.Ratio).Count() <= MostGroups;
        foreach (var group in points.GroupBy(point => few ? point.Ratio : 0).OrderBy(group => group.Key))
        {
            chart.Points(
                few ? $"b/t = {Digits.Short(group.Key)}" : "", [.. group.Select(p => p.X)], [.. group.Select(p => p.Y)], 4.5);
        }

        foreach (double ratio in (double[])[40, 60, 100])
        {
            chart.Guide(ratio == 40 ? "Lamas: b/t = 40, 60, 100" : "", xs, Array.ConvertAll(xs, x => Lamas.Share(x, ratio)));
        }

        page.Heading("Shear lag and buckling").Figures(new Figure(
            chart.ToSvg(1100, 460),
            "The flanges beside Lamas's eqs. 5.8 to 5.10, whose highest curve is that of b/t = 40. psi_b is the strength in "
            + "uniform compression that the method lamas-1979 uses, and b/t is scaled to 235 MPa."));
    }
}
