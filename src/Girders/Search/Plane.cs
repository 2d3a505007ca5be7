using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A plane of symmetry.</summary>
/// <param name="Normal">The axis that it cuts.</param>
/// <param name="At">Where.</param>
internal sealed record Plane(Axis Normal, double At)
{
    /// <summary>The middle plane of an I-girder's web, or of a plate.</summary>
    public static Plane Middle { get; } = new(Axis.Z, 0);

    public Xyz Reflect(Xyz direction) => direction - 2 * direction[Normal] * Xyz.Along(Normal);

    public Xyz Image(Xyz point) => Reflect(point) + 2 * At * Xyz.Along(Normal);
}
