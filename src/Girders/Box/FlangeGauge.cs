using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>Reads the compression flange from the fields of a box. Its plate's cells come first, station by station.</summary>
/// <param name="box">The girder.</param>
/// <param name="xs">The stations.</param>
/// <param name="zs">The lines across the plate.</param>
/// <param name="cells">Every cell of the plate and the stiffeners, with the station before it and its cross-section.</param>
/// <param name="edge">The nodes along the first web.</param>
internal sealed class FlangeGauge(
    BoxGirder box, double[] xs, double[] zs, IReadOnlyList<(int Station, double Area, double Fy)> cells, int[] edge)
{
    private readonly int section = Grid.Nearest(xs, box.CriticalSection);

    public List<FlangeState> States { get; } = [];

    public double[] Across { get; } = [.. zs.Zip(zs.Skip(1), (from, to) => (from + to) / 2)];

    public void Read(FieldFrame frame)
    {
        double[] force = new double[xs.Length - 1];
        double squash = 0, length = 0;
        foreach ((int cell, (int station, double area, double fy)) in cells.Index())
        {
            force[station] -= area * frame.MembraneStress[3 * cell];
            squash += station == 0 ? area * fy : 0;
        }

        Vector3D Position(int i) =>
            new(xs[i] + frame.Displacements[3 * edge[i]], frame.Displacements[3 * edge[i] + 1],
                frame.Displacements[3 * edge[i] + 2]);
        for (int i = 1; i < xs.Length; i++)
        {
            length += (Position(i) - Position(i - 1)).Length;
        }

        // The force has a kink under a point load, so it is carried on to the section from the cells of the shorter side.
        (int near, int far) = box.CriticalSection > box.Span / 2 ? (section, section + 1) : (section - 1, section - 2);
        double Middle(int i) => (xs[i] + xs[i + 1]) / 2;
        bool kinked = !box.Distributed && far >= 0 && far < force.Length;
        double beyond = kinked ? (force[near] - force[far]) * (xs[section] - Middle(near)) / (Middle(near) - Middle(far)) : 0;
        Steel steel = box.Flange.Steel;
        States.Add(new FlangeState(
            (force[near] + beyond) / squash,
            (1 - length / xs[^1]) * steel.E / steel.Fy,
            [.. Across.Select((_, j) => -frame.MembraneStress[3 * (near * Across.Length + j)] / steel.Fy)]));
    }
}
