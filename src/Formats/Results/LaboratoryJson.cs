using System.Text.Json;
using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>What a summary says of a test and of measured input.</summary>
internal static class LaboratoryJson
{
    /// <summary>Single values, of which a sweep makes columns.</summary>
    public static void WriteTest(this Utf8JsonWriter json, TestComparison? test)
    {
        if (test is null)
        {
            return;
        }

        json.WriteFinite("test_load_kn", test.Test.LoadKn);
        json.WriteFinite("test_load_ratio", test.LoadRatio);
        if (test.Measured.Length > 0)
        {
            json.WriteFinite("test_stiffness_kn_per_mm", test.Test.Stiffness);
            json.WriteFinite("test_stiffness_ratio", test.StiffnessRatio);
            json.WriteFinite("test_displacement_mm", test.Test.DisplacementMm);
            json.WriteFinite("test_displacement_ratio", test.DisplacementRatio);
            json.WriteFinite("test_slack_mm", test.SlackMm);
        }
    }

    public static void WriteMeasured(this Utf8JsonWriter json, ModelFile model, CollapseResult result)
    {
        json.WriteObjects("scans", result.Scans, scan =>
        {
            json.WriteString("file", scan.Name);
            json.WriteString("part", scan.Part);
            json.WriteNumber("points", scan.Fit.Points.Count);
            json.WriteNumber("points_off_plate", scan.Fit.OffPlate);
            json.WriteNumber("stray_points", scan.Fit.Strays);
            json.WriteFinite("coverage", scan.Fit.Coverage);
            json.WriteFinite("noise_mm", scan.Fit.Noise);
            json.WriteFinite("smoothing_mm", scan.Fit.Wavelength);
            json.WriteFinite("amplitude_mm", scan.AmplitudeMm);
            json.WriteFinite("tolerance_mm", scan.Tolerance?.Mm);
            json.WriteFinite("share_of_tolerance", scan.Tolerance?.Share);
            json.WriteValues("mode_shares", scan.ModeShares);
        });
        json.WriteObjects("coupons", model.Steels.Where(each => each.Steel.Coupon is not null), each =>
        {
            var coupon = each.Steel.Coupon!;
            json.WriteString("table", each.Table);
            json.WriteString("file", coupon.Name);
            json.WriteNumber("points", coupon.Raw.Length);
            json.WriteFinite("proof_stress_mpa", coupon.ProofStress);
            json.WriteFinite("modulus_mpa", coupon.Modulus);
        });
    }
}
