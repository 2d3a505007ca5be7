using FemPlate.Analytical;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>The compression flange in one state of equilibrium, at the section of the largest moment.</summary>
/// <param name="Psi">Its force over its squash load.</param>
/// <param name="EdgeStrain">The mean shortening of its edge, over the yield strain.</param>
/// <param name="Stress">The plate's compressive membrane stress across the width, over the yield stress.</param>
internal sealed record FlangeState(double Psi, double EdgeStrain, double[] Stress);

/// <summary>The first stiffener whose tip swayed by a twentieth of its depth.</summary>
/// <param name="Stiffener">Its number, from 1 at the first web.</param>
/// <param name="LoadKn">The load at that step.</param>
internal sealed record Tripping(int Stiffener, double LoadKn);

/// <summary>The elastic effective width of the perfect flange: the plate's mean stress over that at its edge.</summary>
internal sealed record WidthAlongSpan(double[] X, double[] Ratio)
{
    public double Near(double x) => X.Length == 0 ? double.NaN : Ratio[Nearest(x)];

    public int Nearest(double x) => X.Index().MinBy(station => Math.Abs(station.Item - x)).Index;

    public WidthAlongSpan Where(Func<double, bool> kept) => new([.. X.Where(kept)], [.. Ratio.Where((_, i) => kept(X[i]))]);

    /// <summary>Adds the other half of a symmetric span.</summary>
    public WidthAlongSpan Mirrored(double span)
    {
        int[] images = [.. Enumerable.Range(0, X.Length).Where(i => X[i] < span / 2).Reverse()];
        return new([.. X, .. images.Select(i => span - X[i])], [.. Ratio, .. images.Select(i => Ratio[i])]);
    }
}

/// <summary>What an analysis says of a box's compression flange.</summary>
/// <param name="Box">The girder, as seen in the stretch where that flange is compressed.</param>
/// <param name="States">One for each step of the curve.</param>
/// <param name="Across">Where the stresses of a state lie, from the first web.</param>
/// <param name="Width">The elastic effective width.</param>
internal sealed record ShearLag(BoxGirder Box, IReadOnlyList<FlangeState> States, double[] Across, WidthAlongSpan Width) : Finding
{
    // A shear bound governs once this much of it is used.
    private const double Reached = 0.9;

    public Tripping? Tripping { get; init; }

    /// <summary>The other flange, where the moment has the other sense.</summary>
    public ShearLag? Other { get; init; }

    public string Side => Box.Region.IsHogging ? "bottom" : "top";

    /// <summary>The flange that <see cref="Width"/> belongs to. In an open section it is always the top one.</summary>
    public required string WideSide { get; init; }

    public double PsiMax => States.Max(state => state.Psi);

    /// <summary>Whether the flange has clearly passed its peak, whatever the load has done.</summary>
    public bool Shed => States[^1].Psi < 0.995 * PsiMax;

    public double EffectiveWidth => Width.Near(Box.Region.Section);

    public override double? Psi(CollapseResult result) => result.UltimateLoadKn is not null || Shed ? PsiMax : null;

    public override IEnumerable<NamedValue> Values(CollapseResult result) =>
    [
        new("psi_max", Psi(result)),
        new("governing_mode", GoverningMode(result)),
        new("effective_width_ratio", EffectiveWidth),
        new("first_swayed_stiffener", Tripping?.Stiffener),
        new("stiffener_sway_load_kn", Tripping?.LoadKn),
        new("critical_section_mm", Box.Region.Section),
        new("compression_flange", Side),
        new("elastic_moment_at_peak_knm", MomentKnm(result)),
        .. Box.IsSimple ? [] : InSense("sagging", hogging: false, result).Concat(InSense("hogging", hogging: true, result)),
    ];

    public override IEnumerable<Statement> Statements(CollapseResult result) =>
        from lag in new[] { this, Other }.OfType<ShearLag>()
        where result.UltimateLoadKn is not null && !(Box.IsSimple && Box.Loaded.Count <= 1)
        select new Statement(
            lag.Box.Region.IsHogging ? "Hogging" : "Sagging",
            Invariant($"{Math.Abs(lag.MomentKnm(result)!.Value):0} kNm by beam theory at x = {lag.Box.Region.Section:0} mm; ")
                + Invariant($"psi {lag.PsiMax:0.000} in the {lag.Side} flange; ")
                + Invariant($"elastic effective width {lag.EffectiveWidth:0.00}"));

    /// <summary>Names what limits the flange's force. Null if the analysis ended before anything did.</summary>
    public string? GoverningMode(CollapseResult result)
    {
        if (result.PsiMax is null)
        {
            return null;
        }

        // Strong webs go on taking load long after the flange has passed its peak, so the state judged is the flange's.
        CurveStep peak = result.Curve[States.Index().MaxBy(state => state.Item.Psi).Index];
        double edge = PsiMax / Box.EdgeShearBound();
        double web = Math.Max(PsiMax / Box.WebShearBound(), 1000 * peak.LoadKn / Box.ShearYieldLoad());
        bool peaked = result.Status == RunStatus.Peak, flangeFirst = Shed && peak.Step < result.PeakStep;

        // Beyond its resistance in shear a web may fold only as the load falls.
        CurveStep judged = 1000 * peak.LoadKn >= Box.ShearBucklingLoad() ? result.Curve[^1] : peak;
        bool webBuckled = judged.WebDeflectionMm > Math.Max(Box.Web.Thickness, Box.Web.Depth / 100);
        return PsiMax >= 0.97 ? "flange yield"
            : web >= Reached && web >= edge ? "web shear"
            : edge >= Reached ? "flange edge shear"
            : webBuckled && peaked && !flangeFirst ? "web buckling"
            : Tripping?.LoadKn <= peak.LoadKn && (peaked || Shed) ? "flange buckling with stiffener sway"
            : peaked || Shed ? "flange buckling"
            : PsiMax * Box.FlangeSquash() >= Reached * Lamas.TensionLimit(Box) ? "tension flange yield"
            : null;
    }

    private double? MomentKnm(CollapseResult result) =>
        (Box.Region.IsHogging ? -1 : 1) * result.UltimateLoadKn * Box.Region.MomentArm / 1000;

    private NamedValue[] InSense(string name, bool hogging, CollapseResult result)
    {
        ShearLag? lag = Box.Region.IsHogging == hogging ? this : Other;
        return [new(name + "_psi_max", lag?.Psi(result)), new(name + "_effective_width_ratio", lag?.EffectiveWidth)];
    }
}
