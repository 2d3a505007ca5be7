using FemPlate.Girders;
using FemPlate.Reports;

namespace FemPlate.Cli;

/// <summary>
/// Estimates how long a path to collapse has yet to go: the iterations that usually remain at its present stiffness, at the
/// pace of those so far. It can be out by a factor of two or three.
/// </summary>
internal sealed class TimeLeft
{
    // The medians over the shipped models: past the peak, on a level path, and what the first stiffness adds to that.
    private const double AfterPeak = 12, WhenLevel = 28, WhenElastic = 40;

    // A shorter wait needs no estimate.
    private const double LeastSeconds = 10;

    private CurveStep? _last;
    private double _began, _firstStiffness;
    private int _iterations;

    /// <summary>The seconds left after a step, at a time in seconds. Null while there is too little to go by.</summary>
    public double? After(CurveStep step, double now)
    {
        CurveStep? last = _last;
        _last = step;
        if (step.Step == 0 || last is null)
        {
            (_began, _iterations) = (now, 0);
            return null;
        }

        double rise = step.LoadFactor - last.LoadFactor;
        double stiffness = rise / (step.DisplacementMm - last.DisplacementMm);
        _firstStiffness = step.Step == 1 ? stiffness : _firstStiffness;
        _iterations += step.Iterations;
        double left = rise < 0 ? AfterPeak : WhenLevel + WhenElastic * Math.Clamp(stiffness / _firstStiffness, 0, 1);
        double seconds = left * (now - _began) / _iterations;
        return double.IsFinite(seconds) && now - _began + seconds >= LeastSeconds ? seconds : null;
    }

    public static string Words(double seconds) => seconds switch
    {
        < 100 => $"about {Digits.Significant(Math.Max(1, seconds), 1)} s left",
        < 100 * 60 => $"about {Digits.Fixed(seconds / 60, 0)} min left",
        _ => $"about {Digits.Fixed(seconds / 3600, 0)} h left",
    };
}
