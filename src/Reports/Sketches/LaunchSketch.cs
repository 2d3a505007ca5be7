using FemPlate.Analytical;

namespace FemPlate.Reports;

/// <summary>The sketch of <c>kind = "launch"</c>: the front panel upside down, as the model has it, and any bridge.</summary>
internal static class LaunchSketch
{
    // In pixels.
    private const double Margin = 20, Depth = 14, Pier = 26, HalfBase = 5;

    // The part of the launch at which the bridge is drawn.
    private const double Progress = 0.55;

    public static double Draw(KeyedSketch page, LaunchGirder launch)
    {
        PatchGirder panel = launch.Girder;
        void Travel(SideSketch side)
        {
            const double Above = 14, Reach = 50;
            Pixel shoe = side.At((panel.Span ?? panel.PanelLength) / 2 - panel.Load.Length / 2, panel.Web.Depth);
            Pixel tip = new(shoe.X - Reach - Margin, shoe.Y - Above);
            page.Sketch.Text("Upside down", side.At(0, panel.Web.Depth) with { Y = Margin }, Anchor.Start, Pen.Grey);
            if (!launch.Stationary)
            {
                page.Sketch.Arrow(Pen.Grey, tip with { X = tip.X + Reach }, tip, weight: 1);
                page.Write("load.passes", new(tip.X + Reach, tip.Y - HalfBase), Anchor.End);
            }
        }

        double height = PanelSketches.Patch(page, panel, Travel);
        return launch.Bridge is { } bridge ? Bridge(page, height, bridge) : height;
    }

    private static double Bridge(KeyedSketch page, double top, Bridge bridge)
    {
        double whole = bridge.Spans.Sum(), front = Progress * whole, tip = front + (bridge.Nose?.Length ?? 0);
        double first = front - bridge.GirderLength, yard = bridge.YardSpacing ?? bridge.Spans[0] / 2;
        double least = Math.Min(first, -yard), scale = (KeyedSketch.Width - 2 * Margin) / (Math.Max(whole, tip) - least);
        double underside = top + 2 * Margin + Depth;
        Pixel At(double x, double up = 0) => new(Margin + scale * (x - least), underside - up);
        void Support(double x, double height) => page.Sketch.Polygon(
            Pen.Solid(Pen.Grey), At(x), new(At(x).X - HalfBase, underside + height), new(At(x).X + HalfBase, underside + height));

        page.Sketch.Box(new Pen(Pen.Ink, 1, "#e9eef3"), At(first), At(front, Depth));
        page.Sketch.Polygon(new Pen(Pen.Ink), At(front), At(front, Depth), At(tip));
        for (double x = -yard; x >= least && scale * yard > HalfBase; x -= yard)
        {
            Support(x, Pier / 3);
        }

        double pier = 0;
        Support(pier, Pier);
        foreach (double span in bridge.Spans)
        {
            page.Sketch.Text(Digits.Short(span), At(pier + span / 2, -Pier), colour: Pen.Grey);
            Support(pier += span, Pier);
        }

        new Lanes(page).Add("nose.length", At(front, Depth), At(tip)).Add("bridge.length", At(first, Depth), At(front, Depth))
            .Draw(top + HalfBase, 1);
        var below = new Lanes(page).Add("bridge.spans", At(0, -Pier), At(whole, -Pier))
            .Add("bridge.yard_spacing", At(-yard), At(0));
        foreach (double station in bridge.Sections.Select(section => section.From))
        {
            page.Sketch.Line(new Pen(Pen.Ink), At(front - station), At(front - station, Depth));
        }

        foreach (string key in page.Tables("sections").Select(table => table + ".from"))
        {
            below.Add(key, At(front - page.Number(key).GetValueOrDefault()), At(front));
        }

        return below.Draw(underside + Pier + HalfBase);
    }
}
