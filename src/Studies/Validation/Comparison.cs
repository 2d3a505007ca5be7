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

    /// <summary>Each way in which the specimen lies outside the method's range. The test still counts.</summary>
    public IReadOnlyList<string> Flags { get; init; } = [];

    /// <summary>Set if the prediction comes from an analysis that showed no clear failure.</summary>
    public FailureCaveat? Caveat { get; init; }

    public double? Ratio => Test.Measured / Predicted;

    public static Comparison Of(HandMethod method, TestTable table, TestRecord test, Specimen specimen)
    {
        // Tests are held against the formula itself, whatever partial factors a sweep's model had.
        var model = specimen.Model with { Factors = new() };
        var result =
            method.Evaluate(table is { WithInteraction: true, HoldsMoment: false } ? InProportion(model, test.Measured) : model);
        var (predicted, otherwise) = table switch
        {
            { MeasuresPsi: true } => (result.Psi, "the method gives a load, not a stress ratio"),
            { WithInteraction: false } => (result.ResistanceKn, ""),
            _ when result.WithInteractionKn <= 0 => (null, "by the interaction rule the moment leaves no resistance"),
            _ => (result.WithInteractionKn, "the method has no interaction rule for this case"),
        };
        return new Comparison(test, predicted)
        {
            Reason = predicted is null ? result.Reason ?? otherwise : null,
            Slenderness = result.Slenderness,
            Flags = result.Flags,
        };
    }

    /// <summary>
    /// Trades a constant moment for the span that gives it at the test's load, so that moment and load rise together. With
    /// the moment held, the ratio would have no bound as a test nears pure bending.
    /// </summary>
    public static StructuralModel InProportion(StructuralModel model, double loadKn) =>
        model is PatchGirder { Load: { Case: PatchCase.Patch, Moment: > 0 } load } girder
            ? girder with
            {
                Span = (girder.Span ?? girder.PanelLength) + 4e3 * load.Moment / loadKn,
                Load = load with { Moment = 0 },
            }
            : model;
}
