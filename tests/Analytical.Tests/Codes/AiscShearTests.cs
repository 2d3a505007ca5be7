using static System.Math;
using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

public class AiscShearTests
{
    // kv = 10 and sqrt(kv E/Fy) = 80, so h/tw = 200 gives Cv1 = 0.44 and Cv2 = 0.2416. 0.6 Fy Aw = 975 kN.
    private static readonly Steel RoundSteel = new(312.5) { E = 200000 };
    private static readonly ShearGirder Square = new(new Web(1000, 5, RoundSteel), new Flange(300, 20, RoundSteel), 1000);

    [Fact]
    public void An_interior_panel_has_the_full_tension_field() =>
        Near(975 * (0.2416 + 0.7584 / (1.15 * Sqrt(2))), Square.Load("aisc-360"), 1e-12);

    [Fact]
    public void Narrow_flanges_anchor_less_of_it() => Near(
        975 * (0.2416 + 0.7584 / (1.15 * (1 + Sqrt(2)))),
        (Square with { Flange = new Flange(160, 20, RoundSteel) }).Load("aisc-360"),
        1e-12);

    [Fact]
    public void A_long_panel_has_none() =>
        Near(975 * 1.1 * Sqrt(5.34 * 640) / 200, (Square with { Length = 3001 }).Load("aisc-360"), 1e-12);

    [Fact]
    public void An_end_panel_has_what_the_flange_and_the_stiffener_anchor()
    {
        // Flange and end stiffener are both 300 x 20 mm, each with a stem whose area moves the plastic axis by area / 600.
        double strip = 175 * Pow(0.8 - 0.2416, 2), stem = 5 * strip, axis = 10 + stem / 600;
        double hinge = 312.5 * (150 * (axis * axis + Pow(20 - axis, 2)) + stem * (20 - axis + strip / 2));
        double anchored = 2.8 * 2 * Sqrt(2 * hinge) / (1000 * Sqrt(1562.5 * 0.7584));
        var slim = Square with { EndPost = EndPost.NonRigid };
        Near(Min(1, anchored), slim.By("aisc-360")["beta_v"], 1e-9);
        Near(975 * (0.2416 + Min(1, anchored) * 0.7584 / (1.15 * Sqrt(2))), slim.Load("aisc-360"), 1e-9);
    }
}
