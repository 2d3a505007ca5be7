using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>One test beside one prediction of it, in the test's unit.</summary>
/// <param name="Test">The test.</param>
/// <param name="Predicted">Null if the method has no answer, for the <see cref="Reason"/> given.</param>
internal sealed record Comparison(TestRecord Test, double? Predicted)
{
    public string? Reason { get; init; }

    /// <summary>The slenderness that the method itself uses, if it has one.</summary>
    public double? Slenderness { get; init; }

    /// <summary>Each way in which the specimen lies outside the method's range. It counts in the statistics all the same.</summary>
    public IReadOnlyList<string> Flags { get; init; } = [];

    public double? Ratio => Test.Measured / Predicted;

    public static Comparison Of(HandMethod method, TestTable table, TestRecord test, Specimen specimen)
    {
        // Tests are held against the formula itself, whatever partial factors a sweep's model had.
        var result = method.Evaluate(specimen.Model with { Factors = new() });
        double? predicted = table.MeasuresPsi ? result.Psi : result.ResistanceKn;
        return new Comparison(test, predicted)
        {
            Reason = predicted is null ? result.Reason ?? "the method gives a load, not a stress ratio" : null,
            Slenderness = result.Slenderness,
            Flags = result.Flags,
        };
    }
}
