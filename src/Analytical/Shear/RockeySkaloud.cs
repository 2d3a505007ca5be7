using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The diagonal band between flange hinges of Rockey and Skaloud (1971).</summary>
internal static class RockeySkaloud
{
    /// <summary>The flange strength c²(1 - c) at which the hinge reaches mid-panel and the band fills the web.</summary>
    private const double FullBand = 0.125;

    /// <summary>The multiple of that strength from which frame action counts in full. Table 2 shows it from about here.</summary>
    private const double FullFrame = 2;

    public static readonly HandMethod Method = ShearMethods.Create(
        "rockey-skaloud-1971",
        "Rockey and Skaloud (1971), eqs. 3, 4, 7 to 9, 14",
        (girder, sheet) => Band(girder, sheet).Shear,
        takesBuildUp: true);

    public static readonly HandMethod WithFrame = ShearMethods.Create(
        "rockey-skaloud-1971-frame", "Rockey and Skaloud (1971), section 4: with frame action", Frame, takesBuildUp: true);

    private static readonly Condition WholeWebYields = Condition.Choosing(
        "section 4", "the band hinges neither flange", "there is no frame action");

    private static readonly Condition ClearOfOnset = Condition.Flagging(
        "table 2",
        "the flanges are at least twice as strong as the whole band needs",
        "frame action is near its onset, where the tests show none; rely on rockey-skaloud-1971");

    private static readonly Condition StrongPosts = Condition.Assumed(
        "section 4", "the frame's hinges form in the flanges, not in the stiffeners", "it is not calculated");

    /// <summary>The band's load and pull, and the weaker flange's strength over that which a full band needs.</summary>
    private static (double Shear, double Pull, double Reserve) Band(ShearGirder girder, Worksheet sheet)
    {
        Web web = girder.Web;
        double panel = girder.PanelLength;
        ShearGirder built = girder.AsBuilt ?? girder;
        double ratio = PanelBuckling.Ratio(girder, proportional: 0.5, sheet, clamped: built.BuildUp is Tube);
        sheet.Range("a/hw", panel / web.Depth, 0.5, 3.6);
        double critical = ratio * web.Steel.ShearYield();
        double theta = sheet.Angle("theta", Atan(web.Depth / panel), "angle of the band: the panel's diagonal");
        double shearTerm = 1.5 * critical * Sin(2 * theta);
        double tension = Sqrt(web.Steel.Fy * web.Steel.Fy - 3 * critical * critical + shearTerm * shearTerm) - shearTerm;
        sheet.Stress("sigma_t", tension, "tension that yields the band");
        double flangeLoad = tension * web.Thickness * Pow(Sin(theta), 2);
        double strip = sheet.Length("d_e", Max(0, 30 * (1 - 2 * ratio) * web.Thickness), "depth of web acting with a flange");

        // Eq. 3. The published hinge positions follow from the tee's modulus about its centroid, all at the flange's strength.
        double Strength(Flange flange)
        {
            Strip[] table = built.Strips(flange);
            var tee = new Section([.. table, new(web.Thickness, table[^1].To, table[^1].To + strip, flange.Steel.Fy)]);
            return 4 * tee.YieldMomentAbout(tee.Centroid) / (flangeLoad * panel * panel);
        }

        static double Hinge(double strength) => Search.Largest(0.5, share => share * share * (1 - share) <= strength);
        double topStrength = Strength(built.Flange);
        double bottomStrength = Strength(built.Bottom);
        double top = sheet.Number("c/a", Hinge(topStrength), "position of the hinge in the top flange");
        double bottom = sheet.Number("c/a_bottom", Hinge(bottomStrength), "and in the bottom flange");
        double shear = sheet.Force("V_cr", critical * web.Area(), "buckling load")
            + sheet.Force("V_t", (top + bottom) * panel * flangeLoad, "tension band");
        return (shear, tension * web.Area() * Pow(Cos(theta), 2), Min(topStrength, bottomStrength) / FullBand);
    }

    /// <summary>
    /// Flanges that the band cannot hinge go on as a Vierendeel frame. The paper gives no formula for it: this is the sway of
    /// four hinges at the stiffeners, each weakened by half of the band's horizontal pull. It is phased in, because a
    /// flange that only just anchors the band has nothing to spare. The weaker flange sets all four hinges, as it sets the onset:
    /// otherwise a stronger web, which puts off the onset, would lower the load.
    /// </summary>
    private static double? Frame(ShearGirder girder, Worksheet sheet)
    {
        (double band, double pull, double reserve) = Band(girder, sheet);
        ShearGirder built = girder.AsBuilt ?? girder;
        double Hinge(Flange flange)
        {
            var section = new Section(built.Strips(flange));
            return section.PlasticMoment * Max(0, 1 - Pow(pull / 2 / section.SquashLoad, 2));
        }

        if (!sheet.AtLeast(WholeWebYields, reserve, 1))
        {
            return band + sheet.Force("V_f", 0, "frame action");
        }

        sheet.AtLeast(ClearOfOnset, reserve, FullFrame);
        sheet.Assume(StrongPosts);
        sheet.Note("the whole web yields, then the frame");
        double share = sheet.Number("f_frame", Min(1, (reserve - 1) / (FullFrame - 1)), "share of the frame action that counts");
        double frame = 4 * Min(Hinge(built.Flange), Hinge(built.Bottom)) / girder.PanelLength;
        return band + sheet.Force("V_f", share * frame, "frame action");
    }
}
