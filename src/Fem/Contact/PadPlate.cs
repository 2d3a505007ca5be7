namespace FemPlate.Fem;

/// <summary>
/// An elastic plate that is clamped along its mid-line and pressed from below along z = 0, where the web stands. Each half
/// is a cantilever with shear deformation, in two modes that do no work on each other: constant and linear curvature.
/// </summary>
internal sealed record PadPlate(double Thickness, double E, double Nu)
{
    // A cantilever plate of span a deflects by P a^2 / (6 D) under a force on its edge, as a beam of width 2 a does, and the
    // dent dies away within about a.
    private const double Spread = 2, Decay = 2.2;

    /// <summary>The rise per unit of a mode, at a distance s from the mid-line of a half of the given span.</summary>
    public double Shape(int mode, double span, double s, double z)
    {
        double x = s / span, aside = Decay * Math.Abs(z) / span;
        return span * x * (mode == 0 ? x : x * (2 * x - 3) - Shear(span)) * (1 + aside) * Math.Exp(-aside);
    }

    public double Stiffness(int mode, double span, double width)
    {
        double rigidity = E * Math.Pow(Thickness, 3) / (12 * (1 - Nu * Nu)) * Spread * span * Math.Tanh(width / (Spread * span));
        return rigidity / span * (mode == 0 ? 4 : 12 * (1 + Shear(span)));
    }

    /// <summary>Timoshenko's ratio 12 E I / (k G A a^2).</summary>
    private double Shear(double span) => 2.4 / (1 - Nu) * Thickness * Thickness / (span * span);
}
