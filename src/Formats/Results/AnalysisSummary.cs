using System.Text.Json;
using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>The summaries of <c>run</c> and <c>buckle</c>.</summary>
internal static class AnalysisSummary
{
    public static string StatusName(this CollapseResult result) => result.Status.Name();

    public static string Name(this RunStatus status) => status switch
    {
        RunStatus.Peak => "peak",
        RunStatus.Completed => "completed",
        _ => "stopped",
    };

    /// <summary>The steps taken. Step 0, before the load, is not one.</summary>
    public static int StepCount(this CollapseResult result) => Math.Max(result.Curve.Count - 1, 0);

    public static string Of(ModelFile model, CollapseResult result, IReadOnlyList<HandResult>? hand = null) =>
        SummaryJson.Create(json => json.WriteRun(model, result, hand ?? []));

    /// <summary>What an analysis found and what it cost. A sweep makes a column of each.</summary>
    public static void WriteFigures(this Utf8JsonWriter json, CollapseResult result)
    {
        var peak = result.UltimateLoadKn is null || result.Launch is not null ? null : result.Curve[result.PeakStep];
        if (result.Launch is { } launch)
        {
            json.WriteVerdict(launch.Verdict);
        }

        json.WriteString("status", result.StatusName());
        json.WriteString("reason", result.Reason);
        json.WriteFinite("ultimate_load_kn", result.UltimateLoadKn);
        json.WriteFinite("displacement_at_ultimate_mm", peak?.DisplacementMm);
        json.WriteFinite("critical_load_kn", result.CriticalLoadKn);
        foreach (Finding finding in result.Findings)
        {
            foreach (NamedValue value in finding.Values(result))
            {
                json.Write(value);
            }
        }

        json.WriteLaunch(result.Launch);
        json.WriteTrust(result);
        json.WriteTest(result.Test);
        json.WriteNumber("elements", result.Elements);
        json.WriteNumber("equations", result.Equations);
        json.WriteNumber("steps", result.StepCount());
        json.WriteNumber("iterations", result.Iterations);
        json.WriteFinite("seconds", Math.Round(result.Seconds, 4));
        json.WriteValues("warnings", result.Warnings);
    }

    private static void WriteRun(this Utf8JsonWriter json, ModelFile model, CollapseResult result, IReadOnlyList<HandResult> hand)
    {
        json.WriteFigures(result);
        if (result.Find<ShearLag>() is { } lag)
        {
            json.WriteFlangeCurves(lag);
        }

        if (model.Model is PlateGirder)
        {
            json.WriteValues("buckling_factors", result.CriticalLoadFactor is { } factor ? [factor] : Array.Empty<double>());
        }

        json.WriteChecks(result.Launch?.Verdict);
        json.WriteTrials(result);
        json.WriteMeasured(model, result);
        json.WriteHandMethods(hand, FeLoads.Of(result));
        json.WriteAssumptions(result.Assumptions);
        json.WriteModel(model);
    }

    public static string Of(ModelFile model, BucklingResult result) => SummaryJson.Create(json =>
    {
        json.WriteString("status", "completed");
        json.WriteFinite("critical_load_kn", result.CriticalLoadsKn.Count > 0 ? result.CriticalLoadsKn[0] : null);
        json.WriteNumber("reference_load_kn", result.KnPerFactor);
        json.WriteValues("buckling_factors", result.Factors);
        if (result.Coefficient is { } coefficient)
        {
            json.WriteNumber("buckling_coefficient", coefficient);
        }

        json.WriteConvergence(result);
        json.WriteNumber("elements", result.Elements);
        json.WriteNumber("equations", result.Equations);
        json.WriteFinite("seconds", Math.Round(result.Seconds, 4));
        json.WriteAssumptions(result.Assumptions);
        json.WriteModel(model);
    });

    private static void Write(this Utf8JsonWriter json, NamedValue named)
    {
        switch (named.Value)
        {
            case string text:
                json.WriteString(named.Name, text);
                break;
            case bool flag:
                json.WriteBoolean(named.Name, flag);
                break;
            default:
                json.WriteFinite(named.Name, named.Value is int whole ? whole : (double?)named.Value);
                break;
        }
    }

    private static void WriteAssumptions(this Utf8JsonWriter json, IEnumerable<Assumption> assumptions) =>
        json.WriteObjects("assumptions", assumptions, assumption =>
        {
            json.WriteString("topic", assumption.Topic);
            json.WriteString("text", assumption.Text);
        });
}
