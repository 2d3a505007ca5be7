using FemPlate.Analytical;

namespace FemPlate.Reports;

/// <summary>The utilisation of each panel over each support, and in the spans.</summary>
internal static class UseMap
{
    // In pixels.
    private const double Width = 1100, Left = 120, Right = 1085, Top = 42, RowHeight = 22;

    public static Figure Of(LaunchEnvelope envelope, LaunchVerdict verdict)
    {
        var sketch = new Sketch(Width);
        double X(double station) => double.Lerp(Left, Right, station / envelope.Layout.Length);

        // Row 0 is the yard, and the last is that of the checks without a shoe.
        int last = envelope.Layout.Bridge.Spans.Count + 2;
        static int RowOf(int support) => Math.Max(support, -1) + 1;
        double Use(PanelCheck panel, int row) => row == last ? panel.AsBeam
            : panel.BySupport.Where(pair => RowOf(pair.Key) == row).Select(pair => pair.Value).Append(0).Max();
        for (int row = 0; row <= last; row++)
        {
            double top = Top + row * RowHeight;
            sketch.Text(row == last ? "as a beam" : LaunchTables.Name(row - 1), new(Left - 8, top + 15), Anchor.End);
            foreach (var (from, to, colour) in Runs(envelope.Panels.Select(panel => (panel.Part.Along, Use(panel, row)))))
            {
                sketch.Box(Pen.Solid(colour), new(X(from), top + 1), new(X(to), top + RowHeight - 1));
            }
        }

        double bottom = Top + (last + 1) * RowHeight;
        double step = LaunchStages.RoundStep(envelope.Layout.Length / 12);
        for (double station = 0; station <= envelope.Layout.Length; station += step)
        {
            sketch.Line(Pen.Thin, new(X(station), bottom), new(X(station), bottom + 5));
            sketch.Text(Digits.Short(station / 1000), new(X(station), bottom + 19));
        }

        CheckUse worst = verdict.Governing;
        int worstRow = worst is { Actions.Force: > 0, Occasion.Support: { } support } ? RowOf(support) : last;
        sketch.Circle(new(Pen.Ink, 1.5, "#fff"), new(X(worst.Occasion.StationMm), Top + (worstRow + 0.5) * RowHeight), 5);
        sketch.Text("Station: distance from the girder's front, m", new((Left + Right) / 2, bottom + 38));
        UseColours.Legend(sketch, new(Right, 4));
        return new(
            sketch.ToSvg(bottom + 46),
            "Utilisation over station and support. The last row has the checks without a shoe, and the dot marks what governs.");
    }

    /// <summary>Joins the neighbours of one colour, and leaves out what has no use.</summary>
    public static List<(double From, double To, string Colour)> Runs(IEnumerable<(Extent Along, double Use)> pieces)
    {
        List<(double From, double To, string Colour)> runs = [];
        foreach (var (along, use) in pieces.Where(piece => piece.Use > 0))
        {
            string colour = UseColours.Of(use);
            if (runs is [.., var before] && before.Colour == colour && before.To == along.From)
            {
                runs[^1] = before with { To = along.To };
            }
            else
            {
                runs.Add((along.From, along.To, colour));
            }
        }

        return runs;
    }
}
