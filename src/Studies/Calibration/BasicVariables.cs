using System.Globalization;
using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>V_rt from the scatter of the basic variables, by the linearisation of EN 1990 eq. D.16b.</summary>
internal static class BasicVariables
{
    private const double Step = 1e-4;

    /// <summary>The root mean square over the tests, since the formula's sensitivities differ from test to test.</summary>
    public static double VRt(
        IReadOnlyList<Observation> sample,
        FromTest<Observation> predictor,
        double[] constants,
        IReadOnlyList<NamedValue> variations) =>
        Math.Sqrt(variations.Sum(variation =>
        {
            if (variation.Value is not (> 0 and < 1))
            {
                throw new ModelException("--variation", $"give {variation.Name} a coefficient between 0 and 1, such as 0.07.");
            }

            double meanSquare = sample.Average(
                observation => Math.Pow(Elasticity(observation, variation.Name, predictor, constants), 2));
            return meanSquare > 0
                ? meanSquare * variation.Value * variation.Value
                : throw new ModelException("--variation", $"the prediction does not depend on {variation.Name}. Remove it.");
        }));

    /// <summary>The relative change of the prediction per relative change of the column.</summary>
    private static double Elasticity(Observation observation, string name, FromTest<Observation> predictor, double[] constants)
    {
        var row = observation.Test.Row;
        string column = row.Table.Require(name);
        if (row.Number(column) is not { } value)
        {
            return 0;
        }

        // In joined tables a row of a sweep holds the quantity under both its names.
        string text = (value * (1 - Step)).ToString("E15", CultureInfo.InvariantCulture);
        var changed = row.With(column, text);
        if (JoinedTables.KeyFor(row, column) is { } key && row.Text(key) == row.Text(column))
        {
            changed = changed.With(key, text);
        }

        double predicted = predictor(observation.Test with { Row = changed }, out _)?.Predict(constants) ?? double.NaN;
        return Math.Log(predicted / observation.Predict(constants)) / Math.Log(1 - Step);
    }
}
