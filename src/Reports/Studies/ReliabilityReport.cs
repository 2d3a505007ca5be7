using FemPlate.Studies;

namespace FemPlate.Reports;

/// <summary>The reliability that a partial factor achieves.</summary>
internal static class ReliabilityReport
{
    public static string Title(Reliability result) =>
        $"Reliability of {result.Request.Method} with a partial factor of {Digits.Short(result.Request.Gamma)}";

    public static string Outcome(Reliability result) =>
        $"beta is {Digits.Fixed(result.MeanIndex, 2)} on average and {Digits.Fixed(result.LeastIndex, 2)} at the least; "
        + $"{result.Designs.Count(design => design.Index < result.Request.Target)} of {result.Designs.Count} designs are below "
        + $"{Digits.Short(result.Request.Target)}.";

    public static TextTable Designs(Reliability result) => new(
        ["Design of row", "Nominal, kN", "n", "Mean", "CoV", "beta", "Factor needed"],
        [.. result.Designs.Select(design => (string[])
        [
            design.Nominal.Id, Digits.Significant(design.NominalKn), .. StudyTables.Cells(design.Ratios),
            Digits.Fixed(design.Index, 2), Digits.Fixed(design.NeededGamma, 2),
        ])]);

    public static string Create(Reliability result)
    {
        ReliabilityRequest request = result.Request;
        double[] numbers = [.. result.Designs.Select((_, k) => k + 1.0)];
        Chart chart = new Chart("Design, in the order of the table", "Reliability index")
            .Points("", numbers, [.. result.Designs.Select(design => design.Index)])
            .Guide("target", [1, numbers[^1]], [request.Target, request.Target]);
        return new HtmlPage(Title(result), result.Table.Table.Source)
            .Paragraph(Outcome(result))
            .Warnings(result.Warnings)
            .Figures(new Figure(chart.ToSvg(1100, 340), "The index of each design."))
            .Table(Designs(result))
            .Paragraph("Mean and CoV are of the analyses over the nominal resistance. A test is taken as "
                + $"{Digits.Short(request.ModelMean)} times its analysis, with a CoV of {Digits.Short(request.ModelCov)}. "
                + $"The resistance is log-normal, with a sensitivity factor of {Digits.Short(ReliabilityRequest.Sensitivity)}.")
            .LeftOutRows(result.LeftOut)
            .ToString();
    }
}
