using FemPlate.Analytical;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>What a laboratory recorded while it loaded the structure.</summary>
/// <param name="Loads">In kN and in their order; a single one if only the highest is known.</param>
/// <param name="Displacements">In mm, one for each load; empty for a single load.</param>
internal sealed record LoadRecord(double[] Loads, double[] Displacements)
{
    public string Name { get; init; } = "";

    /// <summary>The gauge that the displacements are of; null for the movement of the load.</summary>
    public string? Gauge { get; init; }

    /// <summary>Whether they are of the web's largest lateral movement instead.</summary>
    public bool IsLateral { get; init; }

    /// <summary>Its further columns that are named like gauges, each with its own loads.</summary>
    public IReadOnlyList<(string Name, double[] Loads, double[] Values)> Gauges { get; init; } = [];
}

/// <summary>The figures by which two curves of load against displacement are compared.</summary>
/// <param name="LoadKn">The highest load.</param>
/// <param name="Line">The displacement against the load, on the first rise.</param>
/// <param name="DisplacementMm">At the highest load.</param>
internal sealed record CurveFigures(double? LoadKn, FittedLine? Line, double? DisplacementMm)
{
    public double? Stiffness => 1 / Line?.Slope;
}

/// <summary>A test beside its analysis.</summary>
/// <param name="Record">The test.</param>
/// <param name="Measured">Its displacements in the sense of the analysis's, and without the slack of the rig.</param>
/// <param name="Analysed">The analysis's displacements in the same sense.</param>
/// <param name="SlackMm">What was taken from the measured ones.</param>
/// <param name="Test">The figures of the test.</param>
/// <param name="Analysis">Those of the analysis.</param>
internal sealed record TestComparison(
    LoadRecord Record, double[] Measured, double[] Analysed, double SlackMm, CurveFigures Test, CurveFigures Analysis)
{
    /// <summary>The stiffness is that between these shares of the lesser of the two highest loads.</summary>
    public const double StiffFrom = 0.2, StiffTo = 0.5;

    // A ratio of the loads beyond this is no difference between a test and its analysis.
    private const double Implausible = 1.8;

    // Nor is such a ratio of the stiffnesses. A rig can make a test far softer, but hardly stiffer.
    private const double TooStiff = 3, TooSoft = 0.1;

    // The peak of a noisy record lies at the mean of the readings that come within so many standard deviations of the highest.
    private const double NearPeak = 3;

    public double? LoadRatio => Test.LoadKn / Analysis.LoadKn;

    public double? StiffnessRatio => Test.Stiffness / Analysis.Stiffness;

    public double? DisplacementRatio => Test.DisplacementMm / Analysis.DisplacementMm;

    public static CollapseResult AddTo(CollapseResult result, LoadRecord record)
    {
        if (result.Curve.Count < 2)
        {
            return result;
        }

        TestComparison found = Of(result, record);
        string?[] warnings =
        [
            result.Status != RunStatus.Peak && found.LoadRatio is not null
                ? "The analysis ended before a peak, so the test is compared with the highest load that it reached."
            : found.LoadRatio is > Implausible or < 1 / Implausible
                ? Invariant($"The test's load is {found.LoadRatio:g3} times that of the analysis. Check its unit, and whether ")
                    + "the jack's force is the load of this model: test.load_scale converts it."
            : found.StiffnessRatio is > TooStiff or < TooSoft
                ? Invariant($"The test is {found.StiffnessRatio:g3} times as stiff as the analysis. Check the unit of its ")
                    + "displacement, and whether test.gauge names the same one."
            : null,
        ];
        return result with { Test = found, Warnings = [.. result.Warnings, .. warnings.OfType<string>()] };
    }

    private static TestComparison Of(CollapseResult result, LoadRecord record)
    {
        double[] loads = Readings.WithoutSpikes(record.Loads);
        double[] ownLoads = [.. result.Curve.Select(step => Math.Sign(result.KnPerFactor) * step.LoadKn)];
        double? ownLoad = result.UltimateLoadKn is { } ultimate ? Math.Abs(ultimate) : null;
        if (record.Displacements.Length == 0)
        {
            return new(record, [], [], 0, new(loads.Max(), null, null), new(ownLoad, null, null));
        }

        IEnumerable<double> own = record.Gauge is { } gauge ? result.Gauges.First(each => each.Name == gauge).Values
            : result.Curve.Select(step => record.IsLateral ? step.WebDeflectionMm : step.DisplacementMm);
        double[] analysed = Forwards(ownLoads, [.. own]);
        double[] measured = Forwards(loads, Readings.WithoutSpikes(record.Displacements));
        double lesser = Math.Min(loads.Max(), ownLoads.Max());
        FittedLine? ownLine = FirstRise(ownLoads, analysed, lesser);
        FittedLine? line = FirstRise(loads, measured, lesser);
        double slack = line?.Intercept - ownLine?.Intercept ?? 0;
        measured = Array.ConvertAll(measured, value => value - slack);

        double top = loads.Max() - NearPeak * Readings.Noise(record.Loads);
        double atPeak = measured.Where((_, k) => loads[k] >= top).Average();
        double? ownAtPeak = ownLoad is null ? null : analysed[result.PeakStep];
        return new(record, measured, analysed, slack, new(loads.Max(), line, atPeak), new(ownLoad, ownLine, ownAtPeak));
    }

    /// <summary>With the sign that makes them grow up to the highest load.</summary>
    private static double[] Forwards(double[] loads, double[] displacements) =>
        displacements[Array.IndexOf(loads, loads.Max())] < displacements[0]
            ? Array.ConvertAll(displacements, value => -value)
            : displacements;

    /// <summary>Read at even steps of load, so that few points and many are judged alike.</summary>
    private static FittedLine? FirstRise(double[] loads, double[] displacements, double peak)
    {
        const int Steps = 60;
        List<(double X, double Y)> points = [];
        for (int step = 0; step <= Steps; step++)
        {
            double load = peak * double.Lerp(StiffFrom, StiffTo, (double)step / Steps);
            if (Array.FindIndex(loads, each => each >= load) is > 0 and int next)
            {
                double share = (load - loads[next - 1]) / (loads[next] - loads[next - 1]);
                points.Add((load, double.Lerp(displacements[next - 1], displacements[next], share)));
            }
        }

        return FittedLine.Through(points) is { Slope: not 0 } line ? line : null;
    }
}
