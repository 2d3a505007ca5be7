using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// A simple span's first mode buckles one of its parts. This gives the others their deviation, after EN 1993-1-5, table C.2.
/// </summary>
internal sealed class BoxMode(BoxGirder box, Mesh mesh)
{
    // A stiffener's twist of 1/50 over a panel's buckle of 1/200.
    private const double TwistShare = 4;

    private readonly BoxWaves _waves = new(box);
    private readonly double[] _held = [0, .. box.Distributed ? [box.Span / 2] : box.Loaded, box.Span, .. box.Frames];
    private readonly NodeSet _flange = mesh.NodesOf(Parts.TopFlange);

    /// <summary>A value of 1 stands for 1/200 of a flange panel's shorter side.</summary>
    public Shape Completed(Shape mode)
    {
        // A web's mode must not exceed the web's own amplitude. A flange is weakest with its deepest buckle inwards.
        NodeSet[] webs = [mesh.NodesOf(Parts.Web), mesh.NodesOf(Parts.SecondWeb)];
        double webShare = Math.Min(box.Web.Depth, box.Bay) / _waves.Side;
        double deepest = mode[_flange.MaxBy(node => Math.Abs(mode[node].Y))!].Y;
        mode = (deepest > 0 ? -1 : 1) * Math.Min(1, webShare / mode.Largest(webs[0] + webs[1], Axis.Z)) * mode;
        mode.TopUp(webs[0], Axis.Z, WebWave, webShare, sense: -1);
        mode.TopUp(webs[1], Axis.Z, WebWave, webShare, sense: 1);

        double bowed = mode.Largest(mesh.NodesOf(Parts.OnFlange.Walls), Axis.Y);
        Bays bays = _waves.Bays;
        for (int bay = 0; bay < bays.Count; bay++)
        {
            double amplitude = bays.Width(bay) / bays.Widest;
            new Panel(_flange, Axis.Z, Axis.Y, bays.Welds[bay], bays.Welds[bay + 1])
                .TopUp(mode, point => -_waves.Local(point.X, point.Z) / amplitude, amplitude, sense: 1);
        }

        NodeSet outstands = mesh.NodesOf(Parts.OnFlange.Both) - _flange;
        mode.Add(_flange + outstands, Axis.Y, point => -Math.Max(0, _waves.BowShare - bowed) * _waves.Bow(point.X, point.Z));
        for (int k = 0; k < bays.Axes.Length && box.Stiffeners!.Trapezoid is null; k++)
        {
            double depth = box.Stiffeners.Plate.Width;
            double Twist(Xyz point) => _waves.Along(point.X, box.Bays) * (box.Height - point.Y) / depth;
            mode.TopUp(bays.Of(k, outstands, Axis.Z), Axis.Z, Twist, TwistShare * depth / _waves.Side, k % 2 == 0 ? 1 : -1);
        }

        return mode;
    }

    /// <summary>Nearly square buckles between the lines that hold the web straight.</summary>
    private double WebWave(Xyz point)
    {
        double from = _held.Where(line => line <= point.X).Max();
        double to = _held.Where(line => line >= point.X).DefaultIfEmpty(from).Min();
        double waves = Math.Max(1, Math.Round((to - from) / box.Height));
        return to > from
            ? Math.Sin(waves * Math.PI * (point.X - from) / (to - from)) * Math.Sin(Math.PI * point.Y / box.Height)
            : 0;
    }
}
