using static System.FormattableString;

namespace FemPlate.Analytical;

/// <summary>A tensile test as its machine recorded it, with the flow curve that is made of it.</summary>
/// <param name="Name">The name of its file.</param>
/// <param name="Raw">Every reading, with the strain as a ratio and the stress in MPa.</param>
/// <param name="IsTrue">Whether those are logarithmic strains and true stresses.</param>
/// <param name="Flow">True stress against logarithmic plastic strain, from first yield on.</param>
internal sealed record Coupon(string Name, CurvePoint[] Raw, bool IsTrue, CurvePoint[] Flow)
{
    /// <summary>At a plastic strain of 0.2 %.</summary>
    public required double ProofStress { get; init; }

    /// <summary>The slope of the record's elastic line; null if it shows none.</summary>
    public required double? Modulus { get; init; }

    /// <summary>The strain at which that line starts.</summary>
    public required double Slack { get; init; }

    /// <summary>Whether the record goes on beyond its highest stress.</summary>
    public required bool Necks { get; init; }

    /// <summary>Whether the record's strains leave out the elastic part.</summary>
    public bool IsPlastic { get; init; }

    /// <summary>How its columns were read, in words.</summary>
    public string Reading { get; init; } = "";

    /// <summary>What a run that uses it warns of.</summary>
    public string[] Doubts { get; init; } = [];

    public string Describe() =>
        Invariant($"the coupon {Name}, {Reading}. Its {Raw.Length} readings give a flow curve of {Flow.Length} points, which ")
        + Invariant($"yields at {Flow[0].Stress:0.#} MPa, has a 0.2 % proof stress of {ProofStress:0.#} MPa, and is level ")
        + Invariant($"beyond a plastic strain of {100 * Flow[^1].Strain:0.#} %")
        + (Modulus is { } modulus ? Invariant($". Plastic strains count from its own elastic line of {modulus:0} MPa") : "");
}
