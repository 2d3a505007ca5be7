using FemPlate.Numerics;

namespace FemPlate.Materials;

/// <summary>A point of a flow curve: true stress at a logarithmic plastic strain.</summary>
internal readonly record struct FlowPoint(double PlasticStrain, double Stress);

/// <summary>How plasticity is followed through the thickness of a plate.</summary>
internal enum SectionTheory
{
    Layered,
    Ilyushin,
    Ivanov,
}

/// <summary>An isotropic von Mises material.</summary>
/// <param name="E">Young's modulus.</param>
/// <param name="Nu">Poisson's ratio.</param>
/// <param name="Flow">The flow curve from zero plastic strain, level beyond its last point. Empty if elastic.</param>
/// <param name="KinematicShare">The part of the hardening that moves the yield surface instead of widening it.</param>
internal sealed record Material(double E, double Nu, FlowPoint[] Flow, double KinematicShare = 0)
{
    private const double NeverYields = 1e100;

    public SectionTheory Theory { get; init; }

    /// <summary>Whether a resultant section starts to yield at two thirds of its plastic moment.</summary>
    public bool GradualYield { get; init; }

    /// <summary>If given, it takes the place of the flow curve beyond its one point. Only layers follow it.</summary>
    public CyclicLaw? Cyclic { get; init; }

    /// <summary>The free strain for each degree.</summary>
    public double Expansion { get; init; }

    public double ShearModulus => E / (2 * (1 + Nu));

    public static Material Elastic(double e, double nu) => new(e, nu, []);

    /// <summary>The same without yield.</summary>
    public Material AsElastic() => new(E, Nu, []) { Expansion = Expansion };

    /// <summary>The elastic strains 11, 22 and the engineering shear of a plane stress.</summary>
    public Vector3D StrainOf(Vector3D stress) =>
        1 / E * new Vector3D(stress.X - Nu * stress.Y, stress.Y - Nu * stress.X, 2 * (1 + Nu) * stress.Z);

    /// <summary>The curve as kernels read it: the yield stress, then each point's strain and change of slope.</summary>
    public double[] FlowTable()
    {
        var table = new double[1 + 2 * Flow.Length];
        table[0] = Flow.Length == 0 ? NeverYields : Flow[0].Stress;
        double before = 0;
        for (int k = 0; k < Flow.Length; k++)
        {
            double slope = k + 1 == Flow.Length
                ? 0
                : (Flow[k + 1].Stress - Flow[k].Stress) / (Flow[k + 1].PlasticStrain - Flow[k].PlasticStrain);
            table[1 + 2 * k] = Flow[k].PlasticStrain;
            table[2 + 2 * k] = slope - before;
            before = slope;
        }

        return Cyclic is null ? table : [.. table, .. Cyclic.Terms()];
    }
}
