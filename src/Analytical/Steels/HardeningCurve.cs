using static System.FormattableString;

namespace FemPlate.Analytical;

/// <summary>The shape of a steel's stress-strain curve beyond yield.</summary>
public enum Hardening
{
    /// <summary>A straight line of slope E/100, level from <see cref="Steel.Fu"/> on if that is given.</summary>
    Linear,

    /// <summary>Perfectly plastic.</summary>
    None,

    /// <summary>Yield plateau and two slopes after Yun and Gardner (2017). Needs <see cref="Steel.Fu"/>.</summary>
    QuadLinear,

    /// <summary>The points of <see cref="Steel.Curve"/>.</summary>
    Measured,

    /// <summary>
    /// The rounded curve of stainless steel. Needs <see cref="Steel.Fu"/> and <see cref="Steel.RambergOsgood"/>.
    /// </summary>
    RambergOsgood,

    /// <summary>Voce-Chaboche hardening for cyclic loads. Needs <see cref="Steel.Cyclic"/>.</summary>
    Chaboche,
}

/// <summary>All that the program knows of one value of <see cref="Hardening"/>.</summary>
/// <param name="Kind">That value.</param>
/// <param name="Name">Its name in a model file, if it has one.</param>
/// <param name="Flow">True stress against logarithmic plastic strain, from first yield on.</param>
/// <param name="Describe">The curve in words.</param>
internal sealed record HardeningCurve(Hardening Kind, string? Name, Func<Steel, CurvePoint[]> Flow, Func<Steel, string> Describe)
{
    // Plastic strains: what rounding of a measured point explains, and what it does not.
    private const double StillElastic = 2e-5, ClearlyPlastic = 1e-4;

    public static IReadOnlyList<HardeningCurve> All { get; } =
    [
        new(Hardening.Linear, "linear", Linear, steel =>
            "hardening with slope E/100 in true stress" + (steel.Fu is { } fu ? Invariant($" up to {fu:0.#} MPa") : "")),
        new(Hardening.None, "none", steel => [new(0, steel.Fy)], _ => "no hardening"),
        new(Hardening.QuadLinear, "quad-linear", steel => FromTensileTest(steel, QuadLinear(steel)), steel =>
            Invariant($"the quad-linear curve of Yun and Gardner to fu = {steel.Fu:0.#} MPa, as true stress")),
        new(Hardening.Measured, null, steel => steel.Coupon?.Flow ?? Measured(steel), steel => steel.Coupon?.Describe()
            ?? Invariant($"a measured curve of {steel.Curve.Count} points, converted to true stress")
                + (IsRounded(steel) ? Invariant($", and elastic only up to {Measured(steel)[0].Stress:0.#} MPa") : "")),
        new(Hardening.RambergOsgood, "ramberg-osgood", Rounded, steel =>
            Invariant($"the two-stage Ramberg-Osgood curve with fy as its 0.2 % proof stress, fu = {steel.Fu:0.#} MPa, ")
                + Invariant($"n = {steel.RambergOsgood!.N}, m = {steel.RambergOsgood.ExponentFor(steel):0.##} and an ultimate ")
                + Invariant($"strain of {steel.RambergOsgood.StrainFor(steel):0.###}, as true stress")),
        new(Hardening.Chaboche, "chaboche", steel => [new(0, steel.Fy)], steel => InWords(steel.Cyclic!)),
    ];

    public static HardeningCurve Of(Steel steel) => All.First(curve => curve.Kind == steel.Hardening);

    private static string InWords(CyclicHardening law) =>
        Invariant($"Voce-Chaboche hardening in true stress with Q = {law.Q:0.##} MPa, b = {law.B}, D = {law.D:0.##} MPa, ")
        + Invariant($"a = {law.A}, and back stresses of ")
        + string.Join(" and ", law.C.Zip(law.Gamma, (c, gamma) => Invariant($"C = {c:0.#} MPa, gamma = {gamma}")))
        + (law.Preset is { } name ? $". That is the {name} of {CyclicHardening.Credit}, with stresses in proportion to fy" : "");

    private static CurvePoint[] Rounded(Steel steel) => TensileTest.Flow(steel.RambergOsgood!.Points(steel), steel.E);

    /// <summary>Tangent modulus E/100 (EN 1993-1-5, C.6), read as true stress, up to the tensile strength if given.</summary>
    private static CurvePoint[] Linear(Steel steel)
    {
        double plasticModulus = steel.E / 99;
        double end = steel.Fu is { } strength ? (strength - steel.Fy) / plasticModulus : 1;
        return end > 0 ? [new(0, steel.Fy), new(end, steel.Fy + plasticModulus * end)] : [new(0, steel.Fy)];
    }

    /// <summary>The engineering curve of Yun and Gardner (2017) for hot-rolled steel, from the end of the plateau on.</summary>
    private static CurvePoint[] QuadLinear(Steel steel)
    {
        double fy = steel.Fy;
        double fu = steel.Fu!.Value;
        double plateauEnd = Math.Clamp(0.1 * fy / fu - 0.055, 0.015, 0.03);
        double ultimate = Math.Max(0.6 * (1 - fy / fu), 0.06);
        double knee = plateauEnd + 0.25 * (ultimate - plateauEnd);
        double modulus = (fu - fy) / (0.4 * (ultimate - plateauEnd));
        return [new(plateauEnd, fy), new(knee, fy + modulus * (knee - plateauEnd)), new(ultimate, fu)];
    }

    /// <summary>Whether a measured curve leaves the elastic line below fy, which is then its proof stress.</summary>
    private static bool IsRounded(Steel steel) =>
        steel.Curve.Any(point => point.Stress < steel.Fy && True(steel, point).Strain > ClearlyPlastic);

    /// <summary>A rounded curve yields from its last elastic point on. Any other is elastic up to fy.</summary>
    private static CurvePoint[] Measured(Steel steel)
    {
        if (!IsRounded(steel))
        {
            return TensileTest.WithoutHollows(FromTensileTest(steel, steel.Curve), steel.E);
        }

        // A point at fy is taken from the proof strain if the curve has none until then.
        var proof = new CurvePoint(TensileTest.ProofStrain + steel.Fy / steel.E, steel.Fy);
        bool skipsProof =
            steel.Curve.All(point => point.Stress < steel.Fy == point.Strain < proof.Strain && point.Stress != steel.Fy);
        CurvePoint[] points = [.. steel.Curve.Concat(skipsProof ? [proof] : []).Where(point => point.Stress > 0)
            .OrderBy(point => point.Strain)];
        int elastic = points.TakeWhile(point => True(steel, point).Strain < StillElastic).Count();
        Steel fromFirstYield = steel with { Fy = points[Math.Max(0, elastic - 1)].Stress };
        return TensileTest.WithoutHollows(FromTensileTest(fromFirstYield, points), steel.E);
    }

    /// <summary>The curve starts at the yield stress.</summary>
    private static CurvePoint[] FromTensileTest(Steel steel, IReadOnlyList<CurvePoint> points)
    {
        const double LeastStep = 1e-9;
        List<CurvePoint> flow = [new(0, steel.Fy)];
        foreach (CurvePoint point in points)
        {
            if (point.Stress >= steel.Fy && True(steel, point).Strain > flow[^1].Strain + LeastStep)
            {
                flow.Add(True(steel, point));
            }
        }

        return [.. flow];
    }

    private static CurvePoint True(Steel steel, CurvePoint engineering) => TensileTest.True(engineering, steel.E);
}
