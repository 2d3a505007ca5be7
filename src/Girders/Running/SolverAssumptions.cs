using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The choices that every kind of model shares, in words.</summary>
internal static class SolverAssumptions
{
    public static List<Assumption> Mesh(ShellPreset preset) =>
    [
        new("Element", "Four-node shells with finite rotations, MITC4 transverse shear and an enhanced membrane. "
            + "Membrane strains are logarithmic; transverse shear stays elastic."),
        .. preset.Assumptions,
        .. Restraints(preset),
        new("Symmetry", preset.Mesh.Mirror is null
            ? "The whole structure is analysed."
            : "Half the length is analysed. Pivot counts check the buckling load and the rising path for antisymmetric modes."),
    ];

    public static List<Assumption> Path(AnalysisOptions options, double loadDrop) =>
    [
        new("Residual stress", StressPatterns.Describe(options.ResidualStress)),
        .. History(options),
        new("Plasticity", options.Plasticity == Plasticity.Layered
            ? Invariant($"Plane stress at {options.ThicknessPoints} Simpson points through the thickness.")
            : $"{options.Plasticity}'s yield surface in the forces and moments. " + (options.GradualYield
                ? "It grows from two thirds of the plastic moment with the plastic curvature (Crisfield)."
                : "A section stays elastic until it yields throughout, which overestimates a buckling plate.")),
        new("Path", Invariant($"{Name(options.Method)} with automatic steps. The run ends once the load is ")
            + Invariant($"{100 * loadDrop:0.##} % below its peak, or at a tensile principal membrane strain of ")
            + Invariant($"{100 * options.StrainLimit:0.##} %, averaged over a radius of five thicknesses.")),
    ];

    private static Assumption[] History(AnalysisOptions options) => options.History.Count == 0 ? [] :
    [
        new("History", Invariant($"The rising loads go through {options.History.Count} turning points")
            + (options.EndsWithHistory ? "." : ", and then rise to collapse.")
            + " Bearings stay in contact, so a negative load pulls on them."),
    ];

    /// <summary>Those that act on something.</summary>
    private static IEnumerable<Assumption> Restraints(ShellPreset preset)
    {
        Restraints all = preset.Options.Restraints;

        // Transverse stiffeners share the name of those along a plate, but face along the girder.
        if (preset.Mesh.ElementsOf(Parts.OnWeb.Walls, Parts.OnFlange.Walls).All(element => Math.Abs(element.Normal.X) > 0.5))
        {
            return Restraint.Assumptions(all with { StiffenerEnds = null, StiffenerTwist = null });
        }

        const string Idle =
            "No end stays plane, so longitudinal stiffeners are free to turn, whatever restraints.stiffener_ends says.";
        return preset.HasPlaneEnd
            ? Restraint.Assumptions(all)
            : [new("Restraint", Idle), .. Restraint.Assumptions(all with { StiffenerEnds = null })];
    }

    private static string Name(PathControl method) => method switch
    {
        PathControl.ArcLength => "Arc-length control",
        PathControl.Relaxation => "Dynamic relaxation under control of the loads' displacement,",
        _ => $"{method} control",
    };
}
