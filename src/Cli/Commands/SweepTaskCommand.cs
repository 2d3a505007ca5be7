using System.CommandLine;
using FemPlate.Studies;

namespace FemPlate.Cli;

/// <summary>What a task of <c>femplate sweep --slurm</c> runs on its node. Users do not call it.</summary>
internal static class SweepTaskCommand
{
    public const string Name = "sweep-task";

    public static Command Create(Terminal terminal)
    {
        var (common, cases) = (new CommonOptions(), new CaseOptions());
        var batch = new Argument<string>("BATCH");
        var command = new Command(Name, "Analyse one batch of a sweep.") { batch, common.Out };
        cases.All.ToList().ForEach(command.Add);
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            var analyses = SlurmBatch.Read(parsed.GetRequiredValue(batch));
            using var progress = new CaseProgress(terminal);
            var runner = cases.Runner(parsed, terminal, common.OpenFolder(parsed, "."), progress);
            int finished = runner.Run(analyses).Count(result => result is not null);
            terminal.Out.WriteLine($"{finished} of {analyses.Count} cases are saved.");
            return finished == analyses.Count ? ExitCode.Done : ExitCode.Interrupted;
        });
        return command;
    }
}
