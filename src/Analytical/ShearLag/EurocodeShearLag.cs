using static System.Math;

namespace FemPlate.Analytical;

/// <summary>A box girder by EN 1993-1-5:2006: shear lag (3), effective widths (4), and the webs' shear (5, 7.1).</summary>
internal static class EurocodeShearLag
{
    public static readonly HandMethod Method = new HandMethod<BoxGirder>(
        "en1993-1-5", "EN 1993-1-5:2006, sections 3.2, 3.3, 4, 5 and 7.1", ShearLagMethods.WhereWeakest(Resist));

    private static readonly Condition FlangeShear = Condition.Assumed(
        "7.1(5)", "the flange withstands its shear stress together with its compression", "it is not calculated");

    private static readonly Condition LoadEnters = Condition.Assumed(
        "section 6",
        "the webs withstand the load and the reactions where these enter",
        "the model spreads them over the webs' depth");

    private static readonly Condition ApartInSpan = Condition.Assumed(
        "7.1",
        "moment and shear do not interact under a distributed load",
        "their largest values do not coincide, and the sections between are not calculated");

    public static double Kappa(BoxGirder box, Worksheet sheet) =>
        sheet.Slenderness("kappa", Sqrt(1 + box.AreaRatio()) * box.Flange.Width / 2 / box.Region.Length, "shear lag parameter");

    public static double Sagging(double kappa) =>
        kappa <= 0.02 ? 1 : kappa <= 0.7 ? 1 / (1 + 6.4 * kappa * kappa) : 1 / (5.9 * kappa);

    public static double Hogging(double kappa) =>
        kappa <= 0.02 ? 1 : kappa <= 0.7 ? 1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa * kappa) : 1 / (8.6 * kappa);

    /// <summary>The share that remains at the ultimate state, where the strains are limited but plastic, 3.3(1).</summary>
    private static double Ultimate(double kappa, BoxRegion region)
    {
        double elastic = region.IsHogging ? Hogging(kappa) : Sagging(kappa);
        return Max(elastic, Pow(elastic, kappa));
    }

    private static double? Resist(BoxGirder box, Worksheet sheet)
    {
        double kappa = Kappa(box, sheet);
        double elastic = sheet.Number("beta_1", Sagging(kappa), "elastic effective width in sagging");
        sheet.Number("beta_2", Hogging(kappa), "the same in hogging, close to that under a point load");
        sheet.Number("beta_0", Min(1, 0.55 + 0.025 / kappa) * elastic, "the same at an end support");
        double lag = sheet.Number("beta^kappa", Ultimate(kappa, box.Region), "effective width at the ultimate state");
        FlangeShares axial = InCompression(box, sheet);
        sheet.Psi(lag * sheet.Number("psi_b", axial.Psi(box), "strength in uniform compression"));
        Strip[] top = axial.Times(lag).Strips(box);
        var flange = new Section(top);
        double stiffening = Sqrt(1 + (box.BottomStiffeners?.Area ?? 0) / box.Bottom.Area());
        double bottomLag = Ultimate(stiffening * box.Bottom.Width / (box.Open ? 4 : 2) / box.Region.Length, box.Region);
        (Strip webs, Strip bottom) = box.WebsAndBottom(bottomLag);
        Strip[] stretched = box.TensionStiffeners(bottomLag);
        sheet.Length("z_f", flange.Centroid, "depth of the effective flange's centroid, with its stiffeners");

        double plasticMoment = new Section([.. top, webs, .. stretched, bottom]).PlasticMoment;
        Section effective = EffectiveWidth.WithBuckledWeb([.. top, .. stretched], webs, bottom, box.Web);
        double moment = Min(effective.FirstYieldMoment(), plasticMoment);
        sheet.Moment("M_R", moment, "first yield of the effective section");
        double limit = BendingConditions.SlendernessLimit(box.Web, box.Flange.Steel, flange.Area / 2, plastic: false);
        sheet.AtMost(BendingConditions.FlangeInducedBuckling, box.Web.Depth / box.Web.Thickness, limit);
        BendingConditions.Check(sheet, box.Web, box.Flange, box.Bottom);
        sheet.Check(EurocodeShear.RigidPost, false, "each end has one diaphragm");
        sheet.Check(PatchMethods.Unstiffened, box.LongitudinalStiffeners.Count == 0);
        sheet.Assume(FlangeShear, LoadEnters);
        double bending = moment / box.Region.MomentArm;
        double shear = box.ShearBucklingLoad();
        sheet.Force("P_M", bending, "load at that moment");
        sheet.Force("P_V", shear, "load at the webs' shear resistance");

        // Bending takes gamma_M0, while the sheet divides by gamma_M1.
        double toShearFactor = sheet.Gamma / box.Factors.GammaM0;
        double resistance = sheet.Least("bending", bending * toShearFactor, "shear in the webs", shear);

        if (box.Distributed && !box.Region.IsHogging)
        {
            sheet.Assume(ApartInSpan);
            return resistance;
        }

        double plastic = plasticMoment / box.Region.MomentArm * toShearFactor;
        var tension = new Section([.. stretched, bottom]);
        double flangeForce = Min(flange.SquashLoad, tension.SquashLoad);
        double flanges = flangeForce * (tension.SquashCentre - flange.SquashCentre) / box.Region.MomentArm * toShearFactor;
        double reduced = Search.Largest(
            resistance, load => load <= flanges || load + (plastic - flanges) * Pow(Max(0, 2 * load / shear - 1), 2) <= plastic);
        sheet.Interaction("P_MV", reduced / sheet.Gamma, "with moment and shear together, 7.1");
        return resistance;
    }

    private static FlangeShares InCompression(BoxGirder box, Worksheet sheet)
    {
        if (box.AxialStrength is not { } given)
        {
            return FlangeStrength.ByEurocode(box, sheet);
        }

        sheet.Assume(FlangeStrength.GivenStrength);
        return FlangeShares.Even(given);
    }
}
