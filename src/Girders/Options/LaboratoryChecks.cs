using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>What scans, residual stresses, gauges and a history must satisfy before there is a mesh.</summary>
internal static class LaboratoryChecks
{
    public const int MostGauges = 200, MostTurns = 2000;
    private const int LongestName = 60;

    // A measured stress beyond this, in MPa, is in another unit.
    private const double LargestStress = 2000;

    private static readonly string[] OwnColumns =
    [
        "step", "load_kn", "displacement_mm", "web_deflection_mm", "reaction_kn", "plastic_strain", "membrane_strain",
        "iterations", "negative_pivots", "load_factor", "pass", "shoe_position_mm", "psi", "edge_strain_ratio",
    ];

    public static ProblemList Laboratory(this ProblemList problems, AnalysisOptions options)
    {
        for (int i = 0; i < options.Imperfections.Count; i++)
        {
            Scan(problems, OptionChecks.ImperfectionTable(options, i), options.Imperfections[i]);
        }

        HashSet<string> columns = new(OwnColumns, StringComparer.OrdinalIgnoreCase);
        for (int i = 0; i < options.Gauges.Count; i++)
        {
            Gauge(problems, ProblemList.Numbered("gauges", i), options.Gauges[i], columns);
        }

        return Stresses(problems, options.ResidualStress)
            .AddIf(options.Gauges.Count > MostGauges, "gauges", $"are more than the limit of {MostGauges}.")
            .AddIf(options.History.Count > MostTurns, "history", $"has more than the limit of {MostTurns} turning points.")
            .AddIf(options.History.Any(turn => !double.IsFinite(turn.Target)), "history", $"needs finite numbers.")
            .AddIf(
                options.EndsWithHistory && !options.History.Any(turn => turn.Target > 0),
                "analysis.after_history",
                $"needs a [[history]] with a load or a displacement above zero.")
            .AddIf(
                options.NeedsWhole && options.Symmetry == true,
                "mesh.symmetry",
                $"gauges and a history need the whole model. Remove this key.");
    }

    private static void Scan(ProblemList problems, string table, Imperfection shape)
    {
        string file = table + ".file";
        bool isMeasured = shape.Shape == ImperfectionShape.Measured;
        problems.AddIf(isMeasured != shape.Scan is not null, file, $"and a measured shape go together.");
        if (shape.Scan is { } scan)
        {
            problems
                .AddIf(scan.Points.Count < ScanPlacement.LeastPoints, file, $"needs at least {ScanPlacement.LeastPoints} points.")
                .AddIf(scan.Points.Any(point => !double.IsFinite(point.Length)), file, $"needs finite numbers.")
                .Length(table + ".smoothing", scan.Smoothing, 1);
        }
    }

    private static ProblemList Stresses(ProblemList problems, ResidualStress? stresses) => stresses is null ? problems : problems
        .Length("residual_stress.throat", stresses.Throat, 0.5)
        .AddIf(
            stresses.Pattern == StressPattern.Measured != stresses.Readings.Count > 0,
            MeasuredStresses.Key,
            $"and a measured pattern go together.")
        .AddIf(
            stresses.Readings.Any(reading => !(Math.Abs(reading.Stress) <= LargestStress) || !double.IsFinite(reading.Position)),
            MeasuredStresses.Key,
            $"has a stress beyond {LargestStress} MPa. Give the unit in the column's name.");

    private static void Gauge(ProblemList problems, string table, Gauge gauge, HashSet<string> columns)
    {
        static bool IsDirection(Xyz? vector) => vector is not { Length: not (> 0 and < double.PositiveInfinity) };
        bool isPlain = gauge.Name is [var first, ..] && char.IsLetterOrDigit(first) && gauge.Name.Length <= LongestName
            && gauge.Name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-' or '.' or ' ');
        string name = table + ".name";
        problems
            .AddIf(!isPlain, name, $"takes up to {LongestName} letters, digits, blanks and _-. after a letter or digit.")
            .AddIf(!gauge.Columns.All(columns.Add), name, $"curve.csv has a column {gauge.Name} already. Choose another name.")
            .Finite(table + ".at", gauge.At.Length)
            .Finite(table + ".relative_to", gauge.RelativeTo?.Length)
            .Within(table + ".angle", gauge.Angle, -360, 360, "degrees")
            .AddIf(!IsDirection(gauge.Direction), table + ".direction", $"needs a length above zero.")
            .AddIf(!IsDirection(gauge.Face), table + ".surface", $"needs a length above zero.")
            .AddIf(
                !gauge.ReadsStrain && gauge.Direction is null,
                table + ".direction",
                $"is missing. Give \"x\", \"y\" or \"z\", or \"-y\" for downwards.")
            .AddIf(!gauge.ReadsStrain && gauge.Angle != 0, table + ".angle", $"needs a strain or a rosette.")
            .AddIf(!gauge.ReadsStrain && gauge.Face is not null, table + ".surface", $"needs a strain or a rosette.")
            .AddIf(
                gauge.ReadsStrain && gauge.RelativeTo is not null,
                table + ".relative_to",
                $"needs a displacement or a rotation.");
    }
}
