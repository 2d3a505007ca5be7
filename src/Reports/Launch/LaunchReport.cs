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
            .LaunchOpening(result).Checks(launch.Verdict);
        if (launch.Further.Count > 0)
        {
            page.Heading("Panels by shells").Table(LaunchTables.ShellPanels(launch))
                .Paragraph("The rest is of the first of them.");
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
            page.Heading("The panel at the end").View(Scene.Of(result), figures.Shape());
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

    /// <summary>The verdicts, how the run ended, and its warnings.</summary>
    public static HtmlPage LaunchOpening(this HtmlPage page, CollapseResult result) => page.Verdict(result.Launch!.Verdict)
        .Facts([.. LaunchTables.Verdicts(result.Launch), ReportSections.Size(result.Elements, result.Equations, result.Seconds)])
        .Ending(result.Status, result.Reason).Warnings(result.Warnings);

    /// <summary>Without finite elements.</summary>
    public static HtmlPage Page(ModelFile model, LaunchVerdict verdict, IReadOnlyList<HandResult> hand) =>
        new HtmlPage(model.Name, "A launch, checked by hand methods").Verdict(verdict).Checks(verdict)
            .HandMethods(hand, new(null, null)).Model(model);

    public static HtmlPage Verdict(this HtmlPage page, LaunchVerdict? verdict) => verdict is null ? page : page
        .Verdict(verdict.Passed, VerdictWords.Headline(verdict), VerdictWords.Governing(verdict) + ".")
        .Statements(VerdictWords.Statements(verdict));

    private static HtmlPage Checks(this HtmlPage page, LaunchVerdict? verdict)
    {
        if (verdict is null)
        {
            return page;
        }

        page.Heading("The checks")
            .Paragraph(
                "Each is given where it is worst. eta1 is the factored moment over its design resistance, eta2 the same for "
                + "the force on the shoe, and eta3 for shear. "
                + "The utilisation is the factor by which all actions exceed the rule.")
            .Table(VerdictWords.Terms(verdict))
            .Table(VerdictWords.Actions(verdict));
        return LaunchEnvelope.Of(verdict.Launch) is not { } envelope ? page : page.Heading("The whole launch")
            .Slider(LaunchPicture.Of(envelope, verdict))
            .Figures(UseMap.Of(envelope, verdict))
            .Figures(LaunchFigures.Envelopes(envelope))
            .Table(LaunchTables.Supports(envelope))
            .Table(LaunchTables.Landings(envelope))
            .Paragraph($"Support 0 is the abutment. {LaunchTables.Joint(envelope)}")
            .Table(LaunchTables.Criteria(envelope))
            .Paragraph(LaunchTables.Governing(envelope))
            .Heading("The bridge as it was read")
            .Table(BridgeTables.Sections(envelope.Layout))
            .Table(BridgeTables.Levels(envelope.Layout))
            .Figures(BridgeTables.Precamber(envelope.Layout.Bridge))
            .Heading("Reactions for the site")
            .Paragraph("In kN under one web, without factors: as planned, and in brackets the range that the checks allow for. "
                + "A landing has a row before it and one after.")
            .Csv(EnvelopeTables.Reactions, EnvelopeTables.SiteCsv(envelope))
            .Folded("The table", inner => inner.Table(LaunchTables.Site(envelope)));
    }

    private static HtmlPage Table(this HtmlPage page, List<string[]> rows) => page.Table(rows[0], rows.Skip(1));
}
