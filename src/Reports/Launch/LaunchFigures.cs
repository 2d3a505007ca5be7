using FemPlate.Analytical;
using FemPlate.Girders;
using OxyPlot.Legends;

namespace FemPlate.Reports;

/// <summary>The plots of a launch: its envelopes, and the buckle pass by pass.</summary>
internal static class LaunchFigures
{
    // More lines than this cannot be told apart.
    private const int MostPasses = 5;

    public static Figure[] Envelopes(LaunchEnvelope envelope) =>
    [
        new(OverLaunch(envelope, "Reaction, kN", range => range.MostKn), "The largest reactions as the girder advances."),
        new(OverLaunch(envelope, "Hogging moment, kNm", range => range.MostKnm), "The largest moments over the supports."),
        new(AlongGirder(envelope), "The largest reaction that each panel meets."),
        new(Utilisations(envelope), "Each panel's largest force over the limit that a criterion leaves it beside the moment."),
    ];

    public static Figure[] Buckle(CollapseResult result, LaunchResult launch)
    {
        int count = launch.Passes.Count;
        int[] shown = [.. Enumerable.Range(0, MostPasses).Select(k => 1 + (count - 1) * k / (MostPasses - 1)).Distinct()];
        Chart profiles =
            Keyed(new Chart("Lateral position, mm", "Height, mm").Guide("before", launch.InitialProfileMm, launch.HeightsMm));
        profiles.Y.MinimumPadding = profiles.Y.MaximumPadding = 0;
        Chart travel = Keyed(new Chart(Travels(launch) ? "Position of the shoe, mm" : "Force, kN", "Web deflection, mm"));
        foreach (int pass in shown)
        {
            string name = "pass " + Digits.Whole(pass);
            profiles.Line(name, launch.Passes[pass - 1].ProfileMm, launch.HeightsMm);
            CurveStep[] steps = [.. result.Curve.Where(step => launch.Travel[step.Step].Pass == pass)];
            travel.Line(
                steps.Length > 0 ? name : "",
                [.. steps.Select(step => Travels(launch) ? launch.Travel[step.Step].PositionMm : step.LoadKn)],
                [.. steps.Select(step => step.WebDeflectionMm)]);
        }

        double[] numbers = [.. Enumerable.Range(0, count + 1).Select(k => (double)k)];
        Chart ByPass(string title, double least, params (string Name, Func<PassResult, double> Value)[] lines)
        {
            var chart = new Chart("Pass", title);
            (chart.X.MinimumMajorStep, chart.Y.Minimum, chart.Y.MinimumRange) = (1, 0, least);
            chart.Y.AbsoluteMinimum = 0;
            chart.Legend.LegendPosition = LegendPosition.TopLeft;
            Array.ForEach(lines, line => chart.Line(line.Name, numbers, [0, .. launch.Passes.Select(line.Value)], dots: true));
            return chart;
        }

        return
        [
            new(profiles.ToSvg(),
                "The web at mid-panel with the shoe lifted, imperfection included. The shoe bears on the upper edge."),
            new(ByPass("Residual deflection, mm", 0.1, ("", pass => pass.ResidualDeflectionMm)).ToSvg(),
                "What the passes leave."),
            new(travel.ToSvg(), "The web's largest lateral movement under the shoe and the moment."),
            new(
                ByPass(
                    "Plastic strain, %",
                    0.01,
                    ("surface", pass => 100 * pass.PlasticSurfaceStrain),
                    ("mid-surface", pass => 100 * pass.PlasticMembraneStrain)).ToSvg(),
                "The web's largest accumulated plastic strain. The launch is reversible while the mid-surface has none."),
        ];
    }

    private static bool Travels(LaunchResult launch) =>
        launch.Travel.Skip(1).Any(step => step.PositionMm != launch.Travel[1].PositionMm);

    private static Chart Keyed(Chart chart)
    {
        chart.LegendOutside();
        return chart;
    }

    private static string OverLaunch(LaunchEnvelope envelope, string title, Func<SupportRange, double> value)
    {
        Chart chart = Keyed(new Chart("Front of the girder past the abutment, m", title));
        foreach (var support in LaunchTables.BySupport(envelope))
        {
            var positions = support.GroupBy(range => range.Planned.PositionMm).ToList();
            chart.Line(support.Key, [.. positions.Select(at => at.Key / 1000)], [.. positions.Select(at => at.Max(value))]);
        }

        return chart.ToSvg();
    }

    private static double[] Middles(LaunchEnvelope envelope) =>
        [.. envelope.Panels.Select(panel => panel.Part.Along.Middle / 1000)];

    private static string AlongGirder(LaunchEnvelope envelope)
    {
        var largest =
            envelope.Ranges.ToLookup(range => envelope.Layout.PartsAt(range.Planned.StationMm).Last, range => range.MostKn);
        var chart = new Chart("Distance from the front, m", "Reaction, kN");
        chart.Y.Minimum = 0;
        return chart.Line(
            "", Middles(envelope), [.. envelope.Panels.Select((_, part) => largest[part].DefaultIfEmpty().Max())], dots: true)
            .ToSvg();
    }

    private static string Utilisations(LaunchEnvelope envelope)
    {
        var chart = new Chart("Distance from the front, m", "Force over its limit").Level("", 1);
        (chart.Y.Minimum, chart.Y.MinimumRange, chart.Y.AbsoluteMinimum) = (0, 1.1, 0);
        chart.LegendOutside(LegendPosition.TopCenter);
        chart.Legend.LegendOrientation = LegendOrientation.Horizontal;
        foreach (var (k, method) in LaunchMethods.All.Index())
        {
            chart.Line(method.Id, Middles(envelope), [.. envelope.Panels.Select(panel => panel.Utilisations[k])]);
        }

        return chart.ToSvg();
    }
}
