using System.Text.Json;
using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>The fields that a launch adds to a summary.</summary>
internal static class LaunchJson
{
    public static void WriteLaunch(this Utf8JsonWriter json, LaunchResult? launch)
    {
        if (launch is null)
        {
            return;
        }

        json.WriteVerdict("reversible", launch.Reversible);
        json.WriteVerdict("ratchets", launch.Ratchets);
        json.WriteFinite("reversible_load_kn", launch.ReversibleLoadKn);
        json.WriteFinite("residual_deflection_mm", launch.Passes is [.., var last] ? last.ResidualDeflectionMm : null);
        if (launch.Remaining is { } remaining)
        {
            string unit = remaining.Kind == Resistance.Bending ? "knm" : "kn";
            json.WriteFinite("fresh_resistance_" + unit, remaining.Fresh);
            json.WriteFinite("remaining_resistance_" + unit, remaining.After);
        }

        json.WriteObjects("passes", launch.Passes, json.WritePass);
        json.WriteValues("profile_heights_mm", launch.HeightsMm.Select(Rounded));
        json.WriteValues("initial_profile_mm", launch.InitialProfileMm.Select(Rounded));
        json.WriteObjects("search", launch.Trials, trial =>
        {
            json.WriteFinite("force_kn", trial.ForceKn);
            json.WriteNumber("passes", trial.Passes);
            json.WriteBoolean("yielded", trial.Yielded);
        });
        json.WriteEnvelope(launch.Envelope);
    }

    public static void WriteEnvelope(this Utf8JsonWriter json, LaunchEnvelope? envelope)
    {
        if (envelope is null)
        {
            return;
        }

        json.WriteNumber("governing_panel", envelope.Governing.Number);
        json.WriteFinite("governing_utilisation", envelope.Governing.Utilisations[0]);
        json.WriteFinite("largest_reaction_kn", envelope.Actions.Max(action => action.ReactionKn));
        json.WriteFinite("largest_moment_knm", envelope.Actions.Max(action => action.MomentKnm));
        json.WriteObjects("governing_passes", envelope.Governing.Passes, pass =>
        {
            json.WriteNumber("support", pass.Support);
            json.WriteFinite("position_mm", pass.PositionMm);
            json.WriteFinite("reaction_kn", pass.ReactionKn);
            json.WriteFinite("moment_knm", pass.MomentKnm);
        });
    }

    private static double Rounded(double length) => Math.Round(length, 4) + 0.0;

    private static void WritePass(this Utf8JsonWriter json, PassResult pass)
    {
        json.WriteFinite("force_kn", pass.ForceKn);
        json.WriteFinite("moment_knm", pass.MomentKnm);
        json.WriteFinite("residual_deflection_mm", pass.ResidualDeflectionMm);
        json.WriteFinite("growth_mm", pass.GrowthMm);
        json.WriteFinite("buckle_mm", pass.BuckleMm);
        json.WriteFinite("plastic_membrane_strain", pass.PlasticMembraneStrain);
        json.WriteFinite("plastic_surface_strain", pass.PlasticSurfaceStrain);
        json.WriteValues("profile_mm", pass.ProfileMm.Select(Rounded));
    }

    private static void WriteVerdict(this Utf8JsonWriter json, string name, bool? verdict)
    {
        if (verdict is { } known)
        {
            json.WriteBoolean(name, known);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
