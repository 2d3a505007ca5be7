namespace FemPlate.Analytical;

/// <summary>
/// The constants of Voce-Chaboche hardening, in MPa of true stress. At the accumulated plastic strain p the yield surface has
/// widened by Q (1 - exp(-B p)) - D (1 - exp(-A p)). Each back stress starts with the slope C and saturates at C / Gamma.
/// </summary>
/// <param name="Q">The final gain of the yield stress.</param>
/// <param name="B">Its rate.</param>
/// <param name="C">One for each back stress.</param>
/// <param name="Gamma">The same.</param>
public sealed record CyclicHardening(double Q, double B, IReadOnlyList<double> C, IReadOnlyList<double> Gamma)
{
    internal const string Credit = "Hartloper, de Castro e Sousa and Lignos (2021)";

    /// <summary>
    /// The steels that Hartloper, de Castro e Sousa and Lignos (2021) fitted to their cyclic tests, by name. A model-labelled
    /// transcription.
    /// </summary>
    public static IReadOnlyDictionary<string, Steel> Presets { get; } = new Steel[]
    {
        Fitted("S355J2+N 25 mm plate", 197410, 338.80, new(134.34, 14.71, [26242.00, 2445.30], [199.04, 11.66]), 133.75, 229.25),
        Fitted("S355J2+N 50 mm plate", 185970, 332.18, new(120.48, 8.14, [21102.00, 2300.60], [173.60, 10.42]), 93.15, 261.75),
        Fitted("S355J2+N HEB500 flange", 192130, 315.04, new(138.01, 11.36, [18587.84, 1351.98], [257.31, 6.52]), 96.16, 223.66),
        Fitted("S355J2+N HEB500 web", 199680, 334.94, new(139.32, 14.07, [28528.03, 2569.45], [315.17, 24.68]), 120.33, 274.73),
        Fitted("S460NL 25 mm plate", 187610, 439.20, new(97.35, 14.02, [26691.00, 2892.40], [188.75, 10.44]), 136.64, 226.40),
        Fitted("S690QL 25 mm plate", 188630, 685.39, new(0.11, 0.11, [34575.00, 3154.20], [185.16, 20.14]), 132.30, 285.15),
        Fitted("A992 W14X82 web", 210740, 378.83, new(122.63, 19.74, [31638.00, 1548.60], [277.32, 9.04]), 143.49, 248.14),
        Fitted("A992 W14X82 flange", 191020, 373.72, new(141.47, 15.20, [25621.00, 942.18], [235.12, 3.16]), 135.95, 211.16),
    }.ToDictionary(steel => steel.Cyclic!.Preset!);

    /// <summary>An early loss of yield stress, which stands for the plateau of mild steel.</summary>
    public double D { get; init; }

    /// <summary>Its rate.</summary>
    public double A { get; init; }

    /// <summary>The name of the preset that it comes from, if any.</summary>
    internal string? Preset { get; init; }

    /// <summary>For a steel whose stresses are all a multiple of this one's.</summary>
    internal CyclicHardening Times(double scale) => this with { Q = scale * Q, D = scale * D, C = [.. C.Select(c => scale * c)] };

    /// <summary>The gain of stress in a tensile test, at a plastic strain.</summary>
    internal double Gain(double strain)
    {
        double Saturating(double rate) => 1 - Math.Exp(-rate * strain);
        double back = C.Zip(Gamma, (c, gamma) => gamma > 0 ? c / gamma * Saturating(gamma) : c * strain).Sum();
        return Q * Saturating(B) - D * Saturating(A) + back;
    }

    private static Steel Fitted(string name, double modulus, double fy, CyclicHardening law, double d, double a) =>
        new(fy) { E = modulus, Hardening = Hardening.Chaboche, Cyclic = law with { D = d, A = a, Preset = name } };
}
