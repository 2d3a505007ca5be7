using static System.Math;

namespace FemPlate.Analytical;

/// <summary>Nominal shear strength by AISC 360-22, G2. Behind a rigid end post every panel counts as an interior one.</summary>
internal static class AiscShear
{
    public static readonly HandMethod Method = ShearMethods.Create("aisc-360", "AISC 360-22, G2.1 to G2.3", Resist);

    private static double? Resist(ShearGirder girder, Worksheet sheet)
    {
        (Web web, Flange top, _) = girder;
        double aspect = sheet.Number("a/h", girder.PanelLength / web.Depth, "panel length over web depth");
        double depth = web.Depth + top.Thickness + girder.Bottom.Thickness;
        double yield = sheet.Force("V_y", 0.6 * web.Steel.Fy * depth * web.Thickness, "yield load of the overall depth");
        double coefficient = sheet.Number("k_v", aspect > 3 ? 5.34 : 5 + 5 / (aspect * aspect), "buckling coefficient");
        double slenderness = web.Steel.Slenderness(web.Thickness, web.Depth) / Sqrt(coefficient);
        sheet.Slenderness("lambda_v", slenderness, "h/tw over sqrt(kv E/Fy)");
        double plain = sheet.Number("C_v1", Min(1, 1.1 / slenderness), "strength without a tension field");
        double buckling = slenderness <= 1.37 ? plain : 1.51 / (slenderness * slenderness);
        sheet.Number("C_v2", buckling, "buckling strength");

        double field = aspect > 3 || buckling == 1 ? 0 : TensionField(girder, aspect, depth, buckling, sheet);
        sheet.Note(buckling + field > plain ? "the tension field governs" : "G2.1, without a tension field, governs");
        double strength = yield * Max(plain, buckling + field);
        sheet.Force("phi_V", 0.9 * strength, "design strength with the code's own factor");
        return strength;
    }

    private static double TensionField(ShearGirder girder, double aspect, double depth, double buckling, Worksheet sheet)
    {
        (Web web, Flange top, _) = girder;
        Flange bottom = girder.Bottom;
        double diagonal = Sqrt(1 + aspect * aspect);
        bool full = 2 * depth * web.Thickness <= 2.5 * (top.Area() + bottom.Area())
            && web.Depth <= 6 * Min(top.Width, bottom.Width);
        double interior = (1 - buckling) / (1.15 * (full ? diagonal : aspect + diagonal));
        if (girder.EndPost == EndPost.Rigid)
        {
            return sheet.Number("C_t", interior, "tension field of an interior panel, G2.2");
        }

        if (top.Area() != bottom.Area())
        {
            sheet.Note("G2.3 gives an end panel with unequal flanges no tension field");
            return 0;
        }

        double strip = 35 * web.Thickness * Pow(Max(0, 0.8 - buckling), 2);
        sheet.Length("d_e", strip, "web acting with flange and stiffener");
        double Hinge(Flange plate) => Section.Tee(plate, strip, web.Thickness, web.Steel.Fy).PlasticMoment;
        Stiffener end = girder.End;
        double flange = Min(Hinge(top), Hinge(bottom));
        double post = Hinge(new Flange(2 * end.Width + web.Thickness, end.Thickness, end.Steel));
        double least = Min(flange, post);
        double anchored = 2.8 * (Sqrt(flange + least) + Sqrt(post + least))
            / (web.Depth * Sqrt(web.YieldLine() * (1 - buckling)));
        anchored = sheet.Number("beta_v", Min(1, anchored), "share of the field that the end anchors");

        // With several panels the interior ones must hold as well.
        double endPanel = anchored * (1 - buckling) / (1.15 * diagonal);
        return sheet.Number("C_t", girder.StiffenerCount > 0 ? Min(endPanel, interior) : endPanel, "tension field, G2.3");
    }
}
