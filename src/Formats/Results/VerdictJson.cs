using System.Text.Json;
using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The verdict on a launch, as fields of a summary.</summary>
internal static class VerdictJson
{
    public static string Id(this LaunchCheck check) => JsonNamingPolicy.KebabCaseLower.ConvertName($"{check}");

    /// <summary>The fields that fit into a row of a table. They are null for a panel without a force.</summary>
    public static void WriteVerdict(this Utf8JsonWriter json, LaunchVerdict? verdict)
    {
        json.WriteFinite("utilisation", verdict?.Utilisation);
        json.WriteFlag("passed", verdict?.Passed);
        json.WriteString("governing_check", verdict?.Governing.Check.Id());
        json.WritePlace("governing_", verdict?.Launch.Bridge is null ? null : verdict.Governing.Occasion);
    }

    /// <summary>Each check, what would pass, and what is not checked.</summary>
    public static void WriteChecks(this Utf8JsonWriter json, LaunchVerdict? verdict)
    {
        if (verdict is null)
        {
            return;
        }

        json.WriteObjects("checks", verdict.Checks, check => json.WriteCheck(verdict, check));
        json.WriteObjects("remedies", verdict.Remedies, remedy =>
        {
            json.WriteString("key", remedy.Key);
            json.WriteString("text", remedy.Text);
            json.WriteFinite("value_mm", remedy.Mm);
            json.WriteFinite("utilisation", remedy.Utilisation);
        });
        json.WriteValues("not_checked", verdict.NotChecked);
    }

    private static void WriteCheck(this Utf8JsonWriter json, LaunchVerdict verdict, CheckUse check)
    {
        json.WriteString("check", check.Check.Id());
        json.WriteFinite("utilisation", check.Ratio);
        json.WriteFinite("eta1", check.Terms.Eta1);
        json.WriteFinite("eta2", check.Terms.Eta2);
        json.WriteFinite("eta3", check.Terms.Eta3);
        json.WriteFinite("sum", verdict.SumOf(check));
        json.WriteFinite("reaction_kn", check.Actions.Force / 1e3);
        json.WriteFinite("moment_knm", check.Actions.Hogging / 1e6);
        json.WriteFinite("shear_kn", Math.Abs(check.Actions.Shear) / 1e3);
        json.WriteFinite("bearing_length_mm", verdict.BearingOf(check));
        if (check.Bay is var (bay, critical, gain))
        {
            json.WriteValues("bay_mm", [bay.From, bay.To]);
            json.WriteFinite("critical_moment_knm", critical / 1e6);
            json.WriteFinite("c1", gain);
        }

        json.WritePlace("", verdict.Launch.Bridge is null ? null : check.Occasion);
        json.WriteFinite("temperature_difference_k", check.Occasion.Mishap.Temperature);
        json.WriteObjects("offsets", check.Occasion.Mishap.Offsets.Where(offset => offset.Mm != 0).Reverse(), offset =>
        {
            json.WriteNumber("support", offset.Support);
            json.WriteFinite("offset_mm", offset.Mm);
        });
    }

    private static void WritePlace(this Utf8JsonWriter json, string prefix, Occasion? occasion)
    {
        json.WriteFinite(prefix + "station_mm", occasion?.StationMm);
        json.WriteFinite(prefix + "support", occasion?.Support);
        json.WriteFinite(prefix + "position_mm", occasion?.PositionMm);
    }
}
