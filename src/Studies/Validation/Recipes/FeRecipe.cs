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

    public static FeRecipe? For(TestKind kind) => Array.Find(All, recipe => recipe.Kind == kind.Name);

    /// <summary>Why a test has no analysis, or null if it has one.</summary>
    public virtual string? Gap(Specimen specimen) => null;

    /// <summary>The analysis of a test that has no <see cref="Gap"/>.</summary>
    public abstract FeCase Build(TestRecord test, Specimen specimen);

    /// <summary>The figure of the run's summary that stands for the table's test column; null if it was not reached.</summary>
    public virtual double? Predicted(TestTable table, CaseResult result) =>
        result.Number(table.MeasuresPsi ? "psi_max" : "ultimate_load_kn");
}
