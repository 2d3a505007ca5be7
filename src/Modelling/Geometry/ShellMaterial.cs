using FemPlate.Materials;

namespace FemPlate.Modelling;

/// <summary>A point of a flow curve.</summary>
/// <param name="PlasticStrain">The logarithmic plastic strain.</param>
/// <param name="Stress">The true stress.</param>
public sealed record YieldPoint(double PlasticStrain, double Stress);

/// <summary>How plasticity is followed through the thickness of a plate.</summary>
public enum YieldTheory
{
    /// <summary>Von Mises's criterion at several points.</summary>
    Layered,

    /// <summary>Ilyushin's two planes in the forces and moments.</summary>
    Ilyushin,

    /// <summary>Ivanov's closer fit to the exact surface in the forces and moments.</summary>
    Ivanov,
}

/// <summary>An isotropic metal. Plates that share one instance are assembled together, which is fastest.</summary>
/// <param name="E">Young's modulus.</param>
/// <param name="Nu">Poisson's ratio.</param>
public sealed record ShellMaterial(double E, double Nu)
{
    /// <summary>The flow curve from zero plastic strain, level beyond its last point. Empty if it stays elastic.</summary>
    public IReadOnlyList<YieldPoint> Flow { get; init; } = [];

    /// <summary>The part of the hardening that moves the yield surface: 0 is isotropic, 1 kinematic.</summary>
    public double KinematicShare { get; init; }

    /// <summary>Cyclic hardening from the one point of <see cref="Flow"/> on. It needs layers.</summary>
    public VoceChaboche? Cyclic { get; init; }

    /// <summary>How plasticity is followed through the thickness.</summary>
    public YieldTheory Theory { get; init; }

    /// <summary>Whether Ilyushin's or Ivanov's surface starts at two thirds of the plastic moment and grows.</summary>
    public bool GradualYield { get; init; }

    /// <summary>
    /// The free strain for each degree of a <see cref="Temperature"/>. Leave it at 0 without one, which is faster.
    /// </summary>
    public double Expansion { get; init; }

    /// <summary>The mass of a unit volume, for natural frequencies.</summary>
    public double Density { get; init; }

    /// <summary>The stress at first yield; infinite if it stays elastic.</summary>
    public double YieldStress => Flow.Count > 0 ? Flow[0].Stress : double.PositiveInfinity;

    /// <summary>A metal that does not harden.</summary>
    public static ShellMaterial PerfectlyPlastic(double e, double nu, double yieldStress) =>
        new(e, nu) { Flow = [new(0, yieldStress)] };

    internal Material ToKernel()
    {
        ModellingException.Positive(E, "Young's modulus");
        ModellingException.Require(Nu is > -1 and < 0.5, "Poisson's ratio must lie between -1 and 0.5.");
        ModellingException.Require(KinematicShare is >= 0 and <= 1, "The kinematic share must be from 0 to 1.");
        ModellingException.Require(double.IsFinite(Expansion + Density) && Density >= 0, "Expansion and density must be finite.");
        var flow = new FlowPoint[Flow.Count];
        for (int k = 0; k < flow.Length; k++)
        {
            bool inOrder = k == 0 ? Flow[k].PlasticStrain == 0 : Flow[k].PlasticStrain > Flow[k - 1].PlasticStrain;
            ModellingException.Require(inOrder, "The plastic strains of a flow curve must start at zero and rise.");
            flow[k] = new(Flow[k].PlasticStrain, ModellingException.Positive(Flow[k].Stress, "A stress of a flow curve"));
        }

        ModellingException.Require(
            Cyclic is null || (flow.Length == 1 && KinematicShare == 0 && Theory == YieldTheory.Layered),
            "Cyclic hardening needs a flow curve of one point, no kinematic share, and the layered theory.");
        return new Material(E, Nu, flow, KinematicShare)
        {
            Expansion = Expansion,
            Theory = (SectionTheory)Theory,
            GradualYield = GradualYield,
            Cyclic = Cyclic?.ToKernel(YieldStress),
        };
    }
}
