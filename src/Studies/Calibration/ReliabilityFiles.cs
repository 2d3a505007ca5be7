using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>The summary and the table that <c>reliability</c> writes.</summary>
internal static class ReliabilityFiles
{
    public static string Summary(Reliability result) => SummaryJson.Create(json =>
    {
        ReliabilityRequest request = result.Request;
        json.WriteTable(result.Table, result.Designs.Sum(design => design.Ratios.Count));
        json.WriteString("method", request.Method);
        json.WriteFinite("gamma", request.Gamma);
        json.WriteFinite("model_mean", request.ModelMean);
        json.WriteFinite("model_cov", request.ModelCov);
        json.WriteFinite("target", request.Target);
        json.WriteFinite("beta_mean", result.MeanIndex);
        json.WriteFinite("beta_min", result.LeastIndex);
        json.WriteObjects("designs", result.Designs, design =>
        {
            json.WriteString("id", design.Nominal.Id);
            json.WriteFinite("nominal_kn", design.NominalKn);
            json.WriteRatios(design.Ratios);
            json.WriteFinite("beta", design.Index);
            json.WriteFinite("gamma_needed", design.NeededGamma);
        });
        json.WriteLeftOut(result.LeftOut);
        json.WriteValues("warnings", result.Warnings);
    });

    /// <summary>The first row of each design, at its nominal values.</summary>
    public static string Rows(Reliability result) => TestFiles.Extend(
        result.Table.Table,
        ["nominal_kn", "analyses", "mean", "cov", "beta", "gamma_needed"],
        result.Designs.Select(design => (design.Nominal, (IEnumerable<object?>)
            [design.NominalKn, design.Ratios.Count, design.Ratios.Mean, design.Ratios.Cov, design.Index, design.NeededGamma])));
}
