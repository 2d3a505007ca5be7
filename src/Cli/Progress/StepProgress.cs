using System.Diagnostics;
using FemPlate.Girders;
using FemPlate.Reports;

namespace FemPlate.Cli;

/// <summary>Shows the steps of an analysis as they converge: a line each when piped, a live display on a terminal.</summary>
internal sealed class StepProgress(Terminal terminal, bool byFactor, TimeLeft? timeLeft) : IProgress<CurveStep>, IDisposable
{
    private const string Bars = "▁▂▃▄▅▆▇█";
    private const string Again = "that path was a trial; the next has another imperfection, mesh or force";
    private const int MostBars = 20;
    private readonly LiveStatus? _live = terminal.IsInteractive ? new LiveStatus(terminal, "Meshing and buckling") : null;
    private readonly List<CurveStep> _steps = [];
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private double _highest;
    private bool _hasStarted;

    public void Report(CurveStep value)
    {
        // From the first step shown, there is something to save.
        terminal.CatchInterruption();
        string load = byFactor ? "factor " + Digits.Fixed(value.LoadFactor, 4) : Digits.Fixed(value.LoadKn, 2) + " kN";
        string displacement = Digits.Fixed(value.DisplacementMm, 3);
        string left = timeLeft?.After(value, _clock.Elapsed.TotalSeconds) is { } seconds ? "  " + TimeLeft.Words(seconds) : "";
        bool startsAgain = value.Step == 0 && _hasStarted;
        _hasStarted = true;
        if (_live is null)
        {
            terminal.Error.Write(startsAgain ? Again + Environment.NewLine : "");
            terminal.Error.WriteLine(
                $"step {Digits.Whole(value.Step),3}  load {load,12}  displacement {displacement,8} mm  "
                + $"iterations {Digits.Whole(value.Iterations)}{left}");
            return;
        }

        _steps.RemoveRange(0, startsAgain ? _steps.Count : 0);
        _steps.Add(value);
        _highest = Math.Max(_highest, value.LoadFactor);
        _live.Text = $"Step {value.Step}: {load} at {displacement} mm  {Sketch()}{left}";
    }

    public void Dispose() => _live?.Dispose();

    /// <summary>The load over the steps so far.</summary>
    private string Sketch()
    {
        char[] bars = new char[Math.Min(_steps.Count, MostBars)];
        for (int i = 0; i < bars.Length; i++)
        {
            double load = _steps[(i + 1) * _steps.Count / bars.Length - 1].LoadFactor;
            bars[i] = Bars[_highest > 0 ? Math.Clamp((int)(Bars.Length * load / _highest), 0, Bars.Length - 1) : 0];
        }

        return new string(bars);
    }
}
