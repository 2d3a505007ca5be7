namespace FemPlate.Analytical;

/// <summary>One-dimensional searches. They are here so that a run of the hand methods loads no numerical library.</summary>
internal static class Search
{
    private const int Halvings = 52;

    /// <summary>The largest value up to a limit for which a condition holds, given that it holds below and fails above.</summary>
    /// <returns>Zero if it fails even there.</returns>
    public static double Largest(double limit, Func<double, bool> holds)
    {
        if (!holds(0))
        {
            return 0;
        }

        if (holds(limit))
        {
            return limit;
        }

        double low = 0, high = limit;
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = holds(middle) ? (middle, high) : (low, middle);
        }

        return low;
    }

    /// <summary>Where a function with a single valley is least between zero and a limit. The limit itself is not tried.</summary>
    public static double Valley(double limit, Func<double, double> function) =>
        Largest(limit * (1 - 1e-6), x => x == 0 || function(x + limit * 1e-8) < function(x));
}
