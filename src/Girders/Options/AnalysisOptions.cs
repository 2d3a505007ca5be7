using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>What is stepped along the equilibrium path.</summary>
public enum PathControl
{
    /// <summary>The length of the path. Passes peaks and snap-backs.</summary>
    ArcLength,

    /// <summary>The displacement of the load. Passes peaks, but not snap-backs.</summary>
    Displacement,

    /// <summary>The load, up to <see cref="AnalysisOptions.MaxLoadKn"/>. Cannot pass a peak.</summary>
    Load,

    /// <summary>
    /// The displacement of the load, with equilibrium found by dynamic relaxation. Passes peaks, and jumps at snap-backs.
    /// </summary>
    Relaxation,

    /// <summary>The same, on finite differences in place of shell elements. For plates in compression and boxes only.</summary>
    FiniteDifference,
}

/// <summary>How plasticity is followed through the thickness of a plate.</summary>
public enum Plasticity
{
    /// <summary>Von Mises's criterion at several points.</summary>
    Layered,

    /// <summary>Ilyushin's two planes in the forces and moments.</summary>
    Ilyushin,

    /// <summary>Ivanov's closer fit to the exact surface in the forces and moments.</summary>
    Ivanov,
}

/// <summary>
/// How a structure is meshed and analysed. The default imperfection is the design value of EN 1993-1-5; docs/validation.md
/// says where the recipes for laboratory tests depart from the defaults.
/// </summary>
public sealed record AnalysisOptions
{
    internal const int UsualSteps = 500, MostSteps = 100_000;

    /// <summary>Mesh density: 2 halves every element side, 0.5 doubles it.</summary>
    public double Refine { get; init; } = 1;

    /// <summary>Whether to solve on ever finer meshes, in place of <see cref="Refine"/>, until the load has converged.</summary>
    public bool AutoRefine { get; init; }

    /// <summary>The estimated relative error of the load at which <see cref="AutoRefine"/> stops; by default 0.01.</summary>
    public double? MeshTolerance { get; init; }

    /// <summary>What is held and what is free, where that is to differ from the choice of the kind of model.</summary>
    public Restraints Restraints { get; init; } = new();

    /// <summary>Whether to analyse half of a symmetric girder. By default that is done where it is safe.</summary>
    public bool? Symmetry { get; init; }

    /// <summary>The initial out-of-flatness: the sum of these shapes. By default the worst one is sought.</summary>
    public IReadOnlyList<Imperfection> Imperfections { get; init; } = [new Imperfection()];

    /// <summary>Welding stresses, or null for none.</summary>
    public ResidualStress? ResidualStress { get; init; }

    /// <summary>Instruments to read in every step.</summary>
    public IReadOnlyList<Gauge> Gauges { get; init; } = [];

    /// <summary>
    /// The loads in kN or the displacements in mm at which the loading turns round, before it rises to collapse. Loads without a
    /// vertical force are given by their factor.
    /// </summary>
    public IReadOnlyList<TurningPoint> History { get; init; } = [];

    /// <summary>Whether the run ends at the last of those.</summary>
    public bool EndsWithHistory { get; init; }

    /// <summary>What is stepped along the path.</summary>
    public PathControl Method { get; init; } = PathControl.ArcLength;

    /// <summary>How plasticity is followed through a plate's thickness.</summary>
    public Plasticity Plasticity { get; init; }

    /// <summary>
    /// Whether Ilyushin's or Ivanov's surface starts at two thirds of the plastic moment and grows (Crisfield).
    /// </summary>
    public bool GradualYield { get; init; }

    /// <summary>
    /// Integration points through a plate's thickness: an odd number from 3 to 15; by default 5, or 9 for a launch.
    /// </summary>
    public int ThicknessPoints { get => GivenPoints ?? 5; init => GivenPoints = value; }

    /// <summary>
    /// The run ends once the load lies this fraction below its peak. By default 0.02, and 0.05 for a shear zone.
    /// </summary>
    public double? LoadDrop { get; init; }

    /// <summary>The run ends at this principal membrane strain in tension (EN 1993-1-5, C.8).</summary>
    public double StrainLimit { get; init; } = 0.05;

    /// <summary>The run ends at this load.</summary>
    public double? MaxLoadKn { get; init; }

    /// <summary>The run ends at this displacement of the load.</summary>
    public double? MaxDisplacementMm { get; init; }

    /// <summary>The run stops short after this many steps: by default 500, or 100000 over all the passes of a launch.</summary>
    public int MaxSteps { get => GivenSteps ?? UsualSteps; init => GivenSteps = value; }

    /// <summary>Scales the automatic steps: 0.5 gives about twice as many points on the curve.</summary>
    public double StepScale { get; init; } = 1;

    /// <summary>Threads to use; by default one a processor. Results do not depend on it.</summary>
    public int? Threads { get; init; }

    /// <summary>Where the elements are evaluated, and where the run is kept so that it can be resumed.</summary>
    internal Machine Machine { get; init; } = new();

    /// <summary>The test to compare the result with.</summary>
    internal LoadRecord? Test { get; init; }

    /// <summary>Whether half a model will not do, even if it is symmetric.</summary>
    internal bool NeedsWhole => Gauges.Count > 0 || History.Count > 0;

    /// <summary>Whether the governing imperfection is to be sought.</summary>
    internal bool Searches => Imperfections is [{ IsOpen: true }];

    internal bool ByEurocode => Imperfections.Any(shape => shape.Shape == ImperfectionShape.Eurocode);

    private int? GivenPoints { get; init; }

    private int? GivenSteps { get; init; }

    /// <summary>
    /// With the defaults of a kind of model. A launch reverses the web's bending, which needs more points, and its steps are
    /// counted out beforehand, so they cannot run away.
    /// </summary>
    internal AnalysisOptions For(StructuralModel model) =>
        model is LaunchGirder ? this with { GivenPoints = GivenPoints ?? 9, GivenSteps = GivenSteps ?? MostSteps } : this;

    /// <summary>Everything that makes the options unusable, keyed as in a model file.</summary>
    internal IReadOnlyList<ModelProblem> Problems() => new ProblemList().Options(this).Laboratory(this).Found;
}
