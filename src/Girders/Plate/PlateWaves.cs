using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>The imperfections of a plate.</summary>
internal sealed class PlateWaves(PlatePanel plate, PlateMesh mesh)
{
    private readonly double bay = plate.Width / (plate.StiffenerCount + 1);

    /// <summary>The shorter side of one bay between stiffeners.</summary>
    public double Side => Math.Min(bay, plate.Length);

    /// <summary>A station near the middle at which square buckles have a crest.</summary>
    public double Crest =>
        plate.PinnedEdges == PlateEdges.Supported ? (LocalWaves / 2 + 0.5) * plate.Length / LocalWaves : plate.Length / 2;

    private int LocalWaves => Math.Max(1, (int)Math.Round(plate.Length / bay));

    /// <summary>Sine waves over the whole plate, with a crest at a free edge.</summary>
    public static double Sine(PlatePanel plate, double x, double y, Imperfection shape)
    {
        double share = y / plate.Width, across = plate.PinnedEdges switch
        {
            PlateEdges.Supported => Math.Sin(shape.WavesAcross * Math.PI * share),
            PlateEdges.OneFree => Math.Sin((shape.WavesAcross - 0.5) * Math.PI * share),
            _ => Math.Cos((shape.WavesAcross - 1) * Math.PI * share),
        };
        return across * Math.Sin(shape.WavesAlong * Math.PI * x / plate.Length);
    }

    public Vector3D Sine(Vector3D point, Imperfection shape) => new(0, 0, Sine(plate, point.X, point.Y, shape));

    /// <summary>
    /// A stiffened plate's mode is either local or overall, and collapse needs both. This adds what is lacking of local buckles
    /// in each bay and of a bow, in the proportion of EN 1993-1-5, table C.2: 1/200 of a bay's side to 1/400 of the plate's.
    /// </summary>
    public void Complete(double[] mode)
    {
        double bowed = mesh.Rows[1..^1].SelectMany(mesh.Along).Max(node => Math.Abs(mode[Freedom.Of(node, Freedom.Z)]));
        double span = plate.PinnedEdges == PlateEdges.Supported ? Math.Min(plate.Length, plate.Width) : plate.Length;
        for (int k = 1; k < mesh.Rows.Length; k++)
        {
            CompleteBay(mode, mesh.Rows[k - 1], mesh.Rows[k], k % 2 == 1 ? 1 : -1);
        }

        double lacking = Math.Max(0, span / 2 / Side - bowed);
        for (int node = 0; node < mesh.Model.Nodes.Count; node++)
        {
            mode[Freedom.Of(node, Freedom.Z)] += lacking * Sine(mesh.Model.Nodes[node], new Imperfection()).Z;
        }
    }

    private void CompleteBay(double[] mode, int from, int to, int sense)
    {
        List<(int Freedom, double Chord, double Wave)> points = [];
        for (int i = 0; i < mesh.Xs.Length; i++)
        {
            int At(int row) => Freedom.Of(mesh.Plate[i, row], Freedom.Z);
            for (int j = from + 1; j < to; j++)
            {
                double share = (mesh.Ys[j] - mesh.Ys[from]) / bay, chord = (1 - share) * mode[At(from)] + share * mode[At(to)];
                double wave = Math.Sin(Math.PI * share) * Math.Sin(LocalWaves * Math.PI * mesh.Xs[i] / plate.Length);
                points.Add((At(j), chord, wave));
            }
        }

        ModeFilling.TopUpPanel(mode, points, sense);
    }
}
