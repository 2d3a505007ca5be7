using System.Text.Json.Nodes;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Reports;

namespace FemPlate.Workbench;

/// <summary>What <c>femplate run</c> does, with the results kept in memory.</summary>
/// <exception cref="ModelException">The model has faults, or no finite elements.</exception>
internal sealed class SingleRun(Draft draft) : Job(draft), IProgress<CurveStep>
{
    private readonly ModelFile _model = draft.Model.ForFiniteElements();
    private readonly List<CurveStep> _steps = [];
    private IReadOnlyList<HandResult> _hand = [];
    private volatile CollapseResult? _result;

    public CollapseResult? Found => _result;

    public IReadOnlyList<CurveStep> Curve
    {
        get
        {
            lock (_steps)
            {
                return _result?.Curve ?? [.. _steps];
            }
        }
    }

    /// <summary>A run that starts afresh, as with another imperfection, starts its curve afresh.</summary>
    public void Report(CurveStep value)
    {
        lock (_steps)
        {
            _steps.RemoveRange(0, _steps is [.., var last] && last.Step >= value.Step ? _steps.Count : 0);
            _steps.Add(value);
        }
    }

    /// <summary>The head of its report with the hand methods, and its 3D view.</summary>
    public JsonObject Result()
    {
        if (_result is not { } result)
        {
            return new() { ["summary"] = HtmlPage.Part().Warning(Headline).Body, ["hand"] = "", ["view"] = "" };
        }

        var table = new HandTable(_hand, FeLoads.Of(result));
        HtmlPage summary =
            result.Launch is null ? HtmlPage.Part().Opening(_model, result) : HtmlPage.Part().LaunchOpening(result);
        bool hasShape = result.Frames.Count > 0 && result.Curve.Count > 0;
        return new()
        {
            ["summary"] = summary.Body,
            ["hand"] = HtmlPage.Part().BriefHandLoads(table).Body,
            ["view"] = hasShape ? HtmlPage.Part().View(Scene.Of(result), new RunFigures(result).Shape()).Body : "",
        };
    }

    public override Reply? File(string name)
    {
        Reply? reply = (_result, name) switch
        {
            ({ } result, HtmlPage.FileName) => new("text/html", RunReport.OfAnyRun(_model, result, _hand).ToString()),
            ({ } result, SummaryJson.FileName) => new("application/json", AnalysisSummary.Of(_model, result, _hand)),
            ({ } result, CurveTable.FileName) => new("text/csv", CurveTable.Csv(CurveTable.All(result))),
            _ => null,
        };
        return reply is null ? null : reply with { SavedAs = $"{_model.Name}-{name}" };
    }

    protected override string Describe() => _result switch
    {
        null => Curve is [.., var last] ? $"Step {last.Step}" : "Meshing and buckling",
        { Status: RunStatus.Stopped } => IsCancelled ? "Cancelled" : "Stopped short",
        { Launch.Verdict: { } verdict } => VerdictWords.Headline(verdict),
        { Launch: { } launch } => string.Join(", ", LaunchTables.Verdicts(launch).Select(fact => $"{fact.Label} {fact.Value}")),
        { PeakLoadFactor: { } factor } result => $"{result.LoadLabel()} {LoadScale.Of(result).Full(factor)}",
        _ => "No load was found",
    };

    protected override JsonObject Plot(IReadOnlyList<SingleRun> runs, string? method) => new()
    {
        ["plot"] = Comparison.Curves(this, [.. runs.Where(run => run.IsPinned && run != this)]),
    };

    protected override void Run(CancellationToken cancellation)
    {
        _hand = HandMethods.Evaluate(_model.Model);
        _result = _model.Locating(() => Analysis.Run(_model.Model, _model.Options, this, cancellation));
    }
}
