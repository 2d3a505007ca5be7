using System.Globalization;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace FemPlate.Benchmarks;

/// <summary>The operations and memory of each benchmark, noted by its set-up and shown as columns of the summary.</summary>
internal sealed class Workload : ManualConfig
{
    private static readonly Dictionary<string, (double Flops, double Bytes)> Noted = [];

    public Workload() => AddColumn(
        new Column("GFLOP", (work, _) => work.Flops / 1e9),
        new Column("GFLOP/s", (work, nanoseconds) => work.Flops / nanoseconds),
        new Column("Factor MB", (work, _) => work.Bytes / 1e6));

    public static void Note(string method, double flops, double bytes = 0, params object[] parameters) =>
        Noted[Key(method, parameters)] = (flops, bytes);

    private static string Key(string method, IEnumerable<object> parameters) => string.Join(' ', parameters.Prepend(method));

    private sealed class Column(string name, Func<(double Flops, double Bytes), double, double> value) : IColumn
    {
        public string Id => name;

        public string ColumnName => name;

        public string Legend => $"{name}, counting no operations on stored zeros";

        public bool AlwaysShow => true;

        public ColumnCategory Category => ColumnCategory.Custom;

        public int PriorityInCategory => 0;

        public bool IsNumeric => true;

        public UnitType UnitType => UnitType.Dimensionless;

        public bool IsAvailable(Summary summary) => summary.BenchmarksCases.Any(each => GetValue(summary, each) != "-");

        public bool IsDefault(Summary summary, BenchmarkCase benchmarkCase) => false;

        public string GetValue(Summary summary, BenchmarkCase benchmarkCase, SummaryStyle style) =>
            GetValue(summary, benchmarkCase);

        public string GetValue(Summary summary, BenchmarkCase benchmarkCase)
        {
            string key = Key(benchmarkCase.Descriptor.WorkloadMethod.Name, benchmarkCase.Parameters.Items.Select(p => p.Value));
            double mean = summary[benchmarkCase]?.ResultStatistics?.Mean ?? double.NaN;
            return value(Noted.GetValueOrDefault(key), mean) is double shown and > 0
                ? shown.ToString(shown < 10 ? "G3" : "F0", CultureInfo.InvariantCulture)
                : "-";
        }
    }
}
