using System.Diagnostics;
using FemPlate.Studies;

namespace FemPlate.Cli;

/// <summary>Counts the cases of a study: in place on a terminal, and as an occasional line in a log.</summary>
internal sealed class CaseProgress(Terminal terminal) : IDisposable
{
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(30);
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private LiveStatus? _live;
    private TimeSpan _logged;

    public void Report(CaseCount count)
    {
        int left = count.Total - count.Reused - count.Analysed;
        string text = $"{count.Total - left} of {count.Total} cases"
            + (count.Analysed == 0 ? "" : $", about {Duration(_clock.Elapsed * left / count.Analysed)} left");
        if (terminal.IsInteractive)
        {
            (_live ??= new LiveStatus(terminal, text)).Text = text;
        }
        else if (_clock.Elapsed - _logged > LogInterval)
        {
            _logged = _clock.Elapsed;
            terminal.Error.WriteLine(text);
        }
    }

    public void Dispose() => _live?.Dispose();

    private static string Duration(TimeSpan time) =>
        time.TotalMinutes < 2 ? $"{time.TotalSeconds:0} s"
        : time.TotalHours < 2 ? $"{time.TotalMinutes:0} min"
        : $"{time.TotalHours:0} h";
}
