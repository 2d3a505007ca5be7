using System.CommandLine;
using FemPlate.Analytical;
using FemPlate.Reports;
using FemPlate.Studies;

namespace FemPlate.Cli;

/// <summary><c>femplate reliability TABLE --method ID --gamma G</c>.</summary>
internal static class ReliabilityCommand
{
    public static Command Create(Terminal terminal)
    {
        static Option<string> Needed(string name, string value, string description) =>
            new(name) { HelpName = value, Description = description, Required = true };

        var options = new TableOptions("TABLE");
        var method = Needed("--method", "ID", "The hand method that designs.");
        var gamma = Needed("--gamma", "G", "Its partial factor.");
        var mean = Needed("--model-mean", "M", "The mean of test over analysis.");
        var cov = Needed("--model-cov", "V", "Its coefficient of variation.");
        var target = new Option<string>("--target") { HelpName = "BETA", Description = "The index to reach; by default 3.8." };
        var nominal = new Option<string[]>("--nominal")
        {
            HelpName = "KEY=COLUMN",
            Description = "Each key that scatters, with the column of its nominal value.",
        };
        var command = options.CreateCommand(
            "reliability",
            "Find the reliability index of a partial factor from a sweep of scatter.",
            method,
            gamma,
            nominal,
            mean,
            cov,
            target);
        command.SetAction(parsed =>
        {
            double? Number(Option<string> option) =>
                parsed.GetValue(option) is { } text ? CalibrationOptions.ParseNumber(text, option) : null;
            (string, string) Pair(string entry) => entry.Split('=', StringSplitOptions.TrimEntries) is [var key, var column]
                ? (key, column)
                : throw new ModelException(nominal.Name, $"write {nominal.HelpName}, not \"{entry}\".");
            var request = new ReliabilityRequest(
                parsed.GetRequiredValue(method), Number(gamma)!.Value, [.. TableOptions.Entries(parsed, nominal).Select(Pair)])
            {
                ModelMean = Number(mean)!.Value,
                ModelCov = Number(cov)!.Value,
                Target = Number(target) ?? ReliabilityRequest.UsualTarget,
                Rows = options.Rows(parsed),
            };
            var table = options.Open(parsed);
            var folder = options.OpenFolder(parsed, "reliability");
            var result = Reliability.Of(table, request);
            terminal.Warn(result.Warnings);
            options.Delivery(parsed, terminal, folder).Send(
                summary: () => ReliabilityFiles.Summary(result),
                text: StudyText.Of(result),
                report: () => ReliabilityReport.Create(result),
                data: () => folder.Write(TestFiles.RowsFile, ReliabilityFiles.Rows(result)));
            return ExitCode.Done;
        });
        return command;
    }
}
