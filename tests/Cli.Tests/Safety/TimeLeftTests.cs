using FemPlate.Formats;
using FemPlate.Girders;

namespace FemPlate.Cli.Tests;

public sealed class TimeLeftTests
{
    [Fact]
    public void At_an_even_pace_the_time_left_up_to_the_peak_is_right_within_a_factor_of_three()
    {
        const double SecondsAnIteration = 5;
        ModelFile file = ModelFile.Load(Samples.P200);
        CollapseResult result = Analysis.Run(file.Model, file.Options);
        var estimate = new TimeLeft();
        double now = 0, end = SecondsAnIteration * result.Curve.Sum(step => step.Iterations);
        Assert.Null(estimate.After(result.Curve[0], now));
        foreach (CurveStep step in result.Curve.Take(1..(result.PeakStep - 1)))
        {
            now += SecondsAnIteration * step.Iterations;
            Assert.InRange(estimate.After(step, now)!.Value / (end - now), 1 / 3.0, 3);
        }
    }
}
