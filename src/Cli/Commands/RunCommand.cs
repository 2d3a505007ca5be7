using System.CommandLine;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Reports;

namespace FemPlate.Cli;

/// <summary><c>femplate run MODEL</c>.</summary>
internal static class RunCommand
{
    private const string PlotsFlag = "--plots";

    public static Command Create(Terminal terminal)
    {
        var options = new CommonOptions();
        var plots =
            new Option<bool>(PlotsFlag) { Description = "Also save the report's figures as SVG, and their numbers as CSV." };
        var command = new Command("run", "Analyse a model to collapse, beside the hand methods.")
        {
            options.Model, options.Out, options.Set, options.Json, options.Threads, options.Device, options.Resume, plots,
        };
        command.SetAction(parsed =>
        {
            if (Deck.IsDeck(parsed.GetRequiredValue(options.Model)))
            {
                return parsed.GetValue(plots)
                    ? throw new ModelException(PlotsFlag, "is for model files. Save a deck's plots by the links in its report.")
                    : DeckCommands.Run(terminal, options, parsed, deck => deck.Steps, name => options.OpenFolder(parsed, name));
            }

            var model = options.LoadModel(parsed).ForFiniteElements();
            var analysis = options.AnalysisOptions(parsed, model);
            string[] tables = EnvelopeTables.NamesFor(model.Locating(() => LaunchEnvelope.Of(model.Model)));
            var folder = options.OpenFolder(parsed, model.Name)
                .Claiming(Delivery.FieldFiles([CurveTable.FileName, Checkpoint.FileName, .. tables]));
            using var resumption = new Resumption(
                terminal, folder, () => CheckpointHeader.Of(model, analysis.Machine.Device), parsed.GetValue(options.Resume));
            var machine = analysis.Machine with { Journal = resumption.Journal };
            var hand = Task.Run(() => HandMethods.Evaluate(model.Model));
            CollapseResult result;
            bool goesToCollapse = model.Model is not LaunchGirder && analysis.History.Count == 0;
            using (var progress = new StepProgress(terminal, model.Model is PlateGirder, goesToCollapse ? new() : null))
            {
                result = model.Locating(() =>
                    Analysis.Run(model.Model, analysis with { Machine = machine }, progress, terminal.Interruption));
            }

            return resumption.Conclude(result.Status, result.StepCount(), () =>
                Deliver(terminal, model, result, hand.Result, folder, parsed.GetValue(options.Json), parsed.GetValue(plots)));
        });
        return command;
    }

    private static void Deliver(
        Terminal terminal, ModelFile model, CollapseResult result, IReadOnlyList<HandResult> hand,
        OutputFolder folder, bool asJson, bool savesPlots)
    {
        foreach (string warning in result.Status == RunStatus.Stopped ? [result.Reason, .. result.Warnings] : result.Warnings)
        {
            terminal.Error.WriteLine("warning: " + warning);
        }

        NumberColumn[] curve = CurveTable.All(result);
        HtmlPage? page = null;
        new Delivery(terminal, folder, asJson).Send(
            summary: () => AnalysisSummary.Of(model, result, hand),
            text: asJson ? ""
                : LaunchText.Opening(result.Launch?.Verdict) + HandText.Table(hand, FeLoads.Of(result)) + "\n" + Describe(result)
                    + LaunchText.Closing(result.Launch?.Verdict),
            report: () => (page = RunReport.OfAnyRun(model, result, hand)).ToString(),
            data: () =>
            {
                folder.Write(CurveTable.FileName, CurveTable.Csv(curve));
                EnvelopeTables.Write(folder, result.Launch?.Envelope);
                FieldSeries.OfSteps(result.Mesh, result.Frames, curve).Write(folder);
            });
        if (savesPlots)
        {
            page!.SaveFigures(folder.Subfolder(OwnFiles.PlotsFolder));
        }
    }

    private static string Ultimate(CollapseResult result) => result.PeakLoadFactor is { } load
        ? LoadScale.Of(result).Full(load) + (result.PsiMax is { } psi ? ", psi " + Digits.Fixed(psi, 3) : "")
            + (result.Find<ShearLag>()?.GoverningMode(result) is { } mode ? $" ({mode})" : "")
            + (result.Failure is { } failure ? $"\nFailure        {failure}" : "")
            + string.Concat(result.Statements().Select(each => $"\n{each.Label,-14} {each.Text}"))
            + (result.Test is { } test ? $"\nTest           {TestSection.Ratios(test)}" : "")
            + (result.FirstLevelFactor is { } level ? $"\nFirst level    {LoadScale.Of(result).Full(level)}" : "")
            + (result.DesignLoadFactor is { } design ? $"\nDesign load    {LoadScale.Of(result).Full(design)}" : "")
            + (result.Imperfections.FirstOrDefault(trial => trial.Governs) is { } governing
                ? $"\nImperfection   {governing.Name}; the worst of {result.Imperfections.Count}"
                : "")
        : "not found";

    /// <summary>The words that follow the size of a mesh that was refined automatically.</summary>
    public static string Refinement(Convergence? found) => found is null ? ""
        : $"; refine {Digits.Significant(found.Levels[^1].Refine, 3)}, error about {TrustSections.Percent(found.Error)}";

    private static string Describe(CollapseResult result) => $"""
        {(result.Launch is { } launch ? LaunchText.Of(launch) : $"{result.LoadLabel(),-13}  {Ultimate(result)}")}
        Critical load  {result.CriticalLoad(factor => LoadScale.Of(result).Full(factor))}
        Status         {result.StatusName()}. {result.Reason}
        Mesh           {result.Elements} elements, {result.Equations} equations{Refinement(result.Convergence)}
        Cost           {result.StepCount()} steps, {result.Iterations} iterations, {Digits.Fixed(result.Seconds, 2)} s

        """;
}
