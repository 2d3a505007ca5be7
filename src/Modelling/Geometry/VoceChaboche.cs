using FemPlate.Materials;

namespace FemPlate.Modelling;

/// <summary>
/// Cyclic hardening. At the accumulated plastic strain p the yield surface has widened by
/// Q (1 - exp(-B p)) - D (1 - exp(-A p)). It moves with the sum of back stresses, each of which starts with the slope C and
/// saturates at C / Gamma (Armstrong and Frederick).
/// </summary>
/// <param name="Q">The final gain of the yield stress.</param>
/// <param name="B">Its rate.</param>
/// <param name="BackStresses">At least one.</param>
public sealed record VoceChaboche(double Q, double B, IReadOnlyList<(double C, double Gamma)> BackStresses)
{
    /// <summary>An early loss of yield stress, which stands for a plateau.</summary>
    public double D { get; init; }

    /// <summary>Its rate.</summary>
    public double A { get; init; }

    internal CyclicLaw ToKernel(double yieldStress)
    {
        double[] sizes = [B, D, A, .. BackStresses.SelectMany(back => new[] { back.C, back.Gamma })];
        ModellingException.Require(BackStresses.Count > 0, "Cyclic hardening needs a back stress; its C may be zero.");
        ModellingException.Require(
            double.IsFinite(Q) && sizes.All(size => size is >= 0 and < double.PositiveInfinity),
            "The constants of cyclic hardening must be finite and, but for Q, not negative.");
        ModellingException.Require(
            yieldStress + Math.Min(Q, 0) - D > 0, "Cyclic softening must leave a yield stress above zero.");
        return new(Q, B, D, A, [.. BackStresses]);
    }
}
