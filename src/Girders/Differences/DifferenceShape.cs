using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The initial shape of a plate in finite differences, where sine waves stand in for the first buckling mode.</summary>
/// <param name="Shapes">What the options ask for.</param>
/// <param name="Side">The side that gives the default amplitude.</param>
/// <param name="Sine">Sine waves of unit amplitude at x and y.</param>
/// <param name="Mode">What stands in for the mode.</param>
internal sealed record DifferenceShape(
    IReadOnlyList<Imperfection> Shapes, double Side, Func<double, double, Imperfection, double> Sine,
    Func<double, double, double> Mode)
{
    public double At(double x, double y) =>
        Shapes.Sum(shape => shape.AmplitudeFor(Side) * (shape.Shape == ImperfectionShape.Sine ? Sine(x, y, shape) : Mode(x, y)));

    public Assumption Describe(string mode)
    {
        string Part(Imperfection shape) => Invariant($"{shape.AmplitudeFor(Side):0.###} mm of ")
            + (shape.Shape == ImperfectionShape.Sine
                ? Invariant($"{shape.WavesAlong} x {shape.WavesAcross} sine half-waves")
                : mode + " in place of the buckling mode");
        return new(
            "Imperfection", Shapes.Count == 0 ? "None." : string.Join(" plus ", Shapes.Select(Part)) + ", free of stress.");
    }
}
