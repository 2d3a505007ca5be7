using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>Solves on ever finer meshes, until the estimated error of the load is within the tolerance.</summary>
internal static class MeshStudy
{
    /// <summary>A path finds its peak no more closely than this.</summary>
    public const double LeastError = 0.002;

    private const double UsualTolerance = 0.01;

    // Each mesh is so many times as dense as the last. The second is the default one.
    private const double Ratio = 1.5;

    // No mesh beyond the first three has more elements than this, which takes some minutes and 3 GB.
    private const int MostElements = 120_000;

    private const int LeastLevels = 3;

    public static CollapseResult Run(AnalysisOptions options, Func<AnalysisOptions, CollapseResult> solve)
    {
        static double? Load(CollapseResult result) => result.Status == RunStatus.Stopped ? null : result.PeakLoadFactor;
        List<MeshLevel> levels = [];
        var (result, found) = Refine(options, levels, solve, Load, each => each.Elements);
        string[] warnings = found is null ? [Unfinished(levels, result.ByFactor)]
            : found.Error > Tolerance(options) ? [Shortfall(found, options)]
            : [];
        return result with
        {
            Convergence = found,
            Assumptions = [.. result.Assumptions, .. Describe(found, options)],
            Warnings = [.. result.Warnings, .. warnings],
        };
    }

    public static BucklingResult Buckle(AnalysisOptions options, Func<AnalysisOptions, BucklingResult> solve)
    {
        var (result, found) =
            Refine(options, [], solve, each => each.Factors is [double lowest, ..] ? lowest : null, each => each.Elements);
        return result with { Convergence = found, Assumptions = [.. result.Assumptions, .. Describe(found, options)] };
    }

    private static (T Result, Convergence? Found) Refine<T>(
        AnalysisOptions options,
        List<MeshLevel> levels,
        Func<AnalysisOptions, T> solve,
        Func<T, double?> load,
        Func<T, int> elements)
    {
        for (double refine = 1 / Ratio; ; refine *= Ratio)
        {
            T result = solve(options with { Refine = refine });
            if (load(result) is not { } factor)
            {
                return (result, null);
            }

            levels.Add(new(refine, elements(result), factor));
            var found = new Convergence(levels);
            bool isLast = Ratio * Ratio * elements(result) > MostElements;
            if (levels.Count >= LeastLevels && (found.Error <= Tolerance(options) || isLast))
            {
                return (result, found);
            }
        }
    }

    private static double Tolerance(AnalysisOptions options) => options.MeshTolerance ?? UsualTolerance;

    private static string Unfinished(List<MeshLevel> levels, bool byFactor) =>
        "The analysis of a mesh stopped short, so the refinement has no estimate of its error."
        + string.Concat(levels.Select(level =>
            Invariant($" mesh.refine = {level.Refine:0.##} gave {(byFactor ? "a factor of " : "")}{level.Factor:g5}")
            + (byFactor ? "." : " kN.")));

    private static string Shortfall(Convergence found, AnalysisOptions options) =>
        Invariant($"The mesh leaves an error of about {100 * found.Error:0.0#} %, above mesh.tolerance = {Tolerance(options)}. ")
        + Invariant($"A finer one would have more than {MostElements} elements; ")
        + Invariant($"mesh.refine = {Ratio * found.Levels[^1].Refine:0.#} runs it all the same.");

    private static Assumption[] Describe(Convergence? found, AnalysisOptions options) => found is null ? [] :
    [
        new("Refinement", Invariant($"The result is that of the last of {found.Levels.Count} meshes, ")
            + Invariant($"mesh.refine = {found.Levels[^1].Refine:0.###}. Richardson's extrapolation over the last three, ")
            + Invariant($"of an order from 1 to 2, puts its error at {100 * found.Error:0.0#} %, for a tolerance of ")
            + Invariant($"{100 * Tolerance(options):0.0#} %.")),
    ];
}
