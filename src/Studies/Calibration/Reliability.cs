using FemPlate.Analytical;
using FemPlate.Formats;
using MathNet.Numerics.Statistics;

namespace FemPlate.Studies;

/// <summary>Which design rule to try on a sample of structures as they may be built.</summary>
/// <param name="Method">The id of a hand method.</param>
/// <param name="Gamma">Its partial factor.</param>
/// <param name="Nominal">Each column that scatters, with the column of its nominal value.</param>
internal sealed record ReliabilityRequest(string Method, double Gamma, IReadOnlyList<(string Actual, string Nominal)> Nominal)
{
    /// <summary>
    /// EN 1990, C7 and table B2: the resistance's share of the reliability index, and that of 50 years in class RC2.
    /// </summary>
    public const double Sensitivity = 0.8, UsualTarget = 3.8;

    /// <summary>The mean of test over analysis.</summary>
    public required double ModelMean { get; init; }

    /// <summary>Its coefficient of variation.</summary>
    public required double ModelCov { get; init; }

    public double Target { get; init; } = UsualTarget;

    public RowSelection Rows { get; init; } = new();
}

/// <summary>One nominal structure with the analyses of its scatter.</summary>
/// <param name="Nominal">Its first row, with the nominal values.</param>
/// <param name="NominalKn">The method's resistance at those.</param>
/// <param name="Ratios">Of the analyses over that.</param>
/// <param name="Index">The reliability index that the partial factor achieves.</param>
/// <param name="NeededGamma">The partial factor that would achieve the target.</param>
internal sealed record DesignReliability(
    TestRecord Nominal, double NominalKn, RatioStatistics Ratios, double Index, double NeededGamma);

/// <summary>The reliability of a design rule over a range of structures.</summary>
internal sealed record Reliability(
    TestTable Table, ReliabilityRequest Request, IReadOnlyList<DesignReliability> Designs, IReadOnlyList<LeftOut> LeftOut)
{
    private const int FewestAnalyses = 5;

    public required IReadOnlyList<string> Warnings { get; init; }

    public double MeanIndex => Designs.Average(design => design.Index);

    public double LeastIndex => Designs.Min(design => design.Index);

    /// <summary>The resistance is taken as log-normal. Rows with one nominal resistance are one design.</summary>
    /// <exception cref="ModelException">A column is missing, or a design has too few rows.</exception>
    public static Reliability Of(TestTable table, ReliabilityRequest request)
    {
        Check(request);
        var columns = request.Nominal
            .Select(pair => (Actual: table.Table.Require(pair.Actual), Nominal: table.Table.Require(pair.Nominal))).ToList();
        FromTest<Observation> predictor = Predictors.For(table, new() { Method = request.Method });
        Observation? AtNominal(TestRecord test, out string reason)
        {
            TableRow row = columns.Aggregate(test.Row, (own, pair) => own.With(
                pair.Actual,
                own.Number(pair.Nominal) is null
                    ? throw own.Error(pair.Nominal, "is empty. Give the nominal value.")
                    : own.Written(pair.Nominal)));
            return predictor(test with { Row = row }, out reason);
        }

        List<LeftOut> leftOut = [];
        Observation[] rows = [.. table.Prepare<Observation>(request.Rows, leftOut, AtNominal).Select(each => each.Value)];
        return new(
            table,
            request,
            [.. rows.GroupBy(row => row.Predict([]), row => row.Test).Select(own => OfDesign(own, request))],
            leftOut)
        {
            Warnings =
            [
                .. SampleWarnings.OfAnalyses(rows.Select(row => (row.Test.Id, row.Test.Caveat))),
                .. leftOut.Count == 0
                    ? []
                    : new[] { $"{leftOut.Count} row(s) are left out. If they are the weakest, the indices are too high." },
            ],
        };
    }

    private static DesignReliability OfDesign(IGrouping<double, TestRecord> rows, ReliabilityRequest request)
    {
        double[] ratios = [.. rows.Select(row => row.Measured / rows.Key)];
        if (ratios.Length < FewestAnalyses)
        {
            throw new ModelException(
                "--nominal", $"the design of {rows.First().Id} has {ratios.Length} of at least {FewestAnalyses} rows. "
                + "Name the nominal value of every column that scatters and that the method reads.");
        }

        double ofModel = Math.Log(1 + request.ModelCov * request.ModelCov);
        double mean = ratios.Average(Math.Log) + Math.Log(request.ModelMean) - ofModel / 2;
        double scale = ReliabilityRequest.Sensitivity * Math.Sqrt(ratios.Select(ratio => Math.Log(ratio)).Variance() + ofModel);
        return scale > 0
            ? new(rows.First(), rows.Key, RatioStatistics.Of(ratios), (mean
                + Math.Log(request.Gamma)) / scale, Math.Exp(request.Target * scale - mean))
            : throw new ModelException(
                "--model-cov", $"nothing scatters in the design of {rows.First().Id}. Give a value above 0.");
    }

    private static void Check(ReliabilityRequest request)
    {
        IReadOnlyList<ModelProblem> problems = new ProblemList()
            .Within("--gamma", request.Gamma, 0.1, 10)
            .Within("--model-mean", request.ModelMean, 0.1, 10)
            .Within("--model-cov", request.ModelCov, 0, 0.99)
            .Within("--target", request.Target, 1, 8)
            .Found;
        if (problems.Count > 0)
        {
            throw new ModelException(problems);
        }
    }
}
