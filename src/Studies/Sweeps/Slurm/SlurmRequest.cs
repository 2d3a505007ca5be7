using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>How a study goes to Slurm.</summary>
/// <param name="Program">The words that start this program's task command on a node.</param>
internal sealed record SlurmRequest(IReadOnlyList<string> Program)
{
    // A case takes seconds, so more tasks would mostly burden the scheduler.
    public const int UsualTasks = 100;

    private static readonly string[] Reserved = ["--array", "--wrap", "--wait"];

    /// <summary>The most tasks in the array. The site's limit and the number of cases may lower it.</summary>
    public int Tasks { get; init; } = UsualTasks;

    /// <summary>The most tasks that run at one time.</summary>
    public int? AtOnce { get; init; }

    /// <summary>The processors of a task, each of which takes a case at a time.</summary>
    public int? Threads { get; init; }

    public bool Wait { get; init; } = true;

    /// <summary>Options for sbatch. They follow ours, and so win over them.</summary>
    /// <exception cref="ModelException">One is no option, or would replace the array.</exception>
    public IReadOnlyList<string> Options
    {
        get;
        init => field = value.FirstOrDefault(option => !IsPassable(option)) is { } refused
            ? throw new ModelException("--sbatch", $"cannot pass \"{refused}\". Write one long option with its value, as in "
                + "--sbatch=--time=30. The array is set by --tasks and --at-once.")
            : value;
    } = [];

    /// <summary>The script of every task. Paths stand in single quotes, inside which a shell reads nothing.</summary>
    public string Script(string batches, string results)
    {
        static string Quoted(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
        return $"#!/bin/sh\nexec {string.Join(' ', Program.Select(Quoted))} {Quoted(batches)}/\"$SLURM_ARRAY_TASK_ID\".json "
            + $"--out {Quoted(results)} --threads \"${{SLURM_CPUS_PER_TASK:-1}}\"\n";
    }

    // sbatch also takes the beginning of an option's name.
    private static bool IsPassable(string option) => option.StartsWith("--", StringComparison.Ordinal)
        && !Reserved.Any(name => name.StartsWith(option.Split('=')[0], StringComparison.Ordinal));
}
