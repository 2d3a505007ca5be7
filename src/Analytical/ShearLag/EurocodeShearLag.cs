using static System.Math;

namespace FemPlate.Analytical;

/// <summary>A box girder by EN 1993-1-5:2006: shear lag (3), effective widths (4), and the webs' shear (5, 7.1).</summary>
internal static class EurocodeShearLag
{
    public static readonly HandMethod Method =
        new HandMethod<BoxGirder>("en1993-1-5", "EN 1993-1-5:2006, sections 3.2, 3.3, 4, 5 and 7.1", Resist);

    public static double Kappa(BoxGirder box, Worksheet sheet) =>
        sheet.Slenderness("kappa", Sqrt(1 + box.AreaRatio()) * box.Flange.Width / 2 / box.Span, "shear lag parameter");

    public static double Sagging(double kappa) =>
        kappa <= 0.02 ? 1 : kappa <= 0.7 ? 1 / (1 + 6.4 * kappa * kappa) : 1 / (5.9 * kappa);

    public static double Hogging(double kappa) =>
        kappa <= 0.02 ? 1 : kappa <= 0.7 ? 1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa * kappa) : 1 / (8.6 * kappa);

    /// <summary>The share that remains at the ultimate state, where the strains are limited but plastic, 3.3(1).</summary>
    private static double Ultimate(double kappa) => Max(Sagging(kappa), Pow(Sagging(kappa), kappa));

    private static double? Resist(BoxGirder box, Worksheet sheet)
    {
        double kappa = Kappa(box, sheet);
        double elastic = sheet.Number("beta_1", Sagging(kappa), "elastic effective width in sagging");
        sheet.Number("beta_2", Hogging(kappa), "the same in hogging, close to that under a point load");
        sheet.Number("beta_0", Min(1, 0.55 + 0.025 / kappa) * elastic, "the same at an end support");
        double lag = sheet.Number("beta^kappa", Ultimate(kappa), "effective width at the ultimate state");
        double axial = box.AxialStrength ?? FlangeStrength.ByEurocode(box, sheet);
        sheet.Number("psi_b", axial, "strength in uniform compression");
        double bottomKappa = box.Bottom.Width / (box.Open ? 4 : 2) / box.Span;
        (Strip top, Strip webs, Strip bottom) = box.Strips(sheet.Psi(lag * axial), Ultimate(bottomKappa));

        double plasticMoment = new Section(top, webs, bottom).PlasticMoment;
        double moment = Min(EffectiveWidth.WithBuckledWeb(top, webs, bottom, box.Web).FirstYieldMoment(), plasticMoment);
        sheet.Moment("M_R", moment, "first yield of the effective section");
        double bending = moment / box.MomentArm;
        double shear = 2 * EurocodeShear.OfWeb(box.Web, box.Span / box.Bays, EndPost.Rigid, new Worksheet()) / box.LargerReaction;
        sheet.Force("P_M", bending, "load at that moment");
        sheet.Force("P_V", shear, "load at the webs' shear resistance");

        // Bending takes gamma_M0, while the sheet divides by gamma_M1.
        double toShearFactor = sheet.Gamma / box.Factors.GammaM0;
        double resistance = sheet.Least("bending", bending * toShearFactor, "shear in the webs", shear);

        if (box.Distributed)
        {
            sheet.Note("the largest moment and the largest shear do not coincide; their interaction is not checked");
            return resistance;
        }

        double plastic = plasticMoment / box.MomentArm * toShearFactor;
        double flangeForce = Min(top.Area * top.Fy, bottom.Area * bottom.Fy);
        double flanges = flangeForce * (bottom.Middle - top.Middle) / box.MomentArm * toShearFactor;
        double reduced = Search.Largest(
            resistance, load => load <= flanges || load + (plastic - flanges) * Pow(Max(0, 2 * load / shear - 1), 2) <= plastic);
        sheet.Interaction("P_MV", reduced / sheet.Gamma, "with moment and shear together, 7.1");
        return resistance;
    }
}
