using System.Text.Json;
using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>What a summary says of the meshes and the imperfections that were tried.</summary>
internal static class TrustJson
{
    /// <summary>The single values, of which a sweep makes columns.</summary>
    public static void WriteTrust(this Utf8JsonWriter json, CollapseResult result)
    {
        var loads = new Loads(json, result.KnPerFactor, result.ByFactor);
        if (result.Launch is null)
        {
            loads.Write("first_level_kn", "first_level_load_factor", result.FirstLevelFactor);
        }

        if (result.DesignLoadFactor is not null)
        {
            loads.Write("design_resistance_kn", "design_load_factor", result.DesignLoadFactor);
        }

        if (result.Imperfections.FirstOrDefault(trial => trial.Governs) is { } governing)
        {
            json.WriteString("governing_imperfection", governing.Name);
        }

        loads.WriteError(result.Convergence);
    }

    public static void WriteTrials(this Utf8JsonWriter json, CollapseResult result)
    {
        var loads = new Loads(json, result.KnPerFactor, result.ByFactor);
        json.WriteObjects("imperfections", result.Imperfections, trial =>
        {
            json.WriteString("name", trial.Name);
            json.WriteBoolean("governs", trial.Governs);
            foreach (var (prefix, load) in new[] { ("", trial.Full), ("coarse_", trial.Coarse) })
            {
                loads.Write(prefix + "load_kn", prefix + "load_factor", load?.Factor);
                json.WriteBoolean(prefix + "is_lower_bound", load?.IsLowerBound ?? false);
            }
        });
        loads.WriteMeshes(result.Convergence);
    }

    public static void WriteConvergence(this Utf8JsonWriter json, BucklingResult result)
    {
        var loads = new Loads(json, result.KnPerFactor, result.ByFactor);
        loads.WriteError(result.Convergence);
        loads.WriteMeshes(result.Convergence);
    }

    /// <summary>Writes loads in kN, and for a whole girder as factors too.</summary>
    private sealed class Loads(Utf8JsonWriter json, double knPerFactor, bool byFactor)
    {
        public void Write(string inKn, string asFactor, double? factor)
        {
            json.WriteFinite(inKn, factor * knPerFactor);
            if (byFactor)
            {
                json.WriteFinite(asFactor, factor);
            }
        }

        public void WriteError(Convergence? found)
        {
            if (found is not null)
            {
                json.WriteFinite("mesh_error", found.Error);
                json.WriteFinite("mesh_refine", found.Levels[^1].Refine);
                Write("extrapolated_load_kn", "extrapolated_load_factor", found.Extrapolated);
            }
        }

        public void WriteMeshes(Convergence? found)
        {
            if (found is not null)
            {
                json.WriteObjects("meshes", found.Levels, level =>
                {
                    json.WriteFinite("refine", level.Refine);
                    json.WriteNumber("elements", level.Elements);
                    Write("load_kn", "load_factor", level.Factor);
                });
            }
        }
    }
}
