using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The diagonal band between flange hinges of Rockey and Skaloud (1971).</summary>
internal static class RockeySkaloud
{
    public static readonly HandMethod Method = ShearMethods.Create(
        "rockey-skaloud-1971", "Rockey and Skaloud (1971), eqs. 3, 4, 7 to 9, 14", (girder, sheet) => Band(girder, sheet).Shear);

    public static readonly HandMethod WithFrame =
        ShearMethods.Create("rockey-skaloud-1971-frame", "Rockey and Skaloud (1971), section 4: with frame action", Frame);

    private static (double Shear, double Pull, bool Hinged) Band(ShearGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        double panel = girder.PanelLength;
        double ratio = PanelBuckling.Ratio(girder, proportional: 0.5, sheet);
        sheet.Range("a/hw", panel / web.Depth, 0.5, 3.6);
        double critical = ratio * web.Steel.ShearYield();
        double theta = sheet.Angle("theta", Atan(web.Depth / panel), "angle of the band: the panel's diagonal");
        double shearTerm = 1.5 * critical * Sin(2 * theta);
        double tension = Sqrt(web.Steel.Fy * web.Steel.Fy - 3 * critical * critical + shearTerm * shearTerm) - shearTerm;
        sheet.Stress("sigma_t", tension, "tension that yields the band");
        double flangeLoad = tension * web.Thickness * Pow(Sin(theta), 2);
        double strip = sheet.Length("d_e", Max(0, 30 * (1 - 2 * ratio) * web.Thickness), "depth of web acting with a flange");

        // Eq. 3. The published hinge positions follow from the tee's modulus about its centroid, all at the flange's strength.
        double Hinge(Flange flange)
        {
            var tee = Section.Tee(flange, strip, web.Thickness, flange.Steel.Fy);
            double strength = 4 * tee.YieldMomentAbout(tee.Centroid) / (flangeLoad * panel * panel);
            return Search.Largest(0.5, share => share * share * (1 - share) <= strength);
        }

        double top = sheet.Number("c/a", Hinge(girder.Flange), "position of the hinge in the top flange");
        double bottom = sheet.Number("c/a_bottom", Hinge(girder.Bottom), "and in the bottom flange");
        double shear = sheet.Force("V_cr", critical * web.Area(), "buckling load")
            + sheet.Force("V_t", (top + bottom) * panel * flangeLoad, "tension band");
        return (shear, tension * web.Area() * Pow(Cos(theta), 2), Min(top, bottom) < 0.5);
    }

    /// <summary>
    /// Flanges that the band cannot hinge go on as a Vierendeel frame. The paper gives no formula for it: this is the sway of
    /// four hinges at the stiffeners, each weakened by half of the band's horizontal pull.
    /// </summary>
    private static double? Frame(ShearGirder girder, Worksheet sheet)
    {
        (double band, double pull, bool hinged) = Band(girder, sheet);
        double Hinge(Flange flange) => flange.PlasticMoment() * Max(0, 1 - Pow(pull / 2 / (flange.Area() * flange.Steel.Fy), 2));
        sheet.Note(hinged ? "the band hinges a flange, so there is no frame action" : "the whole web yields, then the frame");
        double frame = hinged ? 0 : 2 * (Hinge(girder.Flange) + Hinge(girder.Bottom)) / girder.PanelLength;
        return band + sheet.Force("V_f", frame, "frame action");
    }
}
