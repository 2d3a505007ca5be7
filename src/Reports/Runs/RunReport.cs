using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;

namespace FemPlate.Reports;

/// <summary>The report of a nonlinear analysis.</summary>
internal static class RunReport
{
    public static string Create(ModelFile model, CollapseResult result, IReadOnlyList<HandResult>? hand = null) =>
        Page(model, result, hand).ToString();

    /// <summary>This report, or that of a launch.</summary>
    public static HtmlPage OfAnyRun(ModelFile model, CollapseResult result, IReadOnlyList<HandResult> hand) =>
        result.Launch is null ? Page(model, result, hand) : LaunchReport.Page(model, result, hand);

    public static HtmlPage Page(ModelFile model, CollapseResult result, IReadOnlyList<HandResult>? hand)
    {
        string method = result.ByDifferences ? "finite-difference" : "shell";
        var page = new HtmlPage(model.Name, $"Nonlinear {method} analysis of a model of kind \"{model.Kind}\"");
        var peak = result.Curve.ElementAtOrDefault(result.PeakStep);
        var scale = LoadScale.Of(result);
        page.Opening(model, result);
        if (model.Model is PlateGirder whole)
        {
            page.Girder(whole, result.PeakLoadFactor, result.Failure, hand ?? []);
        }

        if (peak is not null)
        {
            var figures = new RunFigures(result);
            bool heldWeb = result.Find<YieldLength>() is not null;
            bool planeWeb = heldWeb || (result.ByDifferences && result.Find<ShearLag>() is not null);
            page.Test(result).Heading("Load and deformation").Figures(planeWeb ? figures.Curves()[..1] : figures.Curves());
            page.Folded("The steps as a table", folded => Steps(folded, result.Curve, scale));
            page.Gauges(result, model.Options.Gauges).Measured(model, result);
            page.Imperfections(result).Convergence(result.Convergence, scale);
            if (result.Frames.Count > 0)
            {
                page.Heading(heldWeb ? "Deformed shape" : "Buckled shape").View(Scene.Of(result), figures.Shape());
                figures.AddWeb(page, planeWeb);
            }

            if (model.Model is ShearGirder girder && result.Find<TensionField>() is { } field)
            {
                page.TensionField(girder, field, hand ?? []);
            }

            if (result.PeakStep > 0 && result.Find<ShearLag>() is { } lag)
            {
                page.ShearLag(result, lag, hand ?? []);
            }

            if (!result.ByDifferences)
            {
                page.Equilibrium(result.Resultants, "at the highest load");
                if (result.Find<StiffenedSection>() is { StiffenerArea: > 0 })
                {
                    page.Paragraph($"The whole axial force is {Digits.Significant(peak.LoadKn)} kN. The table shows the "
                        + "plate's share alone: each stiffener is loaded at both its ends, and those forces cancel.");
                }
            }
        }

        string outcome = result.PeakLoadFactor is { } highest
            ? $"{result.LoadLabel().ToLowerInvariant()} {scale.Full(highest)}"
            : "stopped short of a result";
        return page.HandMethods(hand ?? [], FeLoads.Of(result)).Assumptions(result.Assumptions).Model(model)
            .Citation(
                "geometrically and materially nonlinear analysis", model.Name, result.Elements, outcome, result.ByDifferences);
    }

    /// <summary>The loads, how the run ended, and its warnings.</summary>
    public static HtmlPage Opening(this HtmlPage page, ModelFile model, CollapseResult result)
    {
        page.Facts(Facts(result)).Ending(result.Status, result.Reason);
        if (result.PsiMax is { } psi)
        {
            page.Paragraph($"The highest mean compressive stress is psi = {Digits.Fixed(psi, 3)} of the yield stress.");
        }

        if (result.Failure is { } failure)
        {
            page.Paragraph($"It fails by {failure}.");
        }

        foreach (var (label, text) in result.Statements())
        {
            page.Paragraph($"{label}: {text}.");
        }

        return page.DesignResistance(result, model.Model.Factors).Warnings(result.Warnings);
    }

    private static Fact[] Facts(CollapseResult result)
    {
        var scale = LoadScale.Of(result);
        return
        [
            result.PeakLoadFactor is { } factor
                ? new Fact(result.LoadLabel(), scale.Short(factor), AtPeak(result))
                : new Fact("Ultimate load", "not found", "the analysis stopped short"),
            new Fact("Critical load", result.CriticalLoad(factor => scale.Short(factor)), "elastic, without imperfection"),
            new Fact("Status", result.StatusName(), $"{result.StepCount()} steps, {result.Iterations} iterations"),
            ReportSections.Size(result.Elements, result.Equations, result.Seconds, result.MeshError),
        ];
    }

    public static string CriticalLoad(this CollapseResult result, Func<double, string> write) =>
        result.CriticalLoadFactor is { } factor ? write(factor) : result.ByDifferences ? "not sought" : "none";

    /// <summary>A load that is not a peak is not called the ultimate one.</summary>
    public static string LoadLabel(this CollapseResult result) =>
        result.Status == RunStatus.Completed ? "Highest load" : "Ultimate load";

    private static string AtPeak(CollapseResult result) =>
        (result is { ByFactor: true, KnPerFactor: not 0 } ? Digits.Significant(result.UltimateLoadKn) + " kN " : "")
        + $"at a displacement of {Digits.Significant(result.Curve.ElementAtOrDefault(result.PeakStep)?.DisplacementMm, 3)} mm";

    private static void Steps(HtmlPage page, IEnumerable<CurveStep> curve, LoadScale scale) => page.Table(
        [
            "Step", scale.Title, "Reaction, kN", "Displacement, mm", "Web deflection, mm", "Plastic strain, %", "Iterations",
            "Negative pivots",
        ],
        curve.Select(step => new[]
        {
            Digits.Whole(step.Step), Digits.Fixed(step.LoadFactor, scale.ByFactor ? 4 : 2),
            Digits.Fixed(step.ReactionKn, 2), Digits.Fixed(step.DisplacementMm, 3),
            Digits.Fixed(step.WebDeflectionMm, 3), Digits.Fixed(100 * step.PlasticStrain, 3), Digits.Whole(step.Iterations),
            Digits.Whole(step.NegativePivots),
        }));
}
