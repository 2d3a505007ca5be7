using System.CommandLine;
using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Reports;

namespace FemPlate.Cli;

/// <summary><c>run</c> and <c>buckle</c> for an input deck.</summary>
internal static class DeckCommands
{
    // After this many lines of progress, the warnings that came before them are out of sight and are repeated.
    private const int Screenful = 15;

    public static int Run(
        Terminal terminal, CommonOptions options, ParseResult parsed, Func<Deck, List<DeckStep>> steps,
        Func<string, OutputFolder> open)
    {
        var analysis = options.On(parsed, new AnalysisOptions());
        var deck = DeckKeys.Load(DeckKeys.Of(parsed.GetRequiredValue(options.Model)).With(parsed.GetValue(options.Set) ?? []));
        deck.Notes.ToList().ForEach(note => terminal.Error.WriteLine("notice: " + note));
        if (deck.Skipped.Count > 0)
        {
            terminal.Error.WriteLine($"notice: these output requests are skipped: {string.Join(", ", deck.Skipped)}.");
        }

        if (deck.Unused.Count > 0)
        {
            terminal.Error.WriteLine($"notice: nothing uses the data of {string.Join(", ", deck.Unused)}, so it is passed over.");
        }

        List<string> told = [];
        void Forewarn(string warning)
        {
            told.Add(warning);
            terminal.Error.WriteLine("warning: " + warning);
        }

        var folder = open(deck.Name)
            .Claiming(Delivery.FieldFiles(
                CurveTable.FileName, DeckFiles.HistoryName, DeckFiles.FrdName, DeckFiles.TablesName, Checkpoint.FileName));
        using var resumption =
            new Resumption(
                terminal, folder, () => CheckpointHeader.Of(deck, analysis.Machine.Device), parsed.GetValue(options.Resume));
        var machine = analysis.Machine with { Threads = analysis.Threads, Journal = resumption.Journal };
        DeckResult result =
            DeckRun.Execute(deck, steps(deck), machine, new Increments(terminal), terminal.Interruption, Forewarn);
        return resumption.Conclude(result.Status, result.Curve.Count, () =>
        {
            Warn(terminal, result, result.Curve.Count > Screenful ? [] : told);
            Deliver(terminal, deck, result, folder, parsed.GetValue(options.Json));
        });
    }

    private static void Warn(Terminal terminal, DeckResult result, List<string> inSight)
    {
        var warnings = result.Status == RunStatus.Stopped ? [result.Reason, .. result.Warnings] : result.Warnings;
        foreach (string warning in warnings.Except(inSight))
        {
            terminal.Error.WriteLine("warning: " + warning);
        }
    }

    private static void Deliver(Terminal terminal, Deck deck, DeckResult result, OutputFolder folder, bool asJson)
    {
        new Delivery(terminal, folder, asJson).Send(
            summary: () => DeckFiles.Summary(deck, result),
            text: Describe(deck, result),
            report: () => DeckReport.Create(deck, result),
            data: () => DeckFiles.Write(folder, deck, result));
    }

    private static string Describe(Deck deck, DeckResult result) =>
        string.Concat(DeckReport.Headlines(deck, result).Select(fact => $"{fact.Label,-14} {fact.Value} ({fact.Note})\n"))
        + string.Concat(
            result.BucklingFactors.Skip(1).Select((factor, k) => $"{$"Mode {k + 2}",-14} {Digits.Significant(factor, 5)}\n"))
        + string.Concat(
            result.Frequencies.Skip(1)
                .Select((frequency, k) => $"{$"Frequency {k + 2}",-14} {Digits.Significant(frequency, 5)}\n"))
        + $"Status         {result.Status.Name()}. {result.Reason}\n"
        + $"Mesh           {deck.Elements.Count} elements, {result.Equations} equations\n"
        + $"Cost           {result.Curve.Count} increments, {result.Iterations} iterations, "
        + $"{Digits.Fixed(result.Seconds, 2)} s\n";

    private sealed class Increments(Terminal terminal) : IProgress<DeckIncrement>
    {
        public void Report(DeckIncrement value) => terminal.Error.WriteLine(
            $"step {value.Step}  increment {value.Increment,3}  load factor {Digits.Significant(value.LoadFactor, 5),10}  "
            + (value.Reaction is { } reaction ? $"reaction {Digits.Significant(reaction, 5),10}  " : "")
            + $"iterations {value.State.Iterations}");
    }
}
