using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Reports;

/// <summary>The sections of a report that show how far its load can be trusted.</summary>
internal static class TrustSections
{
    public static string Percent(double share) => Digits.Significant(100 * share, 2) + " %";

    public static HtmlPage DesignResistance(this HtmlPage page, CollapseResult result, PartialFactors factors)
    {
        var scale = LoadScale.Of(result);
        return result is not { DesignLoadFactor: { } design, PeakLoadFactor: { } peak } ? page : page.Paragraph(
            $"Design resistance: R / (γFE γM1) = {scale.Short(peak)} / ({Digits.Short(factors.GammaFE)} × "
            + $"{Digits.Short(factors.GammaM1)}) = {scale.Full(design)}. The assumptions mark which rules are from memory.");
    }

    public static HtmlPage Imperfections(this HtmlPage page, CollapseResult result)
    {
        if (result.Imperfections.Count == 0)
        {
            return page;
        }

        static string Cell(TrialLoad? load) =>
            load is { } found ? (found.IsLowerBound ? "> " : "") + Digits.Significant(found.Factor) : "";
        string unit = result.ByFactor ? "factor" : "kN";
        return page.Heading("Imperfections tried")
            .Paragraph(result.ByDifferences
                ? "Both signs were analysed, and the lower load is reported."
                : "All were ranked on a coarse mesh, whose loads are a few per cent off; the weakest went on to the full mesh. "
                    + "A path marked > was given up there. Mirror images are left out, as they give the same load.")
            .Table(
                ["Imperfection", $"Coarse mesh, {unit}", $"Full mesh, {unit}", "Verdict"],
                result.Imperfections.Select(trial =>
                    new[] { trial.Name, Cell(trial.Coarse), Cell(trial.Full), trial.Governs ? "governs" : "" }));
    }

    public static HtmlPage Convergence(this HtmlPage page, Convergence? found, LoadScale scale)
    {
        if (found is null)
        {
            return page;
        }

        IReadOnlyList<MeshLevel> levels = found.Levels;
        double[] sizes = [.. levels.Select(level => 1 / level.Refine)];
        double[] loads = [.. levels.Select(level => level.Factor)];
        var chart = new Chart("Element size over that of the default mesh", scale.Title)
            .Line("Meshes solved", sizes, loads, dots: true)
            .Guide("", [0, sizes[^1]], [found.Extrapolated, loads[^1]])
            .Points($"Extrapolated, {scale.Short(found.Extrapolated)}", [0], [found.Extrapolated], 4.5);
        chart.LegendOutside();
        return page.Heading("Mesh convergence")
            .Figures(new Figure(
                chart.ToSvg(1100, 340),
                $"The load on each mesh. That of the finest is reported, with an estimated error of {Percent(found.Error)}."))
            .Table(
                ["mesh.refine", "Elements", scale.Title, "Above the extrapolated load"],
                levels.Select(level => new[]
                {
                    Digits.Significant(level.Refine, 3), Digits.Whole(level.Elements), Digits.Significant(level.Factor, 5),
                    Digits.Fixed(100 * (level.Factor / found.Extrapolated - 1), 2) + " %",
                }));
    }
}
