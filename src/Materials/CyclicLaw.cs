namespace FemPlate.Materials;

/// <summary>
/// Voce-Chaboche hardening. At the accumulated plastic strain p the yield surface has widened by
/// Q (1 - exp(-B p)) - D (1 - exp(-A p)), and it moves with the sum of Armstrong-Frederick back stresses.
/// </summary>
internal sealed record CyclicLaw(double Q, double B, double D, double A, (double C, double Gamma)[] BackStresses)
{
    /// <summary>In a material's table, its terms follow a flow curve of one point. Each has a size and a rate.</summary>
    public const int Start = 3, VoceTerms = 2, Size = 0, Rate = 1, PerTerm = 2;

    public double[] Terms() => [Q, B, -D, A, .. BackStresses.SelectMany(back => new[] { back.C, back.Gamma })];
}
