using FemPlate.Analytical;
using FemPlate.Studies;

namespace FemPlate.Reports;

/// <summary>A first look at a sweep. The table of results holds the rest.</summary>
internal static class SweepReport
{
    private const int MostPlots = 12, MostPoints = 2000, MostGroups = 6, MostFaults = 200;

    public static string Create(SweepResult result)
    {
        var page = new HtmlPage($"Sweep: {result.Study.Name}", $"{SweepFiles.TableFile} holds every case with all its values.")
            .Facts(
            [
                new("Cases", Digits.Whole(result.Rows.Count)),
                .. result.Statuses.Select(status => new Fact($"Status: {status.Key}", Digits.Whole(status.Value))),
                new("Analysis time", Digits.Fixed(result.Seconds, 1) + " s", "summed over the cases"),
            ]);
        page.Warnings(result.Warnings);
        page.ShearLagCurves(result.Rows);
        Plots(page, result);
        if (result.Statistics.Count > 0)
        {
            page.Heading("Finite elements over hand methods")
                .Paragraph("A ratio above 1 is safe. Each method is taken without partial factors, and with its rule for "
                    + "the moment if it has one. Cases outside a method's range count.")
                .Table(Methods(result));
        }

        if (result.Faulty is [_, ..] faulty)
        {
            page.Heading("Cases that failed or stopped short").Table(
                ["Case", "Status", "Reason"],
                faulty.Take(MostFaults).Select(row => new[] { Digits.Whole(row.Number), row.Result.Status, row.Result.Reason }));
            page.Paragraph(faulty.Count > MostFaults ? $"These are the first {MostFaults} of {faulty.Count}." : "");
        }

        return page.ToString();
    }

    public static TextTable Methods(SweepResult result) => new(
        ["FE over", "n", "Mean", "CoV", "Min", "Max"],
        [.. result.Statistics.Select(method => (string[])[method.Id, .. StudyTables.CellsWithRange(method.Ratios)])]);

    private static void Plots(HtmlPage page, SweepResult result)
    {
        // Taken at random, since every n-th case of a grid would miss whole levels.
        SweepRow[] rows = [.. result.Rows];
        new Random(1).Shuffle(rows);
        rows = [.. rows.Take(MostPoints).OrderBy(row => row.Number)];
        var variables = result.Study.Variables.Select((variable, i) => (
            variable.Name, Place: i, Levels: rows.Select(row => Variable.Cell(row.Case.Values[i])).Distinct().Count())).ToList();
        foreach (var (title, value) in result.Study.IsOfDeck ? OfDecks(rows) : Quantities(rows))
        {
            List<Figure> figures = [];
            foreach (var (name, place, _) in variables.Where(variable => variable.Levels > 1))
            {
                var by = variables.Find(other => other.Place != place && other.Levels is > 1 and <= MostGroups);
                PlotPoint[] points = [.. rows
                    .Select(row => new PlotPoint(
                        by.Name is null ? "" : $"{by.Name} = {Variable.Cell(row.Case.Values[by.Place])}",
                        Formats.CellNumber.Parse(Variable.Cell(row.Case.Values[place])) ?? double.NaN,
                        value(row) ?? double.NaN))
                    .Where(point => double.IsFinite(point.X + point.Y))];
                if (points.Length > 0 && figures.Count < MostPlots)
                {
                    figures.Add(new Figure(ScatterPlots.FromZero(name, title, points), $"{points.Length} cases."));
                }
            }

            if (figures.Count > 0)
            {
                page.Heading(title).Figures(figures);
            }
        }
    }

    /// <summary>Each answer that differs from case to case.</summary>
    private static IEnumerable<(string Title, Func<SweepRow, double?> Value)> OfDecks(SweepRow[] rows) =>
        from answer in new (string Title, string Field)[]
        {
            ("Peak load factor", "peak_load_factor"), ("Peak reaction", "peak_reaction"),
            ("Buckling factor", "critical_load_factor"),
            ("Lowest frequency", "lowest_frequency"), ("Largest displacement", "max_displacement"),
        }
        where rows.DistinctBy(row => row.Result.Number(answer.Field)).Count() > 1
        select (answer.Title, (Func<SweepRow, double?>)(row => row.Result.Number(answer.Field)));

    /// <summary>The analysis's load and its ratio to the first hand method; without analyses, that method's load.</summary>
    private static IEnumerable<(string Title, Func<SweepRow, double?> Value)> Quantities(SweepRow[] rows)
    {
        bool reversible = rows.Any(row => row.Result.Number("reversible_load_kn") is not null);
        double? Load(SweepRow row) => reversible ? row.Result.Number("reversible_load_kn") : row.ResistanceKn;
        string? id = rows.SelectMany(row => row.Hand)
            .FirstOrDefault(hand => hand.Role == (reversible ? HandRole.Serviceability : HandRole.Resistance))?.Id;
        HandLoad? Hand(SweepRow row) => row.Hand.FirstOrDefault(hand => hand.Id == id);
        if (rows.Any(row => Hand(row)?.LoadFactor is not null))
        {
            // A whole girder may have no vertical load, but it always has a load factor.
            double? Ratio(SweepRow row) => Hand(row) is { } hand ? row.FeOver(hand) : null;
            return rows.Any(row => row.PeakFactor is not null)
                ? [("Peak load factor", row => row.PeakFactor), ($"FE over {id}", Ratio)]
                : [($"{id}, load factor", row => Hand(row)?.LoadFactor)];
        }

        return rows.Any(row => Load(row) is not null)
            ?
            [
                ((reversible ? "Reversible" : "Ultimate") + " load, kN", Load),
                ($"FE over {id}", row => Load(row) / Hand(row)?.ComparableKn),
            ]
            : [($"{id}, kN", row => Hand(row)?.Kn)];
    }
}
