using FemPlate.Girders;

namespace FemPlate.Studies;

/// <summary>How the tests of one kind become finite-element models. A new kind is a file here and a line in the list.</summary>
internal abstract class FeRecipe
{
    private static readonly FeRecipe[] All =
    [
        new PatchRecipe(),
        new ShearRecipe(),
        new PlateRecipe(),
        new LaunchRecipe(),
        new BoxRecipe(),
    ];

    /// <summary>The name of the <see cref="TestKind"/>.</summary>
    public abstract string Kind { get; }

    /// <summary>What is assumed where a row is silent, in sentences for the report.</summary>
    public abstract string Assumptions { get; }

    public static IReadOnlyList<string> Kinds => [.. All.Select(recipe => recipe.Kind)];

    /// <summary>A specimen has one shape, not the worst of several.</summary>
    protected static AnalysisOptions FirstMode => new() { Imperfections = [new Imperfection { Mode = 1 }] };

    public static FeRecipe? For(TestKind kind) => Array.Find(All, recipe => recipe.Kind == kind.Name);

    /// <summary>Why a test has no analysis, or null if it has one.</summary>
    public virtual string? Gap(Specimen specimen) => null;

    /// <summary>The analysis of a test that has no <see cref="Gap"/>.</summary>
    /// <exception cref="Analytical.ModelException">A cell that only the analysis reads is faulty.</exception>
    public FeCase Build(TestRecord test, Specimen specimen)
    {
        var row = new SpecimenRow(test.Row);
        var built = Build(test, specimen, row);
        var options = built.Options;
        if (row.OptionalNonNegative("imperfection_mm") is { } amplitude)
        {
            // The recipe keeps the say on the direction.
            var shape = options.Imperfections[0];
            shape = shape with { Amplitude = double.CopySign(amplitude, shape.Amplitude ?? 1) };
            options = options with { Imperfections = [shape] };
        }

        if (row.Flag("welded") is { } welded)
        {
            options = options with { ResidualStress = welded ? new ResidualStress() : null };
        }

        row.Faults.ThrowIfAny();
        return built with { Options = options };
    }

    /// <summary>The analysis with the kind's own imperfection, of one shape, and its own welding stresses.</summary>
    protected abstract FeCase Build(TestRecord test, Specimen specimen, SpecimenRow row);
}
