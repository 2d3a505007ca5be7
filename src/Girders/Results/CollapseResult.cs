using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The web's lateral position on a vertical line under the load, bottom to top, imperfection included.</summary>
internal sealed record WebProfile(int Step, double LoadFactor, double[] HeightMm, double[] LateralMm);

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
    public double? UltimateLoadKn => PeakLoadFactor * KnPerFactor;

    /// <summary>The same as a factor on the loads of a whole girder, as they are written. In the other kinds, on 1 kN.</summary>
    public double? PeakLoadFactor { get; internal init; }

    /// <summary>The lowest elastic buckling load of the perfect girder; null if it has none.</summary>
    public double? CriticalLoadKn => CriticalLoadFactor * KnPerFactor;

    /// <summary>The same as a factor on those loads.</summary>
    public double? CriticalLoadFactor { get; internal init; }

    /// <summary>If the load levelled off well below its highest and then rose again, that first level.</summary>
    public double? FirstLevelKn => FirstLevelFactor * KnPerFactor;

    /// <summary>The same as a factor on the loads.</summary>
    public double? FirstLevelFactor { get; internal init; }

    /// <summary>With the code's imperfections, the highest load over the model factor and the partial factor.</summary>
    public double? DesignResistanceKn => DesignLoadFactor * KnPerFactor;

    /// <summary>The same as a factor on the loads.</summary>
    public double? DesignLoadFactor { get; internal init; }

    /// <summary>After automatic refinement, the estimated relative error that the mesh leaves in the load.</summary>
    public double? MeshError => Convergence?.Error;

    /// <summary>If the governing imperfection was sought, all that were tried.</summary>
    public IReadOnlyList<ImperfectionTrial> Imperfections { get; internal init; } = [];

    /// <summary>For a whole girder that has failed, how and where.</summary>
    public Failure? Failure => Find<GirderFindings>()?.Failure;

    /// <summary>
    /// For a plate in compression or the flange of a box, the highest mean compressive stress over the yield stress.
    /// </summary>
    public double? PsiMax => Findings.Count > 0 ? Findings[0].Psi(this) : null;

    /// <summary>
    /// For a launch, its passes and verdicts. The ultimate load is then the remaining resistance, if that was sought.
    /// </summary>
    public LaunchResult? Launch { get; internal init; }

    /// <summary>The equilibrium path.</summary>
    public IReadOnlyList<CurveStep> Curve { get; internal init; } = [];

    /// <summary>The columns of the gauges that the options ask for.</summary>
    public IReadOnlyList<GaugeReadings> Gauges { get; internal init; } = [];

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

    /// <summary>Whether its loads are best given as factors. If not, a factor is a load in kN.</summary>
    internal bool ByFactor { get; init; }

    /// <summary>The load at a factor of 1.</summary>
    internal double KnPerFactor { get; init; } = 1;

    /// <summary>The meshes of an automatic refinement.</summary>
    internal Convergence? Convergence { get; init; }

    /// <summary>How well the mesh follows the shape at the highest load; null if the structure has not failed.</summary>
    internal Roughness? Roughness { get; init; }

    /// <summary>The measured imperfections.</summary>
    internal IReadOnlyList<ScanResult> Scans { get; init; } = [];

    /// <summary>Those that the main plates started with.</summary>
    internal IReadOnlyList<PlateStress> ResidualStresses { get; init; } = [];

    /// <summary>The test that it is compared with, if any.</summary>
    internal TestComparison? Test { get; init; }

    /// <summary>What only this kind of model reads from its path.</summary>
    internal IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Whether finite differences found it. Elements are then cells, and there is no balance.</summary>
    internal bool ByDifferences { get; init; }

    /// <summary>The index in <see cref="Curve"/> of the highest load.</summary>
    internal int PeakStep { get; init; }

    /// <summary>The whole girder, imperfection included: x along it, y up, z lateral.</summary>
    internal ResultMesh Mesh { get; init; } = ResultMesh.Empty;

    /// <summary>Fields of the steps, in order. The peak and the last step are always among them.</summary>
    internal IReadOnlyList<Frame> Frames { get; init; } = [];

    /// <summary>The modes of the perfect structure that the run has found, on a mesh of their own.</summary>
    internal Buckling? Buckling { get; init; }

    /// <summary>One profile for each frame.</summary>
    internal IReadOnlyList<WebProfile> Profiles { get; init; } = [];

    /// <summary>Loads against reactions at <see cref="PeakStep"/> in N and Nmm, for the part that was analysed.</summary>
    internal Resultants Resultants { get; init; } = Resultants.None;

    internal bool HasFailed => Roughness is not null;

    internal T? Find<T>()
        where T : Finding => Findings.OfType<T>().FirstOrDefault();

    internal IEnumerable<Statement> Statements() => Findings.SelectMany(finding => finding.Statements(this));

    internal CollapseResult With(Finding finding) => this with { Findings = [.. Findings, finding] };

    /// <summary>With a finding that has no value, and the warning that says why.</summary>
    internal CollapseResult Lacking(Finding finding, string why) => With(finding) with { Warnings = [.. Warnings, why] };
}
