using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>How and where a girder failed, as its last movements show.</summary>
/// <param name="Mode">Such as "lateral-torsional buckling" or "shear buckling".</param>
/// <param name="AtMm">The place along the girder.</param>
/// <param name="Place">That place in words, such as "in panel 2" or "under load 1".</param>
public sealed record Failure(string Mode, double AtMm, string Place)
{
    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Mode} {Place}, at x = {AtMm:0} mm");
}

/// <summary>What the path of a whole girder shows.</summary>
/// <param name="Girder">The girder.</param>
/// <param name="Failure">Null if the run ended before it failed.</param>
internal sealed record GirderFindings(PlateGirder Girder, Failure? Failure) : Finding
{
    /// <summary>The largest bending moment of elastic beam theory at a load factor, in kNm with its sign.</summary>
    public double LargestMoment(double factor)
    {
        var rising = GirderBeam.Rising(Girder);
        var constant = GirderBeam.Constant(Girder);
        return rising.Stations.Concat(constant.Stations)
            .Select(x => constant.Moment(x) + factor * rising.Moment(x))
            .MaxBy(Math.Abs);
    }

    public override IEnumerable<Statement> Statements(CollapseResult result) => BendingResistance(result) is { } moment
        ? [new("Bending", FormattableString.Invariant($"{Math.Abs(moment):0.#} kNm at the highest load"))]
        : [];

    public override IEnumerable<NamedValue> Values(CollapseResult result) =>
    [
        new("peak_load_factor", result.PeakLoadFactor),
        new("critical_load_factor", result.CriticalLoadFactor),
        new("elastic_moment_at_peak_knm", result.PeakLoadFactor is { } peak ? LargestMoment(peak) : null),
        new("bending_resistance_knm", BendingResistance(result) is { } moment ? Math.Abs(moment) : null),
        new(
            "axial_force_at_peak_kn",
            GirderBeam.Constant(Girder).Axial + result.PeakLoadFactor * GirderBeam.Rising(Girder).Axial),
        new("failure_mode", Failure?.Mode),
        new("failure_place", Failure?.Place),
        new("failure_at_mm", Failure?.AtMm),
    ];

    /// <summary>The moment at which it failed, if equal end moments are all that rises.</summary>
    private double? BendingResistance(CollapseResult result) =>
        Girder.Loads.All(load => load.Constant || (load is EndMoments moments && moments.First == moments.Second))
        && result is { HasFailed: true, PeakLoadFactor: { } peak }
            ? LargestMoment(peak)
            : null;
}
