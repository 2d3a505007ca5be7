namespace FemPlate.Analytical;

/// <summary>A girder panel that passes over a launching shoe.</summary>
/// <param name="Girder">
/// The panel, with the shoe as its patch load. <see cref="PatchLoad.Moment"/> is the constant moment.
/// </param>
public sealed record LaunchGirder(PatchGirder Girder) : StructuralModel
{
    /// <summary>The force on the shoe in kN. Without it, the largest reversible force is sought.</summary>
    public double? Force { get; init; }

    /// <summary>How many times the shoe passes.</summary>
    public int Passes { get; init; } = 3;

    internal override IReadOnlyList<ModelProblem> Problems() => new ProblemList().Launch(this).Factors(Factors).Found;
}
