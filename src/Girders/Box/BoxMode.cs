using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>
/// A box's first mode buckles one of its parts. This gives the others their deviation, after EN 1993-1-5, table C.2.
/// </summary>
internal static class BoxMode
{
    /// <summary>Completes the mode in place. A value of 1 stands for 1/200 of a flange panel's shorter side.</summary>
    public static void Complete(double[] mode, BoxGirder box, BoxMesh mesh)
    {
        var waves = new BoxWaves(box);
        List<Vector3D> nodes = mesh.Model.Nodes;
        List<(int Freedom, double Wave)> Points(IEnumerable<int> part, int freedom, Func<Vector3D, double> wave) =>
            [.. part.Select(node => (Freedom.Of(node, freedom), wave(nodes[node])))];
        double Largest(List<(int Freedom, double Wave)> points) => points.Max(point => Math.Abs(mode[point.Freedom]));

        var flange = Points(mesh.Top.Cast<int>(), Freedom.Y, at => -waves.Local(at.X, at.Z));
        var webs = Array.ConvertAll(mesh.Webs, web => Points(
            web.Cast<int>(), Freedom.Z, at => WebWave(box, at.X) * Math.Sin(Math.PI * at.Y / box.Height)));

        // A web's mode must not exceed the web's own amplitude. A flange is weakest with its deepest buckle inwards.
        double webShare = Math.Min(box.Web.Depth, box.Span / box.Bays) / waves.Side;
        double deepest = mode[flange.MaxBy(point => Math.Abs(mode[point.Freedom])).Freedom];
        Vectors.SetScaled(mode, (deepest > 0 ? -1 : 1) * Math.Min(1, webShare / webs.Max(Largest)), [.. mode]);
        ModeFilling.TopUp(mode, webs[0], webShare, -1);
        ModeFilling.TopUp(mode, webs[1], webShare, 1);

        double bowed =
            mesh.Stiffeners.Length == 0 ? 0 : mesh.Stiffeners.Max(one => Largest(Points(one.Web.Cast<int>(), Freedom.Y, _ => 0)));
        for (int k = 1; k < mesh.Rows.Length; k++)
        {
            CompletePanel(mode, mesh, mesh.Rows[k - 1], mesh.Rows[k], waves);
        }

        IEnumerable<int> Outstand(StiffenerMesh stiffener) =>
            Enumerable.Range(0, mesh.Xs.Length).SelectMany(stiffener.CrossSection);
        foreach (int node in mesh.Top.Cast<int>().Concat(mesh.Stiffeners.SelectMany(Outstand)))
        {
            Vector3D at = nodes[node];
            mode[Freedom.Of(node, Freedom.Y)] -= Math.Max(0, waves.BowShare - bowed) * waves.Bow(at.X, at.Z);
        }

        // A twist of 1/50 over each bay.
        foreach ((int k, StiffenerMesh stiffener) in mesh.Stiffeners.Index())
        {
            double depth = box.Stiffeners!.Plate.Width;
            var twist = Points(Outstand(stiffener), Freedom.Z, at => waves.Along(at.X, box.Bays) * (box.Height - at.Y) / depth);
            ModeFilling.TopUp(mode, twist, 4 * depth / waves.Side, k % 2 == 0 ? 1 : -1);
        }
    }

    /// <summary>Nearly square buckles between the lines that hold the web straight.</summary>
    private static double WebWave(BoxGirder box, double x)
    {
        double[] held = [0, box.CriticalSection, box.Span, .. box.Frames];
        double from = held.Where(line => line <= x).Max(), to = held.Where(line => line >= x).DefaultIfEmpty(from).Min();
        return to > from ? Math.Sin(Math.Max(1, Math.Round((to - from) / box.Height)) * Math.PI * (x - from) / (to - from)) : 0;
    }

    /// <summary>Tops up a panel's deviation from the straight line between its edges.</summary>
    private static void CompletePanel(double[] mode, BoxMesh mesh, int from, int to, BoxWaves waves)
    {
        List<(int Freedom, double Chord, double Wave)> points = [];
        foreach ((int i, double x) in mesh.Xs.Index())
        {
            int[] line = Array.ConvertAll(Sheet.Line(mesh.Top, i), node => Freedom.Of(node, Freedom.Y));
            for (int j = from + 1; j < to; j++)
            {
                double chord =
                    double.Lerp(mode[line[from]], mode[line[to]], (mesh.Zs[j] - mesh.Zs[from]) / (mesh.Zs[to] - mesh.Zs[from]));
                points.Add((line[j], chord, -waves.Local(x, mesh.Zs[j])));
            }
        }

        ModeFilling.TopUpPanel(mode, points, 1);
    }
}
