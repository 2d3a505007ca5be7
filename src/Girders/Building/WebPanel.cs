using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// The sizes of elements in a web between two lines that hold it straight. The constants come from mesh convergence alone.
/// </summary>
/// <param name="Web">The web.</param>
/// <param name="From">The first line.</param>
/// <param name="To">The second.</param>
/// <param name="ClearDepth">The depth over which it buckles.</param>
internal sealed record WebPanel(Web Web, double From, double To, double ClearDepth)
{
    // The more slender a panel, the more and the sharper its folds. These are elements over its shorter side.
    private const double ByRootOfSlenderness = 7.2, MostDivisions = 32;

    // The same at least: where it only bends, and where it forms a tension field.
    private const double LeastInBending = 10, LeastInShear = 17;

    // A tension field bends the web sharply along its edges. These are the sizes there over that within, and their growth.
    private const double AtStiffener = 0.5, AtFlange = 0.25, FromEdge = 0.12;

    // Its folds lie flatter than 45 degrees, and so need shallower rows.
    private const double Rows = 0.85;

    // The growth of the elements into the next panel.
    private const double Growth = 0.4;

    // A tension field may form from this share of the code's resistance on, as estimates of the load are rough.
    private const double Sheared = 0.6;

    // Between like panels the code is less rough. One that is used less than this, beside another, does not fail first.
    private const double Rival = 0.8;

    /// <summary>In N, by the code, for its whole depth and without longitudinal stiffeners.</summary>
    public double ShearResistance => EurocodeShear.OfWeb(Web, To - From, EndPost.Rigid, new Worksheet());

    /// <summary>A panel far shorter than deep holds its web straight, and needs no more elements for that.</summary>
    private double Side => Math.Min(ClearDepth, Math.Max(To - From, Web.Depth / 3));

    /// <summary>Which panels may fail in shear, or come near it.</summary>
    /// <param name="panels">Those of one girder.</param>
    /// <param name="shears">Their forces at its collapse, in N.</param>
    public static bool[] InShear(WebPanel[] panels, IEnumerable<double> shears)
    {
        double[] used = [.. panels.Zip(shears, (panel, shear) => Math.Abs(shear) / panel.ShearResistance)];
        double least = Math.Max(Sheared, Rival * Math.Min(1, used.Max()));
        return Array.ConvertAll(used, share => !(share < least));
    }

    public double Size(bool inShear)
    {
        double divisions = ByRootOfSlenderness * Math.Sqrt(Web.Steel.Slenderness(Web.Thickness, Side));
        return Side / Math.Clamp(divisions, inShear ? LeastInShear : LeastInBending, MostDivisions);
    }

    /// <summary>Limits the elements' length and depth.</summary>
    /// <param name="along">The girder's spacing.</param>
    /// <param name="up">The web's.</param>
    /// <param name="welds">The heights of its edges and of its stiffeners' welds.</param>
    /// <param name="inShear">Whether it forms a tension field.</param>
    public void Refine(Spacing along, Spacing up, double[] welds, bool inShear)
    {
        double size = Size(inShear);
        along.Over(From, To, size * Stretch((To - From) / Side), Growth);
        up.AtMost((inShear ? Rows : 1) * size * Stretch(ClearDepth / Side));
        if (inShear)
        {
            double Gap(double x) => Math.Min(x - From, To - x);
            along.Following(x => AtStiffener * size + Math.Max(FromEdge * Gap(x), -Growth * Gap(x)));
            up.Near(welds[0], AtFlange * size, FromEdge).Near(welds[^1], AtFlange * size, FromEdge);
            Array.ForEach(welds, weld => up.Near(weld, AtStiffener * size, FromEdge));
        }
    }

    /// <summary>The folds of a long panel run along it, so its elements may be longer in that direction.</summary>
    private static double Stretch(double aspect) => Math.Clamp(Math.Sqrt(aspect), 1, 1.7);
}
