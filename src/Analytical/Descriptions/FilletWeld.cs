namespace FemPlate.Analytical;

/// <summary>
/// The force on a weld in kN. For a single weld the directions refer to its throat section, for a pair to the plate
/// that the pair joins.
/// </summary>
/// <param name="Normal">Normal to the throat section, or pulling the plate off its base.</param>
/// <param name="Transverse">Shear across the weld's axis.</param>
/// <param name="Longitudinal">Shear along the weld's axis.</param>
public sealed record WeldForce(double Normal, double Transverse, double Longitudinal)
{
    internal double Size => Math.Sqrt(Normal * Normal + Transverse * Transverse + Longitudinal * Longitudinal);
}

/// <summary>A fillet weld, or a symmetric pair of them. Its resistance is the largest force in the given direction.</summary>
/// <param name="Throat">Throat thickness in mm of one weld, with any penetration.</param>
/// <param name="Length">Length in mm of one weld.</param>
/// <param name="Steel">The weaker of the weld metal and the base metal.</param>
/// <param name="Force">The force on the whole joint.</param>
public sealed record FilletWeld(double Throat, double Length, Steel Steel, WeldForce Force) : StructuralModel
{
    /// <summary>Whether there is a weld on both sides of the plate.</summary>
    public bool Paired { get; init; } = true;

    /// <summary>Whether the base metal can carry on the inclined stress that passes through the weld.</summary>
    public bool InclinedStress { get; init; } = true;

    internal override IReadOnlyList<ModelProblem> Problems() => new ProblemList().Weld(this).Factors(Factors).Found;
}
