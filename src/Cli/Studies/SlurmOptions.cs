using System.CommandLine;
using FemPlate.Analytical;
using FemPlate.Studies;

namespace FemPlate.Cli;

/// <summary>The arguments with which <c>sweep</c> goes to a cluster.</summary>
internal sealed class SlurmOptions
{
    private readonly Option<bool> _slurm =
        new("--slurm") { Description = "Run the cases as a Slurm job array. The nodes must see the program and --out." };

    private readonly Option<string[]> _sbatch =
        new("--sbatch") { HelpName = "OPTION", Description = "Pass an option to sbatch, as in --sbatch=--time=30. Repeatable." };

    private readonly Option<string> _tasks = new("--tasks")
    {
        HelpName = "N",
        Description = $"The most tasks in the array: by default {SlurmRequest.UsualTasks}, and never more than the site allows.",
    };

    private readonly Option<string> _atOnce = new("--at-once") { HelpName = "N", Description = "The most tasks at one time." };

    private readonly Option<bool> _noWait =
        new("--no-wait") { Description = "Return once the job is submitted. The same command collects its results." };

    public IEnumerable<Option> All => [_slurm, _sbatch, _tasks, _atOnce, _noWait];

    /// <summary>Null without <c>--slurm</c>.</summary>
    public SlurmRequest? Read(ParseResult parsed, int? threads, string device)
    {
        if (!parsed.GetValue(_slurm))
        {
            return All.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } stray
                ? throw new ModelException(stray.Name, "needs --slurm.")
                : null;
        }

        return new SlurmRequest([.. Builds.Words(), SweepTaskCommand.Name, Devices.Flag, device])
        {
            Options = parsed.GetValue(_sbatch) ?? [],
            Tasks = CommonOptions.Count(parsed, _tasks, StudyFile.MostCases) ?? SlurmRequest.UsualTasks,
            AtOnce = CommonOptions.Count(parsed, _atOnce, StudyFile.MostCases),
            Threads = threads,
            Wait = !parsed.GetValue(_noWait),
        };
    }
}
