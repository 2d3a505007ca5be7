using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Reports;

/// <summary>The sections that the reports of different analyses share.</summary>
internal static class ReportSections
{
    public static Fact Size(int elements, int equations, double seconds, double? error = null) => new(
        "Mesh",
        $"{elements} elements",
        (error is { } share ? $"error about {TrustSections.Percent(share)}" : $"{equations} equations")
            + $", {Digits.Significant(seconds, 2)} s");

    /// <summary>Why the analysis ended: a warning if it stopped short.</summary>
    public static HtmlPage Ending(this HtmlPage page, RunStatus status, string reason) =>
        status == RunStatus.Stopped ? page.Warning(reason) : page.Paragraph(reason);

    /// <summary>Loads against reactions. The balance is in N and Nmm.</summary>
    public static HtmlPage Equilibrium(this HtmlPage page, Resultants balance, string state)
    {
        string[] names = ["Force x, kN", "Force y, kN", "Force z, kN", "Moment x, kNm", "Moment y, kNm", "Moment z, kNm"];
        List<string[]> rows = [];
        for (int i = 0; i < names.Length; i++)
        {
            var axis = (Axis)(i % 3);
            double applied = i < 3 ? balance.Force[axis] / 1e3 : balance.Moment[axis] / 1e6;
            double reactions = i < 3 ? balance.ReactionForce[axis] / 1e3 : balance.ReactionMoment[axis] / 1e6;
            rows.Add([names[i], Digits.Fixed(applied, 3), Digits.Fixed(reactions, 3), Digits.Fixed(applied + reactions, 3)]);
        }

        return page.Heading("Equilibrium")
            .Paragraph(
                $"Resultants on the deformed structure {state}, for the part that was analysed: "
                + "x along the girder, y up, z lateral. "
                + $"The out-of-balance nodal forces are {Digits.Significant(balance.Residual, 2)} of the internal ones.")
            .Table(["Resultant", "Loads", "Reactions", "Sum"], rows);
    }

    public static HtmlPage Assumptions(this HtmlPage page, IEnumerable<Assumption> assumptions) =>
        page.Heading("Assumptions").Table(["Topic", "Choice"], assumptions.Select(choice => new[] { choice.Topic, choice.Text }));

    /// <summary>Every key with the value used, one row a table.</summary>
    public static HtmlPage Model(this HtmlPage page, ModelFile model)
    {
        static string List(IEnumerable<ResolvedKey> keys) => string.Join(", ", keys.Select(key =>
            key.Key[(key.Key.LastIndexOf('.') + 1)..] + (key.Value is null ? "\u00a0not\u00a0set" : "\u00a0=\u00a0" + key.Text)));

        return page.Heading("Model")
            .Paragraph($"Read from {model.Path}. Units: mm, MPa, kN, kNm.")
            .Table(["Table", "Given", "Defaults"], model.Keys
                .GroupBy(key => key.Key[..Math.Max(key.Key.LastIndexOf('.'), 0)])
                .Select(keys => new[]
                {
                    keys.Key, List(keys.Where(key => !key.IsDefault)), List(keys.Where(key => key.IsDefault)),
                }));
    }

    /// <summary>A sentence that a paper can quote.</summary>
    public static HtmlPage Citation(
        this HtmlPage page, string analysis, string name, int elements, string outcome, bool cells = false) =>
        page.Heading("Citing this analysis").Code(
            $"{Product.Name} {Product.Version}, {analysis} of model \"{name}\" with {Digits.Whole(elements)} "
            + $"{(cells ? "finite-difference cells" : "four-node shell elements")}: {outcome}.");
}
