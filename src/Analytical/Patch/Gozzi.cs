using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Patch loading resistance after Gozzi (2007), eqs. 5.22 to 5.28.</summary>
internal static class Gozzi
{
    private const double Imperfection = 0.5;
    private const double Plateau = 0.6;

    public static readonly HandMethod Method =
        PatchMethods.Create("gozzi-2007", "Gozzi (2007), eqs. 5.21 to 5.28", Resist, takesHeldWeb: true);

    public static (double Resistance, double Slenderness) Ultimate(PatchGirder girder, Worksheet sheet)
    {
        girder.FlagUntested(sheet);
        double m1 = sheet.Number("m_1", girder.FlangeTerm(), "flange term");
        double loadedLength = Min(girder.YieldLength(girder.Load.Length, m1), girder.PanelLength);
        sheet.Length("l_y", loadedLength, "yield length, at most the panel's");
        double yieldLoad = sheet.Force("F_y", girder.Web.YieldLine() * loadedLength, "yield load");
        if (girder.WebHeld)
        {
            return (yieldLoad, 0);
        }

        double coefficient = sheet.Number("k_F", 6 + 2 * Pow(girder.DepthOverLength(), 2), "buckling coefficient");
        double criticalLoad = sheet.Force("F_cr", girder.Web.CriticalLoad(coefficient), "critical load");
        double slenderness = sheet.Slenderness("lambda_F", Sqrt(yieldLoad / criticalLoad));
        double phi = 0.5 * (1 + Imperfection * (slenderness - Plateau) + slenderness);
        double reduction = sheet.Number("chi_F", Min(1.2, 1 / (phi + Sqrt(phi * phi - slenderness))), "reduction factor");
        return (reduction * yieldLoad, slenderness);
    }

    private static double? Resist(PatchGirder girder, Worksheet sheet)
    {
        double resistance = Ultimate(girder, sheet).Resistance;
        Coexisting.On(sheet, girder).WithMoment(sheet, resistance, "eq. 5.21", Coexisting.Eurocode);
        Coexisting.WithShear(sheet, girder, resistance, "Kuhlmann and Braun, eq. 2.122", shear => 1 - Pow(shear, 1.6));
        return resistance;
    }
}
