using static System.Math;

namespace FemPlate.Analytical;

/// <summary>
/// Lateral-torsional buckling by EN 1993-1-1, 6.3.2. As in 6.3.4, the slenderness is that of the whole girder: the reserve of
/// its most used section over its reserve against elastic buckling.
/// </summary>
internal static class LateralTorsional
{
    // The recommended lambda_LT,0 and beta of 6.3.2.3(1), and the least k_c of table 6.6.
    private const double WeldedPlateau = 0.4, WeldedBeta = 0.75, LeastCorrection = 0.6;

    public static readonly HandMethod General =
        new GirderMethod("en1993-1-1-ltb", "EN 1993-1-1:2005, 6.3.2.2 and 6.3.4", actions => Checks(actions, welded: false))
        {
            IsCode = true,
        };

    public static readonly HandMethod Welded =
        new GirderMethod("en1993-1-1-ltb-welded", "EN 1993-1-1:2005, 6.3.2.3", actions => Checks(actions, welded: true));

    public static readonly HandMethod Elastic = new GirderMethod(
        "lateral-buckling",
        "Vlasov's thin-walled beam, solved by beam elements",
        actions => [new(HandLocation.Of(actions.Girder), sheet => Critical(actions, sheet))])
    {
        Role = HandRole.Buckling,
    };

    public static readonly Condition RigidSection = Condition.Assumed(
        "beam theory",
        "the section keeps its shape, and the braces are rigid",
        "a slender web distorts, which lowers the critical load");

    private static readonly Condition NoCompression = Condition.Refusing(
        "6.3.2.3", "the girder has no axial compression", "6.3.2.3 is for bending alone");

    private static readonly Condition LikeRolled = Condition.Assumed(
        "6.3.2.3", "the section is equivalent to a rolled one", "the code does not define this");

    private static readonly Condition OneBay = Condition.Choosing(
        "6.3.2.3(2)", "one length of one section spans between two forks", "f is 1");

    /// <summary>The imperfection factor of a welded section, table 6.4.</summary>
    public static double CurveOf(GirderSegment plates) =>
        plates.Web.Depth + plates.Top.Thickness + plates.Bottom.Thickness <= 2 * plates.NarrowerWidth
            ? BucklingCurve.C
            : BucklingCurve.D;

    private static IEnumerable<GirderCheck> Checks(GirderActions actions, bool welded) =>
        actions.IsBent && !IsBraced(actions.Girder)
            ? [new(HandLocation.Of(actions.Girder), sheet => Resist(actions, welded, sheet))]
            : [];

    private static bool IsBraced(PlateGirder girder) =>
        girder.IsBracedAlong(FlangeSide.Top) && girder.IsBracedAlong(FlangeSide.Bottom);

    private static GirderLimit? Critical(GirderActions actions, Worksheet sheet)
    {
        if (new LateralStability(actions).CriticalFactor() is not { } factor)
        {
            return null;
        }

        Station worst = actions.Stations.MaxBy(at => Abs(at.Moment.At(factor)))!;
        BeamSection section = actions.Sections.At(worst.X);
        Steel steel = actions.Sections.SegmentAt(worst.X).Top.Steel;
        sheet.Length("x", worst.X, "place of the largest moment");
        sheet.Inertia("I_z", section.LateralBending / steel.E, "lateral second moment of area there");
        sheet.Inertia("I_t", section.Torsion * 2 * (1 + steel.Nu) / steel.E, "torsion constant");
        sheet.Length("sqrt(I_w/I_z)", Sqrt(section.Warping / section.LateralBending), "warping constant over I_z, as a length");
        sheet.Length("z_s", section.ShearCentre - section.Centroid, "height of the shear centre above the centroid");
        sheet.Length("z_j", -section.Wagner / 2, "monosymmetry, positive for a larger top flange");
        sheet.CheckMember(actions.Girder);
        sheet.Assume(RigidSection);
        double axial = actions.Axial.At(factor), moment = Abs(worst.Moment.At(factor));
        return new(factor, axial > 0 ? axial : null, moment > 0 ? moment : null);
    }

    private static GirderLimit? Resist(GirderActions actions, bool welded, Worksheet sheet)
    {
        if (welded && !sheet.Check(NoCompression, !actions.Axial.IsEverPositive))
        {
            return null;
        }

        var member = new Member(actions, welded);
        if (Search.Factor(factor => member.Reserve(factor, new Worksheet()) >= sheet.Gamma) is not { } limit)
        {
            return null;
        }

        double reserve = member.Reserve(limit, sheet);
        sheet.CheckMember(actions.Girder);
        sheet.Assume(welded ? [RigidSection, LikeRolled] : [RigidSection]);
        return new(limit, Moment: reserve * Abs(member.MostUsed(limit).Moment.At(limit)));
    }

