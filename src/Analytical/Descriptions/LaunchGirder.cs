namespace FemPlate.Analytical;

/// <summary>What a launched panel is loaded to failure with.</summary>
public enum Resistance
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>The shoe, at mid-panel.</summary>
    Patch,

    /// <summary>A constant moment that compresses the flange that was on the shoe.</summary>
    Bending,

    /// <summary>A constant shear force, with no moment at mid-panel.</summary>
    Shear,
}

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

    /// <summary>Whether the shoe is loaded and unloaded at mid-panel instead of travelling.</summary>
    public bool Stationary { get; init; }

    /// <summary>The shoe's make. Its length, and whether it is plates or rollers, are those of the patch load.</summary>
    public LaunchShoe Shoe { get; init; } = new();

    /// <summary>The resistance to find before and after the passes.</summary>
    public Resistance Remaining { get; init; }

    /// <summary>The bridge that the panel is part of. It then gives the passes, with their forces and moments.</summary>
    public Bridge? Bridge { get; init; }

    /// <summary>The id of the hand method by which the verdict judges a pass reversible; null for none.</summary>
    public string? ServiceabilityMethod { get; init; } = "gozzi-2007-sls";

    /// <summary>The id of the hand method that gives the verdict its resistance to the shoe's force.</summary>
    public string PatchMethod { get; init; } = "en1993-1-5";

    internal override IReadOnlyList<ModelProblem> Problems() => new ProblemList().Launch(this).Factors(Factors).Found;
}
