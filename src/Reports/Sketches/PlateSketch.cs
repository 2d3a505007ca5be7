using FemPlate.Analytical;

namespace FemPlate.Reports;

/// <summary>
/// The sketch of <c>kind = "plate"</c>: its plan with the stresses, and its section. The second edge is the upper.
/// </summary>
internal static class PlateSketch
{
    // In pixels.
    private const double Longest = 380, Widest = 190, Top = 56, Arrow = 26, Gap = 5, Section = 300;
    private const int Arrows = 7;

    public static double Draw(KeyedSketch page, PlatePanel plate)
    {
        double scale = Math.Min(Longest / plate.Length, Widest / plate.Width);
        double length = scale * plate.Length, width = scale * plate.Width, left = (KeyedSketch.Width - length) / 2;
        Pixel At(double along, double across) => new(left + length * along, Top + width * (1 - across));
        page.Sketch.Box(Pen.Thin with { Fill = "#e9eef3" }, At(0, 0), At(1, 1));
        for (int k = 1; k <= plate.StiffenerCount; k++)
        {
            double across = k / (plate.StiffenerCount + 1.0);
            page.Sketch.Line(new Pen(Pen.Ink, 1.2), At(0, across), At(1, across));
        }

        Pen clamped = new(Pen.Ink, 4), supported = new(Pen.Ink, 1.8, Dashed: true), free = Pen.Thin;
        (Pen first, Pen second) = plate.Edges switch
        {
            PlateEdges.Supported => (supported, supported),
            PlateEdges.Clamped => (clamped, clamped),
            PlateEdges.ClampedSupported => (clamped, supported),
            PlateEdges.OneFree => (supported, free),
            PlateEdges.ClampedFree => (clamped, free),
            _ => (free, free),
        };
        page.Sketch.Line(first, At(0, 0), At(1, 0));
        page.Sketch.Line(second, At(0, 1), At(1, 1));
        page.Sketch.Line(plate.ClampedEnds ? clamped : supported, At(0, 0), At(0, 1));
        page.Sketch.Line(plate.ClampedEnds ? clamped : supported, At(1, 0), At(1, 1));
        Stresses(page, plate.Load, At);

        double clear = Arrow + 3 * Gap;
        string[] onEnd = ["load.bending", "load.shear"];
        new Callouts(page, left - clear - 2 * Gap, -1).Upright("plate.width", At(0, 1), At(0, 0), left - clear).Draw();
        new Callouts(page, left + length + clear, 1).Add(At(0.93, 1), "plate.edges").Add(At(1, 0.08), "plate.ends")
            .Add(At(1, 0.58), ["load.compression", .. onEnd.Where(page.IsGiven)]).Draw();
        _ = plate.Load.Transverse != 0 && page.Write("load.transverse", At(0.5, 1) with { Y = Top - clear });
        double height = new Lanes(page).Add("plate.length", At(0, 0), At(1, 0))
            .Draw(Top + width + (plate.Load.Transverse == 0 ? Gap : clear));

        double depth = plate.Thickness + (plate.Stiffeners?.Plate.Width ?? 0);
        var section = new SectionSketch(page, height, depth, plate.Width, Section);
        return section.Plate("plate", section.At(-plate.Width / 2, depth), section.At(plate.Width / 2, depth), plate.Thickness)
            .AlongPlate("stiffeners", plate.Stiffeners, plate.Thickness, depth, -1).Finish("plate.width", plate.Width);
    }

    private static void Stresses(KeyedSketch page, PlateLoad load, Func<double, double, Pixel> at)
    {
        const double Least = 0.3, Half = 0.2;
        double largest = Math.Max(Math.Abs(load.Compression) + Math.Abs(load.Bending), Math.Abs(load.Transverse));
        void Press(Pixel edge, int outX, int outY, double stress)
        {
            // An arrow is no shorter than its head.
            double reach = Gap + Arrow * Math.Max(Least, Math.Abs(stress) / largest);
            Pixel near = new(edge.X + outX * Gap, edge.Y + outY * Gap), far = new(edge.X + outX * reach, edge.Y + outY * reach);
            if (stress != 0)
            {
                page.Sketch.Arrow(Pen.Blue, stress > 0 ? far : near, stress > 0 ? near : far, weight: 1);
            }
        }

        foreach (double part in Enumerable.Range(0, Arrows).Select(k => k / (Arrows - 1.0)))
        {
            Press(at(0, part), -1, 0, load.Compression + load.Bending * (2 * part - 1));
            Press(at(1, part), 1, 0, load.Compression + load.Bending * (2 * part - 1));
            Press(at(part, 0), 0, 1, load.Transverse);
            Press(at(part, 1), 0, -1, load.Transverse);
        }

        foreach (int side in load.Shear == 0 ? [] : (int[])[-1, 1])
        {
            double edge = 0.5 + 0.45 * side, half = side * Math.Sign(load.Shear) * Half;
            page.Sketch.Arrow(Pen.Blue, at(0.5 - half, edge), at(0.5 + half, edge));
            page.Sketch.Arrow(Pen.Blue, at(edge, 0.5 - half), at(edge, 0.5 + half));
        }
    }
}
