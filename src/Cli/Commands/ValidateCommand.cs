using System.CommandLine;
using FemPlate.Reports;
using FemPlate.Studies;

namespace FemPlate.Cli;

/// <summary><c>femplate validate SET</c>.</summary>
internal static class ValidateCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new TableOptions("SET");
        var command = options.CreateCommand("validate", "Hold the hand methods against published tests, or against your own.");
        command.SetAction(parsed =>
        {
            var result = Validation.Run(options.Open(parsed), options.Rows(parsed));
            var folder = options.OpenFolder(parsed, "validation");
            options.Delivery(parsed, terminal, folder).Send(
                summary: () => ValidationFiles.Summary(result),
                text: StudyText.Of(result),
                report: () => ValidationReport.Create(result),
                data: () => folder.Write(TestFiles.RowsFile, ValidationFiles.Rows(result)));
            return ExitCode.Done;
        });
        return command;
    }
}
