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

        json.WriteFindings(launch);
        json.WriteFinite("reversible_load_kn", launch.ReversibleLoadKn);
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
        if (launch.Envelope is not null)
        {
            json.WriteObjects("shell_panels", launch.ShellPanels, each =>
            {
                json.WriteNumber("panel", each.Panel.Number);
                json.WriteFinite("from_mm", each.Panel.Part.Along.From);
                json.WriteFindings(each.Result);
                json.WriteValues("supports", each.Panel.Passes.Select(pass => pass.Occasion.Support!.Value));
                json.WriteObjects("passes", each.Result.Passes, json.WritePass);
            });
        }
    }

    public static void WriteEnvelope(this Utf8JsonWriter json, LaunchEnvelope? envelope)
    {
        if (envelope is null)
        {
            return;
        }

        json.WriteNumber("governing_panel", envelope.Governing.Number);
        json.WriteFinite("governing_utilisation", envelope.Governing.Utilisations[0]);
        json.WriteFinite("largest_reaction_kn", envelope.Ranges.Max(range => range.MostKn));
        json.WriteFinite("largest_moment_knm", envelope.Ranges.Max(range => range.MostKnm));
        if (envelope.Layout.Bridge.Nose is not null)
        {
            var (sagging, hogging, shear) = envelope.Joint;
            json.WriteFinite("joint_sagging_knm", sagging / 1e6);
            json.WriteFinite("joint_hogging_knm", hogging / 1e6);
            json.WriteFinite("joint_shear_kn", shear / 1e3);
        }

        json.WriteObjects("governing_passes", envelope.Governing.Passes, pass =>
        {
            json.WriteNumber("support", pass.Occasion.Support!.Value);
            json.WriteFinite("position_mm", pass.Occasion.PositionMm);
            json.WriteFinite("reaction_kn", pass.Actions.Force / 1e3);
            json.WriteFinite("moment_knm", pass.Actions.Hogging / 1e6);
        });
        json.WriteObjects("landings", envelope.Landings, landing =>
        {
            json.WriteNumber("support", landing.Support);
            json.WriteFinite("drop_mm", landing.DropMm);
            json.WriteFinite("force_kn", landing.ForceKn);
        });
    }

    public static void WriteFlag(this Utf8JsonWriter json, string name, bool? flag)
    {
        if (flag is { } known)
        {
            json.WriteBoolean(name, known);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    private static void WriteFindings(this Utf8JsonWriter json, LaunchResult launch)
    {
        json.WriteFlag("reversible", launch.Reversible);
        json.WriteFlag("ratchets", launch.Ratchets);
        json.WriteFinite("residual_deflection_mm", launch.Passes is [.., var last] ? last.ResidualDeflectionMm : null);
        if (launch.Remaining is { } remaining)
        {
            string unit = remaining.Kind == Resistance.Bending ? "knm" : "kn";
            json.WriteFinite("fresh_resistance_" + unit, remaining.Fresh);
            json.WriteFinite("remaining_resistance_" + unit, remaining.After);
        }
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
}
