using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>
/// Collects the <see cref="ShearLag"/> of a shell model as its analysis goes on. Made while the mesh is still perfect.
/// </summary>
internal sealed class BoxGauges(BoxGirder box, BoxMesh mesh)
{
    private readonly FlangeGauge flange = new(
        box, mesh.Xs, mesh.Zs, [.. mesh.Model.Elements.Take(mesh.FlangeElements).Select(element => Cell(mesh, element))],
        [.. mesh.Xs.Select((_, i) => mesh.Top[i, 0])]);

    private WidthAlongSpan width = new([], []);
    private (int Stiffener, int Step)? tripped;

    /// <summary>The effective width in the middle of each row of elements, from the displacements of a linear analysis.</summary>
    public static WidthAlongSpan EffectiveWidth(BoxGirder box, BoxMesh mesh, double[] displacements)
    {
        (double[] xs, double[] zs, double nu) = (mesh.Xs, mesh.Zs, box.Flange.Steel.Nu);
        double Moved(int i, int j, int freedom) => displacements[Freedom.Of(mesh.Top[i, j], freedom)];
        double Ratio(int i)
        {
            double Along(int j) => (Moved(i + 1, j, Freedom.X) - Moved(i, j, Freedom.X)) / (xs[i + 1] - xs[i]);
            double Widening(int station) => Moved(station, zs.Length - 1, Freedom.Z) - Moved(station, 0, Freedom.Z);
            double along = Enumerable.Range(1, zs.Length - 1).Sum(j => (zs[j] - zs[j - 1]) * (Along(j) + Along(j - 1)) / 2);
            return (along + nu * (Widening(i) + Widening(i + 1)) / 2) / (1 - nu * nu) / (zs[^1] * Along(0));
        }

        int[] rows = [.. Enumerable.Range(0, xs.Length - 1)];
        var width = new WidthAlongSpan(Array.ConvertAll(rows, i => (xs[i] + xs[i + 1]) / 2), Array.ConvertAll(rows, Ratio));
        return xs[^1] < box.Span ? width.Mirrored(box.Span) : width;
    }

    public void ReadElastic(double[] displacements) => width = EffectiveWidth(box, mesh, displacements);

    public void Read(FieldFrame frame)
    {
        flange.Read(frame);
        double Sway(StiffenerMesh stiffener) => Enumerable.Range(0, mesh.Xs.Length).Select(i => Sheet.Line(stiffener.Web, i))
            .Max(line => Math.Abs(frame.Displacements[3 * line[^1] + 2] - frame.Displacements[3 * line[0] + 2]));
        if (tripped is null && mesh.Stiffeners.MaxBy(Sway) is { } worst && Sway(worst) > box.Stiffeners!.Plate.Width / 20)
        {
            tripped = (Array.IndexOf(mesh.Stiffeners, worst) + 1, frame.Step);
        }
    }

    public CollapseResult Complete(CollapseResult result) => result with
    {
        ShearLag = new ShearLag(box, flange.States, flange.Across, width)
        {
            Tripping = tripped is var (stiffener, step) ? new Tripping(stiffener, result.Curve[step].LoadKn) : null,
        },
    };

    private static (int Station, double Area, double Fy) Cell(BoxMesh mesh, ShellElement element)
    {
        Vector3D first = mesh.Model.Nodes[element.Nodes[0]], beside = mesh.Model.Nodes[element.Nodes[3]];
        return (Grid.Nearest(mesh.Xs, first.X), (beside - first).Length * element.Section.Thickness,
            element.Section.Material.Flow[0].Stress);
    }
}
