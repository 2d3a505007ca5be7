using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>Slurm's own commands. They are started without a shell, so no argument is ever read as code.</summary>
internal static partial class SlurmCommands
{
    private const int UsualArraySize = 1001;

    /// <summary>The most tasks that the site allows in an array.</summary>
    public static int ArrayLimit() => ArrayLimit(Call("scontrol", ["show", "config"]).Output);

    public static int ArrayLimit(string configuration) => ArrayLimits().Matches(configuration)
        .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)).DefaultIfEmpty(UsualArraySize).Min();

    /// <summary>Submits a script and returns its job: the id, followed by <c>;cluster</c> on a site with several.</summary>
    /// <exception cref="ModelException">Slurm refuses it.</exception>
    public static string Submit(string script, IEnumerable<string> options)
    {
        var (code, output, error) = Call("sbatch", ["--parsable", .. options, script]);
        return code == 0 && JobLine().Match(output) is { Success: true } job
            ? job.Value
            : throw new ModelException("--slurm", $"no job was submitted. {(error + output).Trim().ReplaceLineEndings(" ")}");
    }

    /// <summary>Whether any task of the job waits or runs; null if the controller gives no answer.</summary>
    public static bool? IsQueued(string job)
    {
        string[] parts = job.Split(';');
        var (code, output, error) = Call(
            "squeue", ["--noheader", "--format=%F", "--jobs=" + parts[0], .. parts.Skip(1).Select(name => "--clusters=" + name)]);
        return code == 0 ? output.Split('\n', StringSplitOptions.TrimEntries).Contains(parts[0])
            : error.Contains("Invalid job id", StringComparison.Ordinal) ? false
            : null;
    }

    private static (int Code, string Output, string Error) Call(string command, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

        // A user's standing filters, such as SQUEUE_STATES, would hide the job or show it after its end.
        start.Environment.Keys.Where(name => name.StartsWith("SQUEUE_", StringComparison.Ordinal)).ToList()
            .ForEach(name => start.Environment.Remove(name));
        try
        {
            using var process = Process.Start(start)!;
            var error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, error.Result);
        }
        catch (Win32Exception)
        {
            throw new ModelException("--slurm", $"{command} is not on the PATH. Run this on a login node, or leave out --slurm.");
        }
    }

    [GeneratedRegex(@"(?:MaxArraySize|max_array_tasks)\s*=\s*(\d{1,9})")]
    private static partial Regex ArrayLimits();

    [GeneratedRegex(@"^\d+(;[\w.-]+)?$", RegexOptions.Multiline)]
    private static partial Regex JobLine();
}
