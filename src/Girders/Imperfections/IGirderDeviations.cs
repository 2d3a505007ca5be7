using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The deviations of an I-girder, of whichever kind.</summary>
internal sealed class IGirderDeviations
{
    private readonly IGirder _plates;
    private readonly Mesh _mesh;
    private readonly Sheet _web;

    /// <param name="plates">The girder.</param>
    /// <param name="mesh">Its mesh.</param>
    /// <param name="ends">The ends of its panels.</param>
    /// <param name="crests">The places of the loads and bearings that no stiffener carries.</param>
    public IGirderDeviations(IGirder plates, Mesh mesh, double[] ends, double[] crests)
    {
        _plates = plates;
        _mesh = mesh;
        IEnumerable<double> stops = plates.Longitudinals.SelectMany(each => new[] { each.From, each.To }).OfType<double>();
        _web = new Sheet(mesh.NodesOf(Parts.Web), Axis.Y, Axis.Z, [.. ends.Concat(stops).Distinct().Order()], plates.WeldLines)
        {
            Stiffeners = mesh.NodesOf(Parts.OnWeb.Both),
            IsClosed = weld => WebStiffeners.IsClosed(plates.Longitudinals, plates.Depth, weld),
            Crests = crests,
        };
    }

    /// <summary>Those of the web, its stiffeners and the flanges. A tube is no outstand.</summary>
    public IEnumerable<Deviation> OfPlates() => _plates.BuildUp is Tube
        ? _web.Deviations()
        : [.. _web.Deviations(), .. Twists(FlangeSide.Top), .. Twists(FlangeSide.Bottom)];

    /// <summary>The lateral bows between the places that hold each flange; null for one that is held all along.</summary>
    /// <param name="top">Where the top flange is held.</param>
    /// <param name="bottom">Where the bottom flange is.</param>
    /// <param name="bow">A bow over its length.</param>
    public IEnumerable<Deviation> LateralBows(double[]? top, double[]? bottom, double bow)
    {
        double depth = _plates.Depth;
        NodeSet upper = Junction(FlangeSide.Top);
        NodeSet lower = Junction(FlangeSide.Bottom);

        // Flanges that are held alike bow alike, so that the twist of a lateral-torsional mode stays as it is.
        return top is not null && bottom is not null && top.ToHashSet().SetEquals(bottom)
            ? Bows(top, upper + lower, Axis.Z, bow, _ => 1)
            : [.. Bows(top, upper, Axis.Z, bow, y => y / depth), .. Bows(bottom, lower, Axis.Z, bow, y => 1 - y / depth)];
    }

    /// <summary>The bows in the girder's own plane, between its supports.</summary>
    public IEnumerable<Deviation> VerticalBows(double[] supports, double bow) =>
        Bows(supports, Junction(FlangeSide.Top) + Junction(FlangeSide.Bottom), Axis.Y, bow, _ => 1);

    private NodeSet Junction(FlangeSide side) => _web.Nodes.At(y: side == FlangeSide.Top ? _plates.Depth : 0);

    private IEnumerable<Deviation> Twists(FlangeSide side)
    {
        var top = new Line(Junction(FlangeSide.Top));
        var bottom = new Line(Junction(FlangeSide.Bottom));
        NodeSet nodes = _mesh.NodesOf(side == FlangeSide.Top ? Parts.TopFlange : Parts.BottomFlange);
        var flange = new Outstand(nodes, side == FlangeSide.Top ? top : bottom, Axis.Z, Axis.Y)
        {
            Turn = (shape, x) => (bottom.At(node => shape[node], x) - top.At(node => shape[node], x)).Z / _plates.Depth,
        };
        return _web.Ends.Zip(_web.Ends.Skip(1)).SelectMany((panel, k) =>
            flange.Deviations(_web.NodalLines(panel.First, panel.Second, _plates.Depth), k % 2 == 0 ? 1 : -1));
    }

    private IEnumerable<Deviation> Bows(double[]? held, NodeSet measured, Axis axis, double bow, Func<double, double> weight)
    {
        double[] ends = held is null ? [] : [.. held.Append(_web.Ends[0]).Append(_web.Ends[^1]).Distinct().Order()];
        foreach (var (k, (from, to)) in ends.Zip(ends.Skip(1)).Index())
        {
            // An overhang bows like half of a span twice as long.
            bool first = held!.Contains(from);
            bool second = held.Contains(to);
            Func<double, double> wave = !second ? share => 1 - Math.Cos(Math.PI * share / 2)
                : !first ? share => 1 - Math.Sin(Math.PI * share / 2)
                : share => Math.Sin(Math.PI * share);
            double length = (first && second ? 1 : 2) * (to - from);
            double Wave(Xyz point) => weight(point.Y) * wave((point.X - from) / (to - from));
            yield return new(Flaw.MemberBow, bow * length, measured.Between(Axis.X, from, to), axis, Wave)
            {
                Moved = _mesh.Nodes.Between(Axis.X, from, to),
                Sense = k % 2 == 0 ? 1 : -1,
            };
        }
    }
}
