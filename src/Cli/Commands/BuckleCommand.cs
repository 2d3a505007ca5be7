using System.CommandLine;
using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Reports;

namespace FemPlate.Cli;

/// <summary><c>femplate buckle MODEL --modes N</c>.</summary>
internal static class BuckleCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new CommonOptions();
        options.Resume.Description = "Continue a deck's preload from its checkpoint. Buckling itself always starts again.";
        var modes = new Option<string>("--modes") { HelpName = "N", Description = "How many modes to find; by default 1." };
        var command = new Command("buckle", "Find elastic critical loads and mode shapes.")
        {
            options.Model, modes, options.Out, options.Set, options.Json, options.Threads, options.Device, options.Resume,
        };
        command.SetAction(parsed =>
        {
            int? asked = CommonOptions.Count(parsed, modes, OptionChecks.MostModes);
            OutputFolder Folder(string name) => options.OpenBucklingFolder(parsed, name, terminal);
            if (Deck.IsDeck(parsed.GetRequiredValue(options.Model)))
            {
                return DeckCommands.Run(terminal, options, parsed, deck => deck.BucklingSteps(asked), Folder);
            }

            int count = asked ?? 1;
            var model = options.LoadModel(parsed).ForFiniteElements();
            var analysis = options.AnalysisOptions(parsed, model);
            var folder = Folder(model.Name).Claiming(Delivery.FieldFiles());
            if (parsed.GetValue(options.Resume))
            {
                terminal.Error.WriteLine("notice: a buckling analysis has no checkpoints, so it starts from the beginning.");
            }

            var result = model.Locating(() => Analysis.Buckle(model.Model, count, analysis));
            if (result.CriticalLoadsKn.Count < count)
            {
                terminal.Error.WriteLine($"warning: found {result.CriticalLoadsKn.Count} of the {count} modes asked for.");
            }

            NumberColumn loads = result.ByFactor
                ? new("buckling_factor", [.. result.Factors])
                : new("critical_load_kn", [.. result.CriticalLoadsKn]);
            new Delivery(terminal, folder, parsed.GetValue(options.Json)).Send(
                summary: () => AnalysisSummary.Of(model, result),
                text: Describe(result),
                report: () => BuckleReport.Create(model, result),
                data: () => FieldSeries.OfModes(result.Mesh, result.Shapes, loads).Write(folder));
            return ExitCode.Done;
        });
        return command;
    }

    private static string Describe(BucklingResult result) =>
        string.Concat(result.Factors.Select((load, index) =>
            $"{(index == 0 ? "Critical load" : $"Mode {index + 1}"),-13}  {LoadScale.Of(result).Full(load, 5)}\n"))
        + (result.Coefficient is { } coefficient ? $"Coefficient    k_F = {Digits.Fixed(coefficient, 2)}\n" : "")
        + $"Mesh           {result.Elements} elements, {result.Equations} equations{RunCommand.Refinement(result.Convergence)}\n"
        + $"Cost           {Digits.Fixed(result.Seconds, 2)} s\n";
}
