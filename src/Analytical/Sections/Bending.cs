using static System.Math;

namespace FemPlate.Analytical;

/// <summary>
/// The bending resistance of a welded I-section by EN 1993-1-1, table 5.2, and EN 1993-1-5, 4.3. As in Gozzi (2007), the
/// web is classed by the flange's yield stress and the welds are left out.
/// </summary>
/// <param name="Class">The section class. Class 1 is counted as 2, which has the same resistance.</param>
/// <param name="Resistance">Plastic for class 2, at first yield for class 3, and on the effective section for class 4.</param>
/// <param name="Plastic">The plastic moment with the effective flanges and the whole web.</param>
/// <param name="OfFlanges">The plastic moment of the effective flanges alone.</param>
internal sealed record Bending(int Class, double Resistance, double Plastic, double OfFlanges)
{
    public const string HybridNote = "M_R leaves out that the weaker web yields before the flanges, so it is somewhat too high";

    /// <summary>Whether the resistance is elastic although the web yields well before the flanges.</summary>
    public bool WebYieldsFirst { get; private init; }

    public static Bending Of(Web web, Flange compressed, Flange stretched)
    {
        double webEnd = compressed.Thickness + web.Depth;
        var top = new Strip(compressed.Width, 0, compressed.Thickness, compressed.Steel.Fy);
        var middle = new Strip(web.Thickness, compressed.Thickness, webEnd, web.Steel.Fy);
        var bottom = new Strip(stretched.Width, webEnd, webEnd + stretched.Thickness, stretched.Steel.Fy);
        var gross = new Section(top, middle, bottom);

        double outstand = Max(0, compressed.Width - web.Thickness) / 2;
        double lost = 2 * outstand * (1 - EffectiveWidth.OfOutstand(outstand, compressed.Thickness, compressed.Steel));
        Strip effectiveTop = top with { Width = top.Width - lost };

        double epsilon = compressed.Steel.Epsilon();
        double flangeRatio = outstand / compressed.Thickness / epsilon;
        int flangeClass = flangeRatio <= 10 ? 2 : flangeRatio <= 14 ? 3 : 4;
        int sectionClass = Max(flangeClass, WebClass(gross, middle, web.Depth / web.Thickness / epsilon));

        double plastic = new Section(effectiveTop, middle, bottom).PlasticMoment;
        double resistance = sectionClass switch
        {
            2 => plastic,
            3 => gross.FirstYieldMoment(),
            _ => EffectiveWidth.WithBuckledWeb(effectiveTop, middle, bottom, web).FirstYieldMoment(),
        };
        double flangeForce = Min(effectiveTop.Area * top.Fy, bottom.Area * bottom.Fy);
        return new Bending(sectionClass, Min(resistance, plastic), plastic, flangeForce * (bottom.Middle - top.Middle))
        {
            // Up to this ratio the loss is about 1 %.
            WebYieldsFirst = sectionClass > 2 && Min(top.Fy, bottom.Fy) > 1.2 * middle.Fy,
        };
    }

    /// <summary>The resistance to a moment of this sign. A positive one compresses the top flange.</summary>
    public static Bending Against(double moment, Web web, Flange top, Flange bottom) =>
        moment >= 0 ? Of(web, top, bottom) : Of(web, bottom, top);

    /// <summary>Enters the design resistance on a sheet.</summary>
    public void Enter(Worksheet sheet, PartialFactors factors)
    {
        sheet.Moment("M_R", Resistance / factors.GammaM0, "bending resistance");
        if (WebYieldsFirst)
        {
            sheet.Note(HybridNote);
        }
    }

    private static int WebClass(Section gross, Strip web, double ratio)
    {
        double compressedShare = Clamp((gross.PlasticAxis - web.From) / (web.To - web.From), 0, 1);
        double plasticLimit = compressedShare > 0.5 ? 456 / (13 * compressedShare - 1) : 41.5 / compressedShare;
        double axis = gross.Centroid;
        if (ratio <= plasticLimit)
        {
            return 2;
        }

        if (axis <= web.From)
        {
            return 3;
        }

        // The code's two limits do not quite meet at -1, so a symmetric section must not fall to one side by rounding.
        double psi = (axis - web.To) / (axis - web.From);
        return ratio <= (psi > -1 + 1e-9 ? 42 / (0.67 + 0.33 * psi) : 62 * (1 - psi) * Sqrt(-psi)) ? 3 : 4;
    }
}
