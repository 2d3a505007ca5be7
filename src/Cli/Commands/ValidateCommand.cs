using System.CommandLine;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Reports;
using FemPlate.Studies;

namespace FemPlate.Cli;

/// <summary><c>femplate validate SET</c>.</summary>
internal static class ValidateCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new TableOptions("SET");
        var (common, cases) = (new CommonOptions(), new CaseOptions());
        var fe = new Option<bool>("--fe") { Description = "Also analyse each test by finite elements. Finished ones are kept." };
        var write = new Option<bool>("--models") { Description = "Write each test as the model file that --fe analyses." };
        common.Set.Description = "With --fe or --models: change a key of every test's model, as in mesh.refine=2.";
        var command = options.CreateCommand(
            "validate",
            "Hold hand methods and finite elements against published tests, or against your own.",
            [fe, write, common.Set, .. cases.All]);
        command.SetAction(parsed =>
        {
            var result = Validation.Run(options.Open(parsed), options.Rows(parsed));
            var folder = options.OpenFolder(parsed, "validation");
            string[] settings = parsed.GetValue(common.Set) ?? [];
            TestModels? models = parsed.GetValue(fe) || parsed.GetValue(write) ? new(result, settings) : null;
            if (models is null && settings.Length > 0)
            {
                throw new ModelException("--set", "changes only the finite-element analyses. Add --fe.");
            }

            if (parsed.GetValue(write))
            {
                OutputFolder subfolder = folder.Subfolder(OwnFiles.ModelsFolder);
                models!.Write(subfolder);
                terminal.Error.WriteLine(
                    $"notice: {models.All.Count(model => model.File is not null)} model files are in {subfolder.Path}.");
            }

            if (parsed.GetValue(fe))
            {
                using var progress = new CaseProgress(terminal);
                result = FeValidation.AddTo(result, cases.Runner(parsed, terminal, folder, progress), models!);
            }

            terminal.Warn(result.Warnings);
            options.Delivery(parsed, terminal, folder).Send(
                summary: () => ValidationFiles.Summary(result),
                text: StudyText.Of(result),
                report: () => ValidationReport.Create(result),
                data: () => folder.Write(TestFiles.RowsFile, ValidationFiles.Rows(result)));
            return result.Fe is { Unfinished: > 0 } ? ExitCode.Stopped : ExitCode.Done;
        });
        return command;
    }
}
