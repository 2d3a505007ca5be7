using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace FemPlate.Studies;

/// <summary>Free constants that minimise the sum of ln(test / prediction) squared, the error that Annex D measures.</summary>
/// <param name="Constants">Their values.</param>
/// <param name="Converged">Whether the search came to rest.</param>
/// <param name="Undetermined">The indices of those that can change, alone or together, without changing a prediction.</param>
internal sealed record ConstantFit(double[] Constants, bool Converged, IReadOnlyList<int> Undetermined)
{
    // Stands for the logarithm of a prediction that does not exist, so that the step which led there is taken back.
    private const double OutsideDomain = 1e6;
    private const int MostIterations = 500;
    private const double Tolerance = 1e-7;
    private const double SingularCondition = 1e8;

    // A smaller part in a direction of no effect is the noise of numerical derivatives.
    private const double NoticeableShare = 1e-3;

    public static double LogPrediction(Observation observation, double[] constants) =>
        Math.Log(observation.Predict(constants)) is var log && double.IsFinite(log) ? log : OutsideDomain;

    public static ConstantFit Of(IReadOnlyList<Observation> sample, double[] start, Anchor anchor)
    {
        if (start.Length == 0)
        {
            return new ConstantFit(start, true, []);
        }

        // The search damps all constants alike, so it works on multiples of their starting values.
        var scale = Vector<double>.Build.DenseOfEnumerable(start.Select(value => value == 0 ? 1 : Math.Abs(value)));
        Vector<double> LogPredictions(Vector<double> scaled, Vector<double> _)
        {
            double[] constants = scaled.PointwiseMultiply(scale).ToArray();
            double[] anchored = anchor.Residuals(constants);
            return Vector<double>.Build.Dense(
                sample.Count + anchor.Count,
                i => i < sample.Count
                    ? LogPrediction(sample[i], constants)
                    : Math.Sqrt(sample.Count) * anchored[i - sample.Count]);
        }

        var logTests =
            Vector<double>.Build.Dense(
                sample.Count + anchor.Count, i => i < sample.Count ? Math.Log(sample[i].Test.Measured) : 0);
        var search = new LevenbergMarquardtMinimizer(
            gradientTolerance: Tolerance, stepTolerance: Tolerance, maximumIterations: MostIterations);

        // MathNet wants an abscissa for each observation, but the sample already holds the inputs.
        var minimum = search.FindMinimum(
            ObjectiveFunction.NonlinearModel(LogPredictions, observedX: logTests, observedY: logTests),
            Vector<double>.Build.DenseOfArray(start).PointwiseDivide(scale));
        return new ConstantFit(
            minimum.MinimizingPoint.PointwiseMultiply(scale).ToArray(),
            minimum.ReasonForExit is not (ExitCondition.ExceedIterations or ExitCondition.InvalidValues),
            WithoutEffect(minimum.ModelInfoAtMinimum.Hessian));
    }

    private static int[] WithoutEffect(Matrix<double> hessian)
    {
        // A constant that has no effect at all leaves a row of zeros.
        var scaled = hessian.MapIndexed(
            (i, j, value) => value / Math.Sqrt(hessian[i, i] * hessian[j, j]) is var cos && double.IsFinite(cos) ? cos : 0,
            Zeros.Include);
        var svd = scaled.Svd();
        var indices = Enumerable.Range(0, hessian.RowCount).ToList();
        var flat = indices.FindAll(direction => svd.S[direction] * SingularCondition <= svd.S[0]);
        return [.. indices.Where(i => flat.Exists(direction => Math.Abs(svd.VT[direction, i]) > NoticeableShare))];
    }
}
