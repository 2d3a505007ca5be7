using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>The options of a run to collapse that a launch has no use for. None is ignored in silence.</summary>
internal static class LaunchOptions
{
    public static IReadOnlyList<ModelProblem> Problems(AnalysisOptions options) =>
        new ProblemList()
            .AddIf(options.Symmetry == true, "mesh.symmetry", $"a travelling shoe is not symmetric. Remove this key.")
            .AddIf(options.Method != PathControl.ArcLength, "analysis.method",
                $"a launch steps the shoe's travel. Remove this key.")
            .AddIf(
                options.Plasticity != Plasticity.Layered,
                "analysis.plasticity",
                $"a launch is judged at the web's mid-surface, which only \"layered\" follows. Remove this key.")
            .AddIf(options.AutoRefine, "mesh.refine", $"a launch has no one load to converge on. Give a number.")
            .AddIf(options.ByEurocode, "imperfection.shape",
                $"\"eurocode\" needs a load that rises to collapse. Use kind = \"patch\".")
            .AddIf(options.MaxLoadKn is not null, "analysis.max_load", $"does not apply to a launch; give load.force.")
            .AddIf(options.MaxDisplacementMm is not null, "analysis.max_displacement", $"does not apply to a launch.")
            .Found;

    /// <summary>A warning for each option that only a test of the remaining resistance would use, if there is none.</summary>
    public static IEnumerable<string> Idle(AnalysisOptions options, LaunchGirder launch, bool searches)
    {
        if (launch.Remaining != Resistance.None)
        {
            yield break;
        }

        if (options.LoadDrop is not null)
        {
            yield return "analysis.load_drop has no effect on a launch without remaining.resistance.";
        }

        if (searches && options.StrainLimit != new AnalysisOptions().StrainLimit)
        {
            yield return "analysis.strain_limit has no effect on the search for the reversible load, which ends at first yield.";
        }
    }
}
