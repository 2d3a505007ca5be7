using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>What to calibrate and how. Exactly one of <see cref="Method"/> and <see cref="Formula"/> is given.</summary>
internal sealed record CalibrationRequest
{
    public const int DefaultFolds = 10;
    public const int DefaultResamples = 1000;
    public const int DefaultSeed = 1;

    public string? Method { get; init; }

    public string? Formula { get; init; }

    /// <summary>The formula's free constants with their starting values.</summary>
    public IReadOnlyList<NamedValue> Constants { get; init; } = [];

    /// <summary>Columns with their coefficients of variation in production. If any are given, V_rt follows from them.</summary>
    public IReadOnlyList<NamedValue> Variations { get; init; } = [];

    public RowSelection Rows { get; init; } = new();

    /// <summary>The sources of the joined tables that hold analyses, and not tests.</summary>
    public IReadOnlyList<string> Analyses { get; init; } = [];

    /// <summary>In the fit, the weight of all analyses together over that of all tests together.</summary>
    public double AnalysisWeight { get; init; } = 1;

    /// <summary>A column or an expression whose values divide the tests into subsets.</summary>
    public string? GroupBy { get; init; }

    public AnnexDOptions AnnexD { get; init; } = new();

    public int Folds { get; init; } = DefaultFolds;

    /// <summary>The number of bootstrap resamples; zero for none.</summary>
    public int Resamples { get; init; } = DefaultResamples;

    public int Seed { get; init; } = DefaultSeed;

    public bool IsAnalysis(TestRecord row) => Analyses.Count > 0 && Analyses.Contains(row.Row.Text(JoinedTables.SourceColumn));

    public static string NameOf(MeanCorrection rule) => rule == MeanCorrection.MeanRatio ? "mean-ratio" : "least-squares";
}

internal sealed record NamedValue(string Name, double Value);
