using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>How far the rising load moves a zone's far end against its support, at the shear force in service.</summary>
/// <param name="ForceKn">That force.</param>
/// <param name="Mm">Null if the path does not reach it.</param>
internal sealed record ServiceDeflection(double ForceKn, double? Mm) : Finding
{
    /// <param name="result">A path.</param>
    /// <param name="force">The shear force in kN.</param>
    /// <param name="deflections">Of the far end at each of its steps.</param>
    public static CollapseResult AddTo(CollapseResult result, double force, IReadOnlyList<double> deflections)
    {
        if (result.Curve.FirstOrDefault(step => step.LoadKn >= force) is not { Step: var after } reached)
        {
            string warning = Invariant($"The run does not reach load.service = {force} kN, so there is no deflection at it.");
            return result.Lacking(new ServiceDeflection(force, null), warning);
        }

        double before = result.Curve[after - 1].LoadKn;
        double deflection = double.Lerp(deflections[after - 1], deflections[after], (force - before) / (reached.LoadKn - before));
        return result.With(new ServiceDeflection(force, deflection - deflections[0]));
    }

    public override IEnumerable<NamedValue> Values(CollapseResult result) => [new("service_deflection_mm", Mm)];

    public override IEnumerable<Statement> Statements(CollapseResult result) =>
        Mm is { } mm ? [new("Deflection", Invariant($"{mm:0.00} mm at the far end under {ForceKn} kN"))] : [];
}
