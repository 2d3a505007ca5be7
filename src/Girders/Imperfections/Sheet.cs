using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A web or a wide flange with its longitudinal stiffeners, and the deviations that they may have.</summary>
/// <param name="Nodes">The plate's nodes.</param>
/// <param name="Across">The axis across it.</param>
/// <param name="Normal">The axis along which it bulges.</param>
/// <param name="Ends">The places along it at which it is held straight, or at which a stiffener stops.</param>
/// <param name="Welds">Between two of those: its edges and its stiffeners' welds, rising.</param>
internal sealed record Sheet(NodeSet Nodes, Axis Across, Axis Normal, double[] Ends, Func<double, double, double[]> Welds)
{
    // A stiffener bows in half-waves of about so many widths of the plate, unless cross-frames are closer.
    private const double BowLength = 3;

    /// <summary>The nodes of its stiffeners.</summary>
    public NodeSet Stiffeners { get; init; } = new([]);

    /// <summary>Which of their welds belong to closed ones, which cannot twist.</summary>
    public Func<double, bool> IsClosed { get; init; } = _ => false;

    /// <summary>The places of loads that bear on it, under each of which it gets a crest.</summary>
    public double[] Crests { get; init; } = [];

    /// <summary>How many of its edges are free: none, the second, or both.</summary>
    public int FreeEdges { get; init; }

    /// <summary>The shorter side of its largest panel.</summary>
    public double Side => Ends.Zip(Ends.Skip(1), (from, to) => Math.Min(to - from, Widest(Welds(from, to)))).Max();

    public static double Widest(double[] welds) => welds.Zip(welds.Skip(1), (low, high) => high - low).Max();

    public List<Deviation> Deviations()
    {
        List<Deviation> all = [];
        Dictionary<(double, double), Panel> panels = [];
        int sense = 1;
        foreach (var (from, to) in Ends.Zip(Ends.Skip(1)))
        {
            double[] welds = Welds(from, to);
            for (int k = 1; k < welds.Length; k++)
            {
                (double Low, double High) strip = (welds[k - 1], welds[k]);
                int own = k % 2 == 1 ? sense : -sense;
                if ((k == 1 && FreeEdges == 2) || (k == welds.Length - 1 && FreeEdges > 0))
                {
                    all.AddRange(FreeStrip(strip, k == 1 && FreeEdges == 2 ? strip.High : strip.Low, from, to, own));
                    continue;
                }

                panels[strip] = panels.GetValueOrDefault(strip) ?? new Panel(Nodes, Across, Normal, strip.Low, strip.High);
                all.AddRange(Buckles(panels[strip], strip, from, to, own));
            }

            all.AddRange(welds.Length > 2 ? [.. Bows(welds, from, to, sense), .. Twists(welds, from, to)] : []);
            sense = -sense;
        }

        return all;
    }

    /// <summary>The ends of half-waves of about a length, with a crest under each load.</summary>
    public double[] NodalLines(double from, double to, double wave)
    {
        List<double> breaks = [from];
        foreach (double line in Crests.Order().SelectMany(x => new[] { x - wave / 2, x + wave / 2 }))
        {
            breaks.AddRange(line > breaks[^1] + wave / 2 && line < to - wave / 2 ? [line] : []);
        }

        breaks.Add(to);
        int Count(double start, double end) =>
            Array.Exists(Crests, x => x > start && x < end) ? 1 : (int)Math.Max(1, Math.Round((end - start) / wave));
        return
        [
            from,
            .. from stretch in breaks.Zip(breaks.Skip(1))
               let count = Count(stretch.First, stretch.Second)
               from k in Enumerable.Range(1, count)
               select double.Lerp(stretch.First, stretch.Second, (double)k / count),
        ];
    }

    private Line LineAt(double weld) => new(Nodes.Between(Across, weld, weld));

    /// <summary>Nearly square half-waves.</summary>
    private IEnumerable<Deviation> Buckles(Panel panel, (double Low, double High) strip, double from, double to, int sense)
    {
        double width = strip.High - strip.Low;
        double[] lines = NodalLines(from, to, width);
        return lines.Zip(lines.Skip(1)).Select((cell, k) => new Deviation(
            Flaw.PanelBuckle,
            Deviation.PanelBulge * Math.Min(width, to - from),
            panel.Nodes.Between(Axis.X, cell.First, cell.Second),
            Normal,
            point => Deviation.HalfWave(point.X, cell.First, cell.Second)
                * Deviation.HalfWave(point[Across], strip.Low, strip.High))
        {
            Reading = (shape, node) => panel.Bulge(each => shape[each], node),
            Sense = k % 2 == 0 ? sense : -sense,
        });
    }

    private IEnumerable<Deviation> FreeStrip((double Low, double High) strip, double root, double from, double to, int sense) =>
        new Outstand(Nodes.Between(Across, strip.Low, strip.High), LineAt(root), Across, Normal).Deviations([from, to], sense);

    /// <summary>The stiffeners lie on a sine, and the panels between them stay straight.</summary>
    private IEnumerable<Deviation> Bows(double[] welds, double from, double to, int sense)
    {
        double width = welds[^1] - welds[0];
        double[] levels =
            Array.ConvertAll(welds, weld => FreeEdges == 2 ? 1 : Math.Sin(Math.PI * (weld - welds[0]) / width / (1 + FreeEdges)));
        double highest = levels[1..^1].Max();
        double Level(double at)
        {
            int next = Math.Max(1, Array.FindIndex(welds, weld => weld >= Math.Min(at, welds[^1])));
            double share = (at - welds[next - 1]) / (welds[next] - welds[next - 1]);
            return double.Lerp(levels[next - 1], levels[next], share) / highest;
        }

        var whole = new Panel(Nodes, Across, Normal);
        NodeSet roots = new(welds[1..^1].SelectMany(weld => Nodes.Between(Across, weld, weld)));
        NodeSet moved = Nodes + Stiffeners;
        double[] lines = FreeEdges > 0 ? [from, to] : NodalLines(from, to, BowLength * width);
        return lines.Zip(lines.Skip(1)).Select((cell, k) => new Deviation(
            Flaw.StiffenerBow,
            Deviation.StiffenerBow * (FreeEdges > 0 ? to - from : Math.Min(width, to - from)),
            roots.Between(Axis.X, cell.First, cell.Second),
            Normal,
            point => Deviation.HalfWave(point.X, cell.First, cell.Second) * Level(point[Across]))
        {
            Moved = moved.Between(Axis.X, cell.First, cell.Second),
            Reading = FreeEdges > 0 ? null : (shape, node) => whole.Bulge(each => shape[each], node),
            Sense = k % 2 == 0 ? sense : -sense,
        });
    }

    /// <summary>Stiffeners twist in the waves of the widest panel, which turn their roots.</summary>
    private IEnumerable<Deviation> Twists(double[] welds, double from, double to)
    {
        double[] roots = welds[1..^1];
        double[] lines = NodalLines(from, to, Widest(welds));
        ILookup<double, Node> outstands = (Stiffeners.Between(Axis.X, from, to) - Nodes)
            .ToLookup(node => roots.MinBy(root => Math.Abs(root - node.Position[Across])));
        return roots.Index().Where(root => !IsClosed(root.Item)).SelectMany(root =>
            new Outstand(new(outstands[root.Item]), LineAt(root.Item), Normal, Across)
                .Deviations(lines, root.Index % 2 == 0 ? 1 : -1));
    }
}
