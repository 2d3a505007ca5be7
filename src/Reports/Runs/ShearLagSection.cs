using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Reports;

/// <summary>
/// The compression flange of a box: its effective width, its strength beside the hand methods', and its stresses.
/// </summary>
internal static class ShearLagSection
{
    public static HtmlPage ShearLag(this HtmlPage page, CollapseResult result, ShearLag lag, IReadOnlyList<HandResult> hand)
    {
        string mode = lag.GoverningMode(result) is { } name
            ? $"The governing mode is {name}."
            : "The analysis ended before the flange reached a limit.";
        string sway = lag.Tripping is { } first
            ? $" Stiffener {first.Stiffener} of {lag.Box.Stiffeners!.Count} was the first to sway by a twentieth of its "
                + $"depth, at {Digits.Significant(first.LoadKn)} kN."
            : "";
        return page.Heading("Shear lag")
            .Paragraph($"{mode}{sway} Psi is the {lag.Side} flange's force over its squash load, at "
                + $"x = {Digits.Fixed(lag.Box.Region.Section, 0)} mm, where the moment compresses it most.")
            .Figures(
                new Figure(Strength(lag), "Psi against the mean shortening of the flange's edge, with the bounds that are near."),
                new Figure(
                    Profiles(lag), "The plate's membrane stress across the flange, beside the section of the largest moment."),
                new Figure(Width(lag),
                    "The elastic effective width of the perfect flange: its mean stress over the stress at its edge."))
            .Table(
                ["Source", "Psi", "Analysis over source"],
                [
                    ["This analysis", Digits.Fixed(result.PsiMax, 3), ""],
                    .. hand.Where(method => method.Psi is not null).Select(method =>
                        new[] { method.Id, Digits.Fixed(method.Psi, 3), Digits.Fixed(result.PsiMax / method.Psi, 2) }),
                ]);
    }

    private static string Strength(ShearLag lag)
    {
        var chart = new Chart("Edge strain over yield strain", "Psi")
            .Line("", [.. lag.States.Select(state => state.EdgeStrain)], [.. lag.States.Select(state => state.Psi)], dots: true);
        (string Name, double Psi)[] bounds =
            [("Web shear", lag.Box.WebShearBound()), ("Edge shear", lag.Box.EdgeShearBound()), ("Squash", 1)];
        chart.Y.Maximum = 1.1 * Math.Max(lag.PsiMax, bounds.Min(bound => bound.Psi));
        chart.X.MinimumPadding = chart.Y.MinimumPadding = 0;
        foreach (var level in bounds.GroupBy(bound => Digits.Fixed(bound.Psi, 3)))
        {
            chart.Level($"{string.Join(", ", level.Select(bound => bound.Name))}: {level.Key}", level.First().Psi);
        }

        return chart.ToSvg();
    }

    private static string Profiles(ShearLag lag)
    {
        var chart = new Chart("Distance from the first web, mm", "Compressive stress over yield stress");
        chart.LegendOutside();
        double[] shares = [0.3, 0.6, 0.85, 1];
        var rising =
            shares.Select(share => lag.States.FirstOrDefault(state => state.Psi >= share * lag.PsiMax)).OfType<FlangeState>();
        foreach (FlangeState state in rising.Append(lag.States[^1]).Distinct())
        {
            chart.Line($"Psi {Digits.Fixed(state.Psi, 2)}{(state == lag.States[^1] ? ", last" : "")}", lag.Across, state.Stress);
        }

        return chart.ToSvg();
    }

    private static string Width(ShearLag lag)
    {
        var chart = new Chart("Distance along the span, mm", "Effective width over width");
        if (lag.Box.IsSimple)
        {
            chart.Line("", lag.Width.X, lag.Width.Ratio);
        }

        // Near a place without a moment there is no effective width, so no line joins the points.
        foreach (ShearLag each in lag.Box.IsSimple ? [] : new[] { lag, lag.Other }.OfType<ShearLag>())
        {
            chart.Points($"The {each.WideSide} flange", each.Width.X, each.Width.Ratio);
        }

        (chart.X.Minimum, chart.X.Maximum, chart.Y.Minimum) = (0, lag.Box.Span, 0);
        return chart.ToSvg();
    }
}