    /// <summary>By how much all that acts at a load factor must grow for elastic buckling, and C_1 of its moments.</summary>
    private sealed record Buckling(double Factor, double Reserve, double? Gradient);

    private sealed class Member(GirderActions actions, bool welded)
    {
        private readonly LateralStability _stability = new(actions);
        private readonly SectionRule[] _rules = SectionRule.Of(actions);
        private readonly bool _proportional = !actions.Girder.Loads.Any(load => load.Constant);

        private Buckling? _solved;

        private bool IsOneBay =>
            actions.Girder is { Sections: [], ActualSupports: [{ At: 0, BuiltIn: false }, { BuiltIn: false } second] } girder
            && second.At == girder.Length
            && girder.Bracing.All(bracing => bracing is { Continuous: false, At: [] });

        public Station MostUsed(double factor) => actions.Stations.MaxBy(at => Used(at, factor))!;

        /// <summary>The characteristic resistance over what acts at a load factor: chi alpha_ult,k.</summary>
        public double Reserve(double factor, Worksheet sheet)
        {
            Station worst = MostUsed(factor);
            if (Used(worst, factor) == 0)
            {
                return double.PositiveInfinity;
            }

            double moment = worst.Moment.At(factor);
            Buckling buckling = BucklingAt(factor, moment);
            double ultimate = 1 / Used(worst, factor);
            double critical = buckling.Reserve;
            sheet.Length("x", worst.X, "place of the most used section");
            sheet.Moment("M_Rk", ultimate * Abs(moment), "its bending resistance, beside any axial force");
            sheet.Moment("M_cr", critical * Abs(moment), "its moment at elastic buckling, if all loads grow together");
            double slenderness = sheet.Slenderness("lambda_LT", Sqrt(ultimate / critical));
            double imperfection = sheet.Number("alpha_LT", Imperfection(factor), "imperfection factor");
            double reduction = welded
                ? Modified(slenderness, imperfection, buckling.Gradient, sheet)
                : sheet.Number("chi_LT", EffectiveWidth.Column(slenderness, imperfection), "reduction factor");
            return reduction * ultimate;
        }

        /// <summary>If all loads rise together, one eigenvalue serves every load factor.</summary>
        private Buckling BucklingAt(double factor, double moment)
        {
            if (_proportional && _solved is { } known)
            {
                return known with { Factor = factor, Reserve = known.Reserve * known.Factor / factor };
            }

            double? gradient = welded && IsOneBay ? _stability.GradientFactor(factor, moment) : null;
            return _solved = new(factor, _stability.Reserve(factor) ?? double.PositiveInfinity, gradient);
        }

        private double Used(Station at, double factor) =>
            _rules[at.Segment].Utilisation(actions.Axial.At(factor), at.Moment.At(factor));

        /// <summary>Tables 6.4 and 6.5. With compression, the column's curve if it is lower, 6.3.4(4).</summary>
        private double Imperfection(double factor) => _rules.Select(rule => rule.Plates).Max(plates => Max(
            CurveOf(plates),
            actions.Axial.At(factor) > 0 ? ColumnBuckling.LateralCurve(plates) : 0));

        /// <summary>Eqs. 6.57 and 6.58. Table 6.6 tabulates k_c = 1 / sqrt(C_1).</summary>
        private double Modified(double slenderness, double imperfection, double? gradient, Worksheet sheet)
        {
            double most = Min(1, 1 / (slenderness * slenderness));
            double reduction = Min(most, EffectiveWidth.Column(slenderness, imperfection, WeldedPlateau, WeldedBeta));
            sheet.Number("chi_LT", reduction, "reduction factor");
            if (!sheet.Check(OneBay, IsOneBay))
            {
                return reduction;
            }

            sheet.Number("C_1", gradient ?? 1, "gain of the moment diagram over a uniform one");
            double correction = sheet.Number("k_c", Clamp(1 / Sqrt(gradient ?? 1), LeastCorrection, 1), "correction factor");
            double f = Min(1, 1 - 0.5 * (1 - correction) * (1 - 2 * Pow(slenderness - 0.8, 2)));
            sheet.Number("f", f, "modification for the moment diagram");
            return sheet.Number("chi_LT_mod", Min(most, reduction / f), "modified reduction factor");
        }
    }
}
