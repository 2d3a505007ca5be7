using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>A test beside its prediction and the intermediate values that led to it.</summary>
internal sealed record CalibratedTest(TestRecord Test, double Predicted, IReadOnlyList<NamedValue> Intermediates)
{
    public double Ratio => Test.Measured / Predicted;

    public double? Intermediate(string name) => Intermediates.FirstOrDefault(value => value.Name == name)?.Value;
}

/// <summary>A subset of the tests. It has no <paramref name="AnnexD"/> if it is too small.</summary>
internal sealed record Subset(string Name, RatioStatistics Ratios, AnnexDResult? AnnexD);

/// <summary>How a model that is calibrated on tests suits analyses.</summary>
/// <param name="Rows">The analyses with their predictions.</param>
/// <param name="ModelFactor">A test over the analysis of the same structure, as the model links them: a geometric mean.</param>
/// <param name="Biases">Of the analyses.</param>
internal sealed record AnalysisFit(IReadOnlyList<CalibratedTest> Rows, double ModelFactor, IReadOnlyList<Bias> Biases)
{
    public RatioStatistics Ratios => RatioStatistics.Of(Rows.Select(row => row.Ratio));

    public static AnalysisFit Of(TestTable table, CalibratedTest[] analyses, CalibratedTest[] tests)
    {
        static double Level(CalibratedTest[] rows) => Math.Exp(rows.Average(row => Math.Log(row.Ratio)));
        return new(analyses, Level(tests) / Level(analyses), Bias.Of(table, analyses));
    }
}

/// <summary>A finished calibration.</summary>
internal sealed record CalibrationResult(TestTable Table, CalibrationRequest Request, AnnexDResult AnnexD)
{
    public required IReadOnlyList<CalibratedTest> Tests { get; init; }

    public required IReadOnlyList<LeftOut> LeftOut { get; init; }

    /// <summary>The fitted constants.</summary>
    public required IReadOnlyList<NamedValue> Constants { get; init; }

    /// <summary>V_delta when each test is predicted by a calibration on the other folds.</summary>
    public required double? CrossValidatedVDelta { get; init; }

    /// <summary>V_delta when each series is predicted by a calibration on the other series.</summary>
    public required double? UnseenSeriesVDelta { get; init; }

    /// <summary>Those calibrations.</summary>
    public required CrossValidation UnseenSeries { get; init; }

    /// <summary>Null if none were given.</summary>
    public required AnalysisFit? Analyses { get; init; }

    /// <summary>The models that it is compared with, itself first; empty if there are none.</summary>
    public IReadOnlyList<(string Name, CalibrationResult Result)> Candidates { get; init; } = [];

    /// <summary>Null if none were asked for, or with too few tests.</summary>
    public required Intervals? Intervals { get; init; }

    public required IReadOnlyList<Subset> Subsets { get; init; }

    public required IReadOnlyList<Bias> Biases { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public RatioStatistics Ratios => RatioStatistics.Of(Tests.Select(test => test.Ratio));
}
