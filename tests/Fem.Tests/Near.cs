namespace FemPlate.Fem.Tests;

internal static class Near
{
    /// <summary>Asserts agreement within a fraction of the expected value.</summary>
    public static void Equal(double expected, double actual, double fraction) => Assert.True(
        Math.Abs(actual - expected) <= fraction * Math.Abs(expected),
        $"Expected {expected:g6} within {fraction:g2}, but found {actual:g6} ({actual / expected - 1:g3}).");
}
