using FemPlate.Analytical;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>What a transverse stress and a pressure do to a plate.</summary>
/// <param name="Stress">Its loads at 1 kN.</param>
/// <param name="LinearDeflection">Of the perfect, elastic plate under the pressure, by linear theory, if that is known.</param>
internal sealed record PlateFindings(PlateLoad Stress, double? LinearDeflection) : Finding
{
    public override IEnumerable<NamedValue> Values(CollapseResult result) =>
    [
        .. Stress.Transverse == 0 ? [] : new NamedValue[] { new("transverse_stress_mpa", Across(result)) },
        .. Stress.Pressure == 0 ? [] : new NamedValue[]
        {
            new("pressure_deflection_mm", Deflection(result)),
            new("linear_deflection_mm", LinearDeflection),
        },
    ];

    public override IEnumerable<Statement> Statements(CollapseResult result)
    {
        if (Stress.Transverse != 0 && Across(result) is { } across)
        {
            double? along = result.UltimateLoadKn * Stress.Compression;
            yield return new("Stresses", Invariant($"{along:0.#} MPa along the plate and {across:0.#} MPa across it"));
        }

        if (Stress.Pressure != 0 && Deflection(result) is { } deflection)
        {
            yield return new("Deflection", Invariant($"{deflection:G3} mm under the pressure alone")
                + (LinearDeflection is { } linear ? Invariant($"; {linear:G3} mm by linear theory") : ""));
        }
    }

    /// <summary>Null if the plate did not carry the pressure.</summary>
    private static double? Deflection(CollapseResult result) => result.Curve.Count > 1 ? result.Curve[0].WebDeflectionMm : null;

    private double? Across(CollapseResult result) => result.UltimateLoadKn * Stress.Transverse;
}
