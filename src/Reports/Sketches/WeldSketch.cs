using FemPlate.Analytical;

namespace FemPlate.Reports;

/// <summary>The sketch of <c>kind = "weld"</c>, in section and from the side. It is not to scale.</summary>
internal static class WeldSketch
{
    // In pixels.
    private const double Base = 170, Height = 100, Half = 12, Leg = 36, Arrow = 40, Gap = 6;
    private const double Middle = 200, Start = 440, End = 660;

    public static double Draw(KeyedSketch page, FilletWeld weld)
    {
        Sketch sketch = page.Sketch;
        Pen plate = new(Pen.Ink, 1, "#e9eef3"), metal = new(Pen.Ink, 1, "#9aa5b1");
        sketch.Box(plate, new(Middle - Height, Base), new(Middle + Height, Base + 2 * Half));
        sketch.Box(plate, new(Middle - Half, Base - Height), new(Middle + Half, Base));
        foreach (int side in weld.Paired ? [1, -1] : (int[])[1])
        {
            double face = Middle + side * Half;
            sketch.Polygon(metal, new(face, Base), new(face + side * Leg, Base), new(face, Base - Leg));
        }

        Pixel root = new(Middle + Half, Base), crown = new(root.X + Leg / 2, Base - Leg / 2);
        sketch.Line(new Pen(Pen.Ink, 1.5), root, crown);
        new Callouts(page, root.X + Leg + Gap, 1).Add(crown, "weld.throat").Draw();

        // The forces on a single weld count from its throat section.
        double lean = weld.Paired ? 0 : Math.PI / 4;
        void Force(string key, Pixel tail, double angle, Anchor anchor)
        {
            Pixel tip = new(tail.X + Arrow * Math.Cos(angle), tail.Y - Arrow * Math.Sin(angle));
            if (page.Number(key) is not ({ } force and not 0))
            {
                return;
            }

            sketch.Arrow(Pen.Blue, force > 0 ? tail : tip, force > 0 ? tip : tail);
            page.Write(key, new(tip.X + (anchor == Anchor.Start ? Gap : 0), tip.Y - Gap), anchor);
        }

        Force("load.normal", new(Middle, Base - Height), Math.PI / 2 + lean, Anchor.Middle);
        Force("load.transverse", new(Middle, Base - Height), lean, Anchor.Start);

        sketch.Box(plate, new(Start - Half, Base), new(End + Half, Base + 2 * Half));
        sketch.Box(plate, new(Start, Base - Height), new(End, Base));
        sketch.Box(metal, new(Start, Base - Leg), new(End, Base));
        Force("load.longitudinal", new(Start + Leg, Base - Height + Leg), 0, Anchor.Start);
        return new Lanes(page).Add("weld.length", new(Start, Base), new(End, Base)).Draw(Base + 2 * Half + Gap);
    }
}
