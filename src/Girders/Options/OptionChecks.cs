using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>What the options of an analysis must satisfy.</summary>
internal static class OptionChecks
{
    public const int MostModes = 100;
    public const int MostThreads = 1024;

    public static string ImperfectionTable(AnalysisOptions options, int index) =>
        options.Imperfections.Count == 1 ? "imperfection" : ProblemList.Numbered("imperfection", index);

    public static ProblemList Options(this ProblemList problems, AnalysisOptions options)
    {
        problems.Within("mesh.refine", options.Refine, 0.1, 32)
            .Within("mesh.tolerance", options.MeshTolerance, MeshStudy.LeastError, 0.2, "(0.01 is 1 %)")
            .AddIf(options.MeshTolerance is not null && !options.AutoRefine, "mesh.tolerance", $"needs mesh.refine = \"auto\".")
            .AddIf(options.AutoRefine && options.Refine != 1, "mesh.refine", $"is either a number or \"auto\"; set one of them.");
        for (int i = 0; i < options.Imperfections.Count; i++)
        {
            string table = ImperfectionTable(options, i);
            var shape = options.Imperfections[i];
            bool eurocode = shape.Shape == ImperfectionShape.Eurocode;
            problems
                .AddIf(
                    eurocode && options.Imperfections.Count > 1,
                    table + ".shape",
                    $"\"eurocode\" combines its own shapes. Remove the other imperfections.")
                .AddIf(eurocode && shape.Amplitude is not null, table + ".amplitude", $"\"eurocode\" has the code's. Remove it.")
                .AddIf(eurocode && shape.Reversed, table + ".reversed", $"\"eurocode\" tries both signs. Remove it.")
                .AddIf(!shape.Complete && shape.Shape != ImperfectionShape.Mode, table + ".complete", $"needs shape = \"mode\".")
                .Within(table + ".amplitude", shape.Amplitude, -1000, 1000, "mm")
                .Within(table + ".mode", shape.Mode, 1, MostModes)
                .Within(table + ".waves_along", shape.WavesAlong, 1, 100)
                .Within(table + ".waves_across", shape.WavesAcross, 1, 100);
        }

        return problems
            .Within("residual_stress.tension", options.ResidualStress?.Tension, 0, 1, "(a fraction of fy)")
            .Positive("residual_stress.width", options.ResidualStress?.Width)
            .Within("residual_stress.width", options.ResidualStress?.Width, 0, 50, "plate thicknesses")
            .AddIf(
                options.ThicknessPoints is < 3 or > 15 || options.ThicknessPoints % 2 == 0,
                "analysis.thickness_points",
                $"must be an odd number from 3 to 15, but is {options.ThicknessPoints}.")
            .AddIf(
                options.GradualYield && options.Plasticity == Plasticity.Layered,
                "analysis.gradual_yield",
                $"needs plasticity = \"ilyushin\" or \"ivanov\"; layers yield gradually by themselves.")
            .Within("analysis.load_drop", options.LoadDrop, 0.001, 0.9, "(a fraction of the peak)")
            .Within("analysis.strain_limit", options.StrainLimit, 0.0001, 0.5, "(0.05 is 5 %)")
            .Positive("analysis.max_load", options.MaxLoadKn)
            .AddIf(
                options.Method == PathControl.Load && options.MaxLoadKn is null,
                "analysis.max_load",
                $"is missing: load control needs the load in kN at which to end.")
            .Positive("analysis.max_displacement", options.MaxDisplacementMm)
            .Within("analysis.max_steps", options.MaxSteps, 1, AnalysisOptions.MostSteps)
            .Within("analysis.step_scale", options.StepScale, 0.01, 10)
            .Within("threads", options.Threads, 1, MostThreads);
    }
}
