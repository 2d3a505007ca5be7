using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>The web's lateral position on a vertical line under the load, bottom to top, imperfection included.</summary>
internal sealed record WebProfile(int Step, double LoadKn, double[] HeightMm, double[] LateralMm);

/// <summary>The outcome of a nonlinear analysis. Loads are those of the whole girder, also when half was analysed.</summary>
public sealed record CollapseResult
{
    internal CollapseResult()
    {
    }

    /// <summary>How the analysis ended.</summary>
    public RunStatus Status { get; internal init; }

    /// <summary>Why it ended, as a sentence.</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>The highest load reached; null when the analysis stopped short of a peak.</summary>
    public double? UltimateLoadKn { get; internal init; }

    /// <summary>The lowest elastic buckling load of the perfect girder; null if it has none.</summary>
    public double? CriticalLoadKn { get; internal init; }

    /// <summary>
    /// For a plate in compression or the flange of a box, the highest mean compressive stress over the yield stress.
    /// </summary>
    public double? PsiMax =>
        ShearLag is { } lag && (UltimateLoadKn is not null || lag.Shed) ? lag.PsiMax : UltimateLoadKn / SquashLoadKn;

    /// <summary>
    /// For a launch, its passes and verdicts. The ultimate load is then the remaining resistance, if that was sought.
    /// </summary>
    public LaunchResult? Launch { get; internal init; }

    /// <summary>The equilibrium path.</summary>
    public IReadOnlyList<CurveStep> Curve { get; internal init; } = [];

    /// <summary>Every modelling choice made.</summary>
    public IReadOnlyList<Assumption> Assumptions { get; internal init; } = [];

    /// <summary>What the user should know before trusting the result.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>Shell elements analysed.</summary>
    public int Elements { get; internal init; }

    /// <summary>Unknowns solved for.</summary>
    public int Equations { get; internal init; }

    /// <summary>Equilibrium iterations in all.</summary>
    public int Iterations { get; internal init; }

    /// <summary>Wall time of the analysis.</summary>
    public double Seconds { get; internal init; }

    /// <summary>The load at which psi is 1, if the model has one.</summary>
    internal double? SquashLoadKn { get; init; }

    /// <summary>For a shear zone that has carried load, its tension field.</summary>
    internal TensionField? TensionField { get; init; }

    /// <summary>Whether finite differences found it. Elements are then cells, and there is no balance.</summary>
    internal bool ByDifferences { get; init; }

    /// <summary>For a box, the behaviour of its compression flange.</summary>
    internal ShearLag? ShearLag { get; init; }

    /// <summary>The index in <see cref="Curve"/> of the highest load.</summary>
    internal int PeakStep { get; init; }

    /// <summary>The whole girder, imperfection included: x along it, y up, z lateral.</summary>
    internal FieldMesh Mesh { get; init; } = FieldMesh.Empty;

    /// <summary>Fields of the steps, in order. The peak and the last step are always among them.</summary>
    internal IReadOnlyList<FieldFrame> Frames { get; init; } = [];

    /// <summary>One profile for each frame.</summary>
    internal IReadOnlyList<WebProfile> Profiles { get; init; } = [];

    /// <summary>Loads against reactions at <see cref="PeakStep"/> in N and Nmm, for the part that was analysed.</summary>
    internal Balance Balance { get; init; } = Balance.Zero;
}
