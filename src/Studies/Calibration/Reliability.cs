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

    /// <summary>The resistance is taken as log-normal.</summary>
    /// <exception cref="ModelException">A column is missing, or a design has too few rows.</exception>
    public static Reliability Of(TestTable table, ReliabilityRequest request)
    {
        Check(request);
        var columns = request.Nominal
            .Select(pair => (Actual: table.Table.Require(pair.Actual), Nominal: table.Table.Require(pair.Nominal))).ToList();
        table.HoldsMoment = true;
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
        RequireResistance(table, rows[0].Test, request.Method);
        string[] inputs =
            [.. table.Table.Columns.Where(column => IsInput(table, column) || columns.Exists(pair => pair.Nominal == column))];
        List<Observation[]> samples = [.. rows.GroupBy(row => row.Predict([])).SelectMany(same => Split([.. same], inputs))];
        if (samples.Find(sample => sample.Length < FewestAnalyses) is { } few)
        {
            string[] scattered = Array.FindAll(
                inputs, column => 2 * rows.DistinctBy(row => row.Test.Row.Text(column)).Count() > rows.Length);
            throw new ModelException(
                "--nominal", $"the design of row {few[0].Test.Id} has {few.Length} of at least {FewestAnalyses} rows. "
                + "Write KEY=COLUMN for every key that scatters and that the method reads"
                + (scattered.Length > 0 ? $"; these still scatter: {string.Join(", ", scattered)}." : "."));
        }

        DesignReliability[] designs = [.. samples.Select(sample => OfDesign(sample, request))];
        return new(table, request, designs, leftOut)
        {
            Warnings =
            [
                .. SampleWarnings.OfAnalyses(rows.Select(row => (row.Test.Id, row.Test.Caveat))),
                .. StrayResults.Warnings(
                    samples.Select(sample => Array.ConvertAll(sample, row => (row.Test, row.Test.Measured)))),
                .. CalibrationWarnings.OfRange(table, rows, "rows"),
                .. Doubts(designs),
                .. leftOut.Count == 0
                    ? []
                    : new[] { $"{leftOut.Count} row(s) are left out. If they are the weakest, the indices are too high." },
            ],
        };
    }

    /// <summary>A size, a strength or a load. Imperfections and welding stresses scatter within a design.</summary>
    private static bool IsInput(TestTable table, string column) =>
        column.EndsWith("_mm", StringComparison.Ordinal) || column.EndsWith("_mpa", StringComparison.Ordinal)
            ? table.Table.Find(SweepFiles.FormatColumn) is null
            : ModelKeyRows.KeysOf(table.Table).Contains(column)
            && column.Split('.')[0] is not ("imperfection" or "residual_stress");

    /// <summary>
    /// Parts rows of one nominal resistance by each input that has but a few values, which the method does not read.
    /// </summary>
    private static IEnumerable<Observation[]> Split(Observation[] rows, string[] inputs)
    {
        string[] steady = Array.FindAll(
            inputs, column => rows.CountBy(row => row.Test.Row.Text(column)).All(value => value.Value >= FewestAnalyses));
        return rows.GroupBy(row => string.Join('\n', steady.Select(row.Test.Row.Text))).Select(design => design.ToArray());
    }

    private static void RequireResistance(TestTable table, TestRecord test, string method)
    {
        if (HandMethods.Find(table.Kind.Describe(table, test, out _)!.Model, method).Role == HandRole.Buckling)
        {
            throw new ModelException(
                "--method", $"{method} gives a critical load, which is no resistance. Name one that designs.");
        }
    }

    private static IEnumerable<string> Doubts(DesignReliability[] designs)
    {
        const double Far = 3;
        List<string> Of(Func<RatioStatistics, bool> test) =>
            [.. designs.Where(design => test(design.Ratios)).Select(design => design.Nominal.Id)];
        if (Of(ratios => ratios.Least == ratios.Greatest) is [_, ..] alike)
        {
            yield return $"All rows have one result in the design of {SampleWarnings.Some(alike)}, so only the model scatters.";
        }

        if (Of(ratios => ratios.Mean is < 1 / Far or > Far) is [_, ..] far)
        {
            yield return $"The analyses lie far from the nominal resistance in the design of {SampleWarnings.Some(far)}. "
                + "Check that --nominal pairs each key with its own column.";
        }
    }

    private static DesignReliability OfDesign(Observation[] rows, ReliabilityRequest request)
    {
        double nominal = rows[0].Predict([]);
        double[] ratios = Array.ConvertAll(rows, row => row.Test.Measured / nominal);
        double ofModel = Math.Log(1 + request.ModelCov * request.ModelCov);
        double mean = ratios.Average(Math.Log) + Math.Log(request.ModelMean) - ofModel / 2;
        double scale = ReliabilityRequest.Sensitivity * Math.Sqrt(ratios.Select(ratio => Math.Log(ratio)).Variance() + ofModel);
        double index = (mean + Math.Log(request.Gamma)) / scale;
        return scale > 0
            ? new(rows[0].Test, nominal, RatioStatistics.Of(ratios), index, Math.Exp(request.Target * scale - mean))
            : throw new ModelException(
                "--model-cov", $"nothing scatters in the design of {rows[0].Test.Id}. Give a value above 0.");
    }

    private static void Check(ReliabilityRequest request)
    {
        IReadOnlyList<ModelProblem> problems = new ProblemList()
            .Within("--gamma", request.Gamma, 0.1, 10)
            .Within("--model-mean", request.ModelMean, 0.1, 10)
            .Within("--model-cov", request.ModelCov, 0, 0.99)
            .Within("--target", request.Target, 1, 8)
            .AddIf(request.Nominal.DistinctBy(pair => pair.Actual)
                .Count() < request.Nominal.Count, "--nominal", $"give each key once.")
            .Found;
        if (problems.Count > 0)
        {
            throw new ModelException(problems);
        }
    }
}
