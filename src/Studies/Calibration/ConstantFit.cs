using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace FemPlate.Studies;

/// <summary>Free constants that minimise the sum of ln(test / prediction) squared, the error that Annex D measures.</summary>
/// <param name="Constants">Their values.</param>
/// <param name="Converged">Whether the search came to rest.</param>
/// <param name="Determined">False if some change of the constants leaves every prediction as it is.</param>
internal sealed record ConstantFit(double[] Constants, bool Converged, bool Determined)
{
    // Stands for the logarithm of a prediction that does not exist, so that the step which led there is taken back.
    private const double OutsideDomain = 1e6;
    private const int MostIterations = 500;
    private const double Tolerance = 1e-7;
    private const double SingularCondition = 1e8;

    public static ConstantFit Of(IReadOnlyList<Observation> sample, double[] start)
    {
        if (start.Length == 0)
        {
            return new ConstantFit(start, true, true);
        }

        // The search damps all constants alike, so it works on multiples of their starting values.
        var scale = Vector<double>.Build.DenseOfEnumerable(start.Select(value => value == 0 ? 1 : Math.Abs(value)));
        Vector<double> LogPredictions(Vector<double> scaled, Vector<double> _)
        {
            double[] constants = scaled.PointwiseMultiply(scale).ToArray();
            return Vector<double>.Build.Dense(
                sample.Count,
                i => Math.Log(sample[i].Predict(constants)) is var log && double.IsFinite(log) ? log : OutsideDomain);
        }

        var logTests = Vector<double>.Build.Dense(sample.Count, i => Math.Log(sample[i].Test.Measured));
        var search = new LevenbergMarquardtMinimizer(
            gradientTolerance: Tolerance, stepTolerance: Tolerance, maximumIterations: MostIterations);

        // MathNet wants an abscissa for each observation, but the sample already holds the inputs.
        var minimum = search.FindMinimum(
            ObjectiveFunction.NonlinearModel(LogPredictions, observedX: logTests, observedY: logTests),
            Vector<double>.Build.DenseOfArray(start).PointwiseDivide(scale));
        return new ConstantFit(
            minimum.MinimizingPoint.PointwiseMultiply(scale).ToArray(),
            minimum.ReasonForExit is not (ExitCondition.ExceedIterations or ExitCondition.InvalidValues),
            IsRegular(minimum.ModelInfoAtMinimum.Hessian));
    }

    private static bool IsRegular(Matrix<double> hessian)
    {
        var scaled = hessian.MapIndexed((i, j, value) => value / Math.Sqrt(hessian[i, i] * hessian[j, j]), Zeros.Include);
        return scaled.Enumerate().All(double.IsFinite) && scaled.ConditionNumber() < SingularCondition;
    }
}
