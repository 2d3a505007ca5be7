namespace FemPlate.Analytical;

/// <summary>A point of a tensile test: engineering strain (total) and engineering stress in MPa.</summary>
public readonly record struct CurvePoint(double Strain, double Stress);

/// <summary>A structural steel. Stresses in MPa.</summary>
/// <param name="Fy">Yield stress.</param>
public sealed record Steel(double Fy)
{
    /// <summary>Young's modulus.</summary>
    public double E { get; init; } = 210000;

    /// <summary>Poisson's ratio.</summary>
    public double Nu { get; init; } = 0.3;

    /// <summary>Tensile strength, if known.</summary>
    public double? Fu { get; init; }

    /// <summary>The curve beyond yield.</summary>
    public Hardening Hardening { get; init; } = Hardening.Linear;

    /// <summary>The measured curve by rising strain. Points up to the yield point (fy/E, fy) are passed over.</summary>
    public IReadOnlyList<CurvePoint> Curve { get; init; } = [];

    /// <summary>The part of the hardening that moves the yield surface: 0 is isotropic, 1 kinematic.</summary>
    public double KinematicShare { get; init; }

    /// <summary>The exponents, for <see cref="Hardening.RambergOsgood"/>.</summary>
    public RambergOsgood? RambergOsgood { get; init; }

    /// <summary>The constants, for <see cref="Hardening.Chaboche"/>.</summary>
    public CyclicHardening? Cyclic { get; init; }

    /// <summary>For <see cref="Hardening.Measured"/>: a machine's record, in place of <see cref="Curve"/>.</summary>
    internal Coupon? Coupon { get; init; }
}
