using MathNet.Numerics.LinearAlgebra;

namespace FemPlate.Studies;

/// <summary>
/// What analyses add to a fit on tests. Their errors count about their own mean, the model factor, so they give the formula its
/// shape and leave its level to the tests.
/// </summary>
/// <param name="Count">The number of residuals.</param>
/// <param name="Residuals">
/// For some constants. The sum of their squares stands beside the mean of the tests' squared errors.
/// </param>
internal sealed record Anchor(int Count, Func<double[], double[]> Residuals)
{
    public static Anchor None { get; } = new(0, _ => []);

    /// <param name="analyses">With their predictions.</param>
    /// <param name="weight">That of all of them together, over that of all tests together.</param>
    public static Anchor Of(IReadOnlyList<Observation> analyses, double weight)
    {
        double each = Math.Sqrt(weight / analyses.Count);
        return analyses.Count == 0 || weight == 0 ? None : new(analyses.Count, constants =>
        {
            double[] errors =
                [.. analyses.Select(one => ConstantFit.LogPrediction(one, constants) - Math.Log(one.Test.Measured))];
            double mean = errors.Average();
            return Array.ConvertAll(errors, error => each * (error - mean));
        });
    }

    /// <summary>
    /// With one residual for each constant, and the same minimum near some constants. A bootstrap then stays quick.
    /// </summary>
    public Anchor Near(double[] constants)
    {
        const double Step = 1e-6;
        if (Count <= constants.Length || constants.Length == 0)
        {
            return this;
        }

        var vectors = Vector<double>.Build;
        Vector<double> centre = vectors.DenseOfArray(constants);
        Vector<double> there = vectors.DenseOfArray(Residuals(constants));
        Vector<double> Rate(int k)
        {
            double[] moved = [.. constants];
            double step = Step * (constants[k] == 0 ? 1 : Math.Abs(constants[k]));
            moved[k] += step;
            return (vectors.DenseOfArray(Residuals(moved)) - there) / step;
        }

        var factors = Matrix<double>.Build.DenseOfColumnVectors(constants.Select((_, k) => Rate(k))).QR();
        Vector<double> offset = factors.Q.TransposeThisAndMultiply(there);
        return new(constants.Length, other => [.. offset + factors.R * (vectors.DenseOfArray(other) - centre)]);
    }
}
