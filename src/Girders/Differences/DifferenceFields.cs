using FemPlate.Fem;
using FemPlate.Materials;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>
/// Shows a finite-difference model as a mesh: a cell for each cell of a plate, and a strip of cells for a stiffener.
/// </summary>
internal sealed class DifferenceFields(DifferenceModel model)
{
    private readonly List<double> coordinates = [];
    private readonly List<int> connectivity = [], parts = [];
    private readonly List<string> names = [];
    private readonly List<(Difference[] Local, Vector3D[] Axes)> nodes = [];
    private readonly List<Func<DifferenceStructure, double[]>> cells = [];

    public FieldMesh Mesh => new([.. coordinates], [.. connectivity], [.. parts], names);

    /// <summary>For each cell so far, the station before it, its cross-section and its yield stress.</summary>
    public List<(int Station, double Area, double Fy)> CrossSections { get; } = [];

    /// <summary>
    /// Adds a plate whose y and w run along the given directions. A plane one may be shown riding on a web's edge.
    /// </summary>
    public void AddPlate(string name, InterlacedPlate plate, Vector3D origin, Vector3D across, Vector3D normal,
        Func<int, Difference>? carried = null)
    {
        Vector3D[] axes = [new(1, 0, 0), across, normal];
        int index = model.Plates.IndexOf(plate.Section), m = plate.Ys.Count;
        AddNet(name, plate.Xs.Count, m, (i, j) => AddNode(origin, axes, plate, i, j, 0, carried?.Invoke(i)), (i, j) =>
        {
            int[] points = [.. Enumerable.Range(4 * (i * (m - 1) + j), 4)];
            CrossSections.Add(
                (i, (plate.Ys[j + 1] - plate.Ys[j]) * plate.Section.Thickness, plate.Section.Material.Flow[0].Stress));
            return structure =>
            [
                .. Enumerable.Range(0, 3).Select(k => points.Average(p => structure.Plates[index].Stress(p, k))),
                points.Max(p => structure.Plates[index].State(p, SectionConstants.LargestPlasticStrain)),
                points.Max(p => structure.Plates[index].State(p, SectionConstants.MidPlasticStrain)),
            ];
        });
    }

    /// <summary>Adds a stiffener on a line of a plate, given the first fibre of each of its layers.</summary>
    public void AddStiffener(InterlacedPlate plate, int line, int[] layers, Vector3D origin, Vector3D across, Vector3D normal)
    {
        Vector3D[] axes = [new(1, 0, 0), across, normal];
        double depth = layers.Max(first => model.Fibres[first].Height), area = layers.Sum(first => model.Fibres[first].Area);
        double squash = layers.Sum(first => model.Fibres[first].Area * model.Fibres[first].Material.Flow[0].Stress);
        AddNet("stiffeners", plate.Xs.Count, 2, (i, k) => AddNode(origin, axes, plate, i, line, k * depth), (i, _) =>
        {
            int[] fibres = [.. layers.SelectMany(first => Enumerable.Range(first + i, 2))];
            CrossSections.Add((i, area, squash / area));
            return structure =>
            {
                double plastic = fibres.Max(structure.Fibres.PlasticStrain);
                return [fibres.Sum(f => structure.Fibres.Stress(f) * model.Fibres[f].Area) / (2 * area), 0, 0, plastic, plastic];
            };
        });
    }

    public FieldFrame Frame(DifferenceStructure structure, int step)
    {
        double[] moved = new double[3 * nodes.Count];
        for (int k = 0; k < moved.Length; k++)
        {
            (nodes[k / 3].Local[k % 3].In(structure.Trial) * nodes[k / 3].Axes[k % 3]).AddTo(moved, k / 3 * 3);
        }

        List<float[]> values = cells.ConvertAll(cell => Array.ConvertAll(cell(structure), value => (float)value));
        return new FieldFrame(
            step,
            Array.ConvertAll(moved, value => (float)value),
            [.. values.Select(cell => cell[3])],
            [.. values.Select(cell => cell[4])],
            [.. values.SelectMany(cell => cell[..3])]);
    }

    private int AddNode(
        Vector3D origin, Vector3D[] axes, InterlacedPlate plate, int i, int j, double height, Difference? carried = null)
    {
        Vector3D at =
            origin + plate.Xs[i] * axes[0] + plate.Ys[j] * axes[1] + (height + (plate.Bending?.Initial[i, j] ?? 0)) * axes[2];
        coordinates.AddRange([at.X, at.Y, at.Z]);
        Difference[] moved = plate.Displacement(i, j);
        nodes.Add(([moved[0], moved[1], carried ?? moved[2]], axes));
        return nodes.Count - 1;
    }

    private void AddNet(
        string name, int along, int across, Func<int, int, int> node, Func<int, int, Func<DifferenceStructure, double[]>> cell)
    {
        if (!names.Contains(name))
        {
            names.Add(name);
        }

        int[,] net = InterlacedPlate.Table(along, across, node);
        for (int k = 0; k < (along - 1) * (across - 1); k++)
        {
            (int i, int j) = Math.DivRem(k, across - 1);
            connectivity.AddRange([net[i, j], net[i + 1, j], net[i + 1, j + 1], net[i, j + 1]]);
            parts.Add(names.IndexOf(name));
            cells.Add(cell(i, j));
        }
    }
}
