using System.CommandLine;
using FemPlate.Reports;
using FemPlate.Studies;

namespace FemPlate.Cli;

/// <summary><c>femplate calibrate TABLE --method ID</c> or <c>--formula TEXT</c>.</summary>
internal static class CalibrateCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new TableOptions("TABLE");
        var calibration = new CalibrationOptions();
        var command = options.CreateCommand(
            "calibrate", "Calibrate a hand method or a formula by EN 1990 Annex D.", calibration.All);
        command.SetAction(parsed =>
        {
            string[] analyses = [.. TableOptions.Entries(parsed, calibration.Analyses).Distinct()];
            var request = calibration.Read(parsed) with { Rows = options.Rows(parsed) };
            var table = options.Open(parsed, analyses);
            request = request with { Analyses = [.. table.Sources.TakeLast(analyses.Length).Select(each => each.Table.Source)] };
            var folder = options.OpenFolder(parsed, "calibration", analyses);
            var result = parsed.GetValue(calibration.Candidates) is { } file
                ? Candidates.Run(table, request, file)
                : Calibration.Run(table, request);
            terminal.Warn(result.Warnings);
            options.Delivery(parsed, terminal, folder).Send(
                summary: () => CalibrationFiles.Summary(result),
                text: StudyText.Of(result),
                report: () => CalibrationReport.Create(result),
                data: () => folder.Write(TestFiles.RowsFile, CalibrationFiles.Rows(result)));
            return ExitCode.Done;
        });
        return command;
    }
}
