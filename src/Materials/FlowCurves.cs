namespace FemPlate.Materials;

/// <summary>The flow curves of structural steel.</summary>
internal static class FlowCurves
{
    public static FlowPoint[] PerfectlyPlastic(double fy) => [new(0, fy)];

    /// <summary>Tangent modulus E/100 (EN 1993-1-5, C.6), read as true stress, up to the tensile strength if given.</summary>
    public static FlowPoint[] Linear(double e, double fy, double? fu)
    {
        double plasticModulus = e / 99;
        double end = fu is { } strength ? (strength - fy) / plasticModulus : 1;
        return end > 0 ? [new(0, fy), new(end, fy + plasticModulus * end)] : PerfectlyPlastic(fy);
    }

    /// <summary>The engineering curve of Yun and Gardner (2017) for hot-rolled steel, from the end of the plateau on.</summary>
    public static (double Strain, double Stress)[] QuadLinear(double fy, double fu)
    {
        double plateauEnd = Math.Clamp(0.1 * fy / fu - 0.055, 0.015, 0.03);
        double ultimate = Math.Max(0.6 * (1 - fy / fu), 0.06);
        double knee = plateauEnd + 0.25 * (ultimate - plateauEnd);
        double modulus = (fu - fy) / (0.4 * (ultimate - plateauEnd));
        return [(plateauEnd, fy), (knee, fy + modulus * (knee - plateauEnd)), (ultimate, fu)];
    }

    /// <summary>Converts a tensile test to true stress, at constant volume. The curve starts at the yield stress.</summary>
    public static FlowPoint[] FromEngineering(double e, double fy, IEnumerable<(double Strain, double Stress)> points)
    {
        List<FlowPoint> flow = [new(0, fy)];
        foreach (var (strain, stress) in points)
        {
            double trueStress = stress * (1 + strain);
            double plastic = Math.Log(1 + strain) - trueStress / e;
            if (stress >= fy && plastic > flow[^1].PlasticStrain + 1e-9)
            {
                flow.Add(new(plastic, trueStress));
            }
        }

        return [.. flow];
    }
}
