using FemPlate.Analytical;
using static System.FormattableString;

namespace FemPlate.Studies;

/// <summary>Reasons to distrust a calibration that its numbers alone would hide.</summary>
internal static class CalibrationWarnings
{
    // Cross-validation adds a few per cent of scatter to any model; more than this comes from the fit.
    private const double OverFitted = 1.15;
    private const double FewOutside = 0.1;

    public static IEnumerable<string> OfFit(
        ConstantFit fit, CalibratedTest[] tests, double? crossValidated, HashSet<string> unpredicted)
    {
        if (!fit.Converged)
        {
            yield return "The fit did not converge. Try other starting values.";
        }

        if (!fit.Determined)
        {
            yield return "The tests do not determine every constant: one has no effect, or two have the same effect.";
        }

        double scatter = AnnexD.Scatter(tests.Select(test => test.Ratio));
        if (fit.Constants.Length > 0 && crossValidated > OverFitted * scatter + 1e-6)
        {
            yield return Invariant(
                $"The formula is over-fitted: V_delta is {crossValidated:F3} on unseen tests, not {scatter:F3}.");
        }

        if (unpredicted.Count > 0)
        {
            yield return $"Fitted without them, the formula has no positive value for {string.Join(", ", unpredicted.Take(10))}.";
        }
    }

    public static IEnumerable<string> OfSample(Observation[] sample, CalibratedTest[] tests, double b)
    {
        int outside = sample.Count(observation => observation.OutsideRange);
        if (outside > FewOutside * sample.Length)
        {
            yield return $"{outside} of the {sample.Length} tests lie outside the method's range; validate lists why. A high "
                + "moment needs --interaction.";
        }

        if (b is < 0.1 or > 10)
        {
            yield return Invariant(
                $"b is {b:G3}. Check that the prediction has the unit of the tests: mm and MPa give N, not kN.");
        }

        // Annex D centres the distribution on b, whatever the mean error is.
        double meanError = tests.Average(test => test.Ratio) / b;
        if (meanError < 0.95)
        {
            yield return Invariant($"b follows the largest loads and lies {1 / meanError - 1:P0} above the mean ratio, ")
                + "which is unsafe for the others. Compare with --correction mean-ratio.";
        }
    }
}
