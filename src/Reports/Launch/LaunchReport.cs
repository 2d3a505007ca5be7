using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;

namespace FemPlate.Reports;

/// <summary>The report of a launch.</summary>
internal static class LaunchReport
{
    public static HtmlPage Page(ModelFile model, CollapseResult result, IReadOnlyList<HandResult> hand)
    {
        LaunchResult launch = result.Launch!;
        List<Fact> verdicts = LaunchTables.Verdicts(launch);
        var page = new HtmlPage(model.Name, "Nonlinear shell analysis of a girder panel that passes over a launching shoe")
            .Facts([.. verdicts, ReportSections.Size(result.Elements, result.Equations, result.Seconds)]);
        page.Ending(result.Status, result.Reason).Warnings(result.Warnings);
        if (launch.Envelope is { } envelope)
        {
            page.Heading("The whole launch").Paragraph(LaunchTables.Governing(envelope) + " Support 0 is the abutment.")
                .Figures(LaunchFigures.Envelopes(envelope))
                .Table(LaunchTables.Supports(envelope))
                .Table(LaunchTables.Criteria(envelope));
        }

        if (launch.Trials.Count > 0)
        {
            page.Heading("The search").Table(LaunchTables.Trials(launch));
        }

        if (launch.Passes.Count > 0)
        {
            page.Heading("Pass by pass").Figures(LaunchFigures.Buckle(result, launch)).Table(LaunchTables.Passes(launch));
        }

        // A panel that has not yielded ends as it began, and a picture would magnify only rounding.
        if (result.Curve is [.., { PlasticStrain: > 0 }])
        {
            var figures = new RunFigures(result);
            page.Heading("The panel at the end").Figures(figures.Shape());
            page.Figures(figures.Elevations(result.Frames[^1], "at the end"));
        }

        page.Measured(model, result);
        if (result.Curve.Count > 1)
        {
            page.Gauges(result, model.Options.Gauges);
            page.Equilibrium(result.Resultants, "at the last step under the highest force");
        }

        string outcome = string.Join(", ", verdicts.Select(fact => $"{fact.Label.ToLowerInvariant()} {fact.Value}"));
        return page.HandMethods(hand, FeLoads.Of(result)).Assumptions(result.Assumptions).Model(model)
            .Citation("nonlinear analysis with a travelling shoe", model.Name, result.Elements, outcome);
    }

    private static HtmlPage Table(this HtmlPage page, List<string[]> rows) => page.Table(rows[0], rows.Skip(1));
}
