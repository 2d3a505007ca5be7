namespace FemPlate.Analytical;

/// <summary>
/// The shape of a two-stage Ramberg-Osgood curve in engineering stress. The steel's Fy is its 0.2 % proof stress.
/// </summary>
/// <param name="N">The exponent up to the proof stress.</param>
public sealed record RambergOsgood(double N)
{
    // The plastic strain at which the flow curve begins, and the ratio of one point's to the last one's.
    private const double FirstYield = 2e-6, Growth = 1.35;

    // Points of the second stage, at equal steps of stress.
    private const int SecondStage = 16;

    /// <summary>The exponent beyond it; by default 1 + 2.8 fy / fu (Arrayago, Real and Gardner).</summary>
    public double? M { get; init; }

    /// <summary>The strain that the second stage's power adds up to fu; by default 1 - fy / fu, as in austenitic steel.</summary>
    public double? UltimateStrain { get; init; }

    internal double ExponentFor(Steel steel) => M ?? 1 + 2.8 * steel.Fy / steel.Fu!.Value;

    internal double StrainFor(Steel steel) => UltimateStrain ?? 1 - steel.Fy / steel.Fu!.Value;

    /// <summary>Points of the tensile test, from first yield to fu.</summary>
    internal IEnumerable<CurvePoint> Points(Steel steel)
    {
        const double Proof = TensileTest.ProofStrain;
        double fy = steel.Fy;
        for (int k = (int)Math.Log(Proof / FirstYield, Growth); k >= 0; k--)
        {
            double plastic = Proof / Math.Pow(Growth, k);
            double stress = fy * Math.Pow(plastic / Proof, 1 / N);
            yield return new(stress / steel.E + plastic, stress);
        }

        double modulusAtProof = steel.E / (1 + Proof * N * steel.E / fy);
        for (int k = 1; k <= SecondStage; k++)
        {
            // The points crowd towards the proof stress, where a plate fails.
            double share = Math.Pow((double)k / SecondStage, 1.5);
            double gain = share * (steel.Fu!.Value - fy);
            double power = StrainFor(steel) * Math.Pow(share, ExponentFor(steel));
            yield return new(Proof + fy / steel.E + gain / modulusAtProof + power, fy + gain);
        }
    }
}
