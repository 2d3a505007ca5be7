using System.CommandLine;
using FemPlate.Formats;
using FemPlate.Studies;

namespace FemPlate.Cli;

/// <summary>The arguments of the commands that analyse many cases.</summary>
internal sealed class CaseOptions
{
    private readonly CommonOptions _common = new();

    private readonly Option<bool> _resume =
        new("--resume") { Description = "Changes nothing: the cases in the folder are always kept or continued." };

    public CaseOptions() => _common.Threads.Description = "Cases to analyse at once; by default one a processor.";

    public Option<bool> Retry { get; } = new("--retry") { Description = "Analyse the cases that failed once more." };

    public IEnumerable<Option> All => [_common.Threads, _common.Device, _resume, Retry];

    public int? Threads(ParseResult parsed) => _common.ThreadCount(parsed);

    /// <summary>The device by its name, which need not be on this machine.</summary>
    public string Device(ParseResult parsed) => Devices.Checked(parsed.GetValue(_common.Device));

    /// <summary>From here on an interruption ends the analyses, and not the process.</summary>
    public CaseRunner Runner(ParseResult parsed, Terminal terminal, OutputFolder folder, CaseProgress progress) =>
        new(Store(parsed, folder), Threads(parsed), terminal.CatchInterruption())
        {
            Progress = progress.Report,
            Device = _common.OpenDevice(parsed),
        };

    public CaseStore Store(ParseResult parsed, OutputFolder folder)
    {
        var store = new CaseStore(folder);
        if (parsed.GetValue(Retry))
        {
            store.ForgetFailures();
        }

        return store;
    }
}
