using System.CommandLine;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Reports;
using FemPlate.Studies;

namespace FemPlate.Cli;

/// <summary><c>femplate sweep STUDY</c>.</summary>
internal sealed class SweepCommand(Terminal terminal)
{
    private readonly CommonOptions _common = new();
    private readonly CaseOptions _cases = new();
    private readonly SlurmOptions _slurm = new();
    private readonly Argument<string> _study = new("STUDY") { Description = "The study file: a model, and what varies." };

    private readonly Option<bool> _handOnly =
        new("--hand-only") { Description = "Calculate the hand methods alone. It takes seconds, and shows faulty cases." };

    public static Command Create(Terminal terminal) => new SweepCommand(terminal).Create();

    private Command Create()
    {
        _common.Set.Description = "Replace a key of every model or of the study, as in mesh.refine=2 or sample.count=20.";
        var command = new Command("sweep", "Analyse many models into one table. A repeated sweep runs only what is missing.")
        {
            _study, _handOnly, _common.Out, _common.Set, _common.Json,
        };
        _cases.All.Concat(_slurm.All).ToList().ForEach(command.Add);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var slurm = _slurm.Read(parsed, _cases.Threads(parsed), _cases.Device(parsed));
        var study = StudyFile.Load(parsed.GetRequiredValue(_study), parsed.GetValue(_common.Set) ?? []);
        var cases = SweepCase.Of(study);
        var folder = _common.OpenFolder(parsed, study.Name).Sparing(SweepFiles.TableFile, study.RowsPath)
            .Claiming(Delivery.Files(SweepFiles.TableFile));
        var (result, queued) = !parsed.GetValue(_handOnly) ? Analyse(parsed, study, cases, folder, slurm)
            : slurm is null ? (SweepResult.Of(study, cases, null, default), null)
            : throw new ModelException("--hand-only", "needs no cluster. Leave out --slurm.");
        new Delivery(terminal, folder, parsed.GetValue(_common.Json)).Send(
            summary: () => SweepFiles.Summary(result),
            text: StudyText.Of(result) + $"Table          {folder.PathOf(SweepFiles.TableFile)}\n",
            report: () => SweepReport.Create(result),
            data: () => folder.Write(SweepFiles.TableFile, SweepFiles.Table(result)));
        return Conclude(result, queued);
    }

    private (SweepResult Result, string? Queued) Analyse(
        ParseResult parsed, StudyFile study, IReadOnlyList<SweepCase> cases, OutputFolder folder, SlurmRequest? slurm)
    {
        var gaps = cases.Select(one => one.Analysis).OfType<FeCase>().Select(one => Idealisation.Of(one.Model).Gap).ToList();
        if (study.IsOfDeck && slurm is not null)
        {
            throw new ModelException("--slurm", "takes studies of model files only. Sweep a deck on this machine.");
        }

        if (!gaps.Contains(null) && !study.IsOfDeck)
        {
            throw study.Error(gaps[0]!.Key, $"{gaps[0]!.Message} A sweep does so with --hand-only.");
        }

        using var progress = new CaseProgress(terminal);
        if (slurm is null)
        {
            var runner = _cases.Runner(parsed, terminal, folder, progress);
            return (SweepResult.Of(study, cases, runner.Run([.. cases.Select(one => one.Run)]), runner.Count), null);
        }

        var cluster = new SlurmRunner(folder, _cases.Store(parsed, folder), slurm, terminal.CatchInterruption())
        {
            Progress = progress.Report,
            Tell = terminal.Error.WriteLine,
        };
        return (SweepResult.Of(study, cases, cluster.Run(cases), cluster.Count), cluster.Queued);
    }

    private int Conclude(SweepResult result, string? queued)
    {
        terminal.Warn(result.Warnings);
        if (result.Faulty is [var first, ..] faulty)
        {
            terminal.Error.WriteLine(
                $"warning: {faulty.Count} case(s) failed or stopped short. Case {first.Number}: {first.Result.Reason}");
        }

        int pending = result.Rows.Count(row => row.Result.Status == SweepResult.Pending);
        if (pending == 0)
        {
            return result.Faulty.Count < result.Rows.Count ? ExitCode.Done : ExitCode.Stopped;
        }

        terminal.Error.WriteLine($"warning: {pending} case(s) are pending. " + (queued is null
            ? "Repeat the command to analyse them."
            : $"Slurm job {queued} goes on. Repeat the command to collect it, or end it with scancel."));
        return terminal.CatchInterruption().IsCancellationRequested ? ExitCode.Interrupted
            : queued is null ? ExitCode.Stopped
            : ExitCode.Done;
    }
}
