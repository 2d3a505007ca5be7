using FemPlate.Analytical;
using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>Where the tension field bends a flange most, in the last state.</summary>
/// <param name="Distance">In mm from the corner that anchors the field.</param>
/// <param name="Yielded">Whether the curvature alone yields the flange's faces.</param>
internal sealed record FlangeHinge(double Distance, bool Yielded);

/// <summary>The tension field of the panel that has yielded most. Lengths in mm.</summary>
/// <param name="Panel">The panel's number from the support, from 1.</param>
/// <param name="From">Its near end.</param>
/// <param name="To">Its far end.</param>
/// <param name="Stress">The mean membrane stress over the middle half of its length and depth, at the highest load.</param>
/// <param name="TopHinge">The hinge in the top flange, from the near end. Null if there is none.</param>
/// <param name="BottomHinge">The hinge in the bottom flange, from the far end.</param>
internal sealed record TensionField(
    int Panel, double From, double To, PrincipalStress Stress, FlangeHinge? TopHinge, FlangeHinge? BottomHinge)
{
    // The share of the yield curvature from which a hinge's place is plain.
    private const double Forming = 0.25;

    /// <summary>The web's stresses at the highest load, by distance from the support and by height.</summary>
    public required Func<double, double, PrincipalStress> At { get; init; }

    /// <summary>Reads a result whose first elements are the web's, station by station.</summary>
    public static TensionField Of(ShearGirder girder, ShearGrid grid, CollapseResult result)
    {
        (double[] xs, double[] ys, double[] ends) = (grid.Xs, grid.Ys, grid.Ends);
        FieldFrame peak = result.Frames.First(frame => frame.Step == result.PeakStep), last = result.Frames[^1];
        int rows = ys.Length - 1;
        static int Cell(double[] lines, double at) =>
            Math.Max(0, Array.FindLastIndex(lines, lines.Length - 2, line => line <= at));
        int ElementAt(double x, double y) => Cell(xs, x) * rows + Cell(ys, y);
        double Mean(int panel, double share, Func<int, double> value)
        {
            const int Samples = 24;
            double Spot(int k) => 0.5 + share * ((k + 0.5) / Samples - 0.5);
            return Enumerable.Range(0, Samples * Samples).Average(k =>
                value(ElementAt(double.Lerp(ends[panel], ends[panel + 1], Spot(k / Samples)), ys[^1] * Spot(k % Samples))));
        }

        int worst = Enumerable.Range(0, ends.Length - 1).MaxBy(panel => Mean(panel, 1, element => last.PlasticStrain[element]));
        double Middle(int component) => Mean(worst, 0.5, element => peak.MembraneStress[3 * element + component]);

        // The field pulls a flange inwards, between the hinges of the opposite sense at the stiffeners.
        FlangeHinge? Hinge(Flange flange, int row, int corner, int inwards, double anchor)
        {
            double Deflection(int i) =>
                inwards * last.Displacements[3 * result.Mesh.Connectivity[4 * (i * rows + row) + corner] + 1];
            double Slope(int i) => (Deflection(i + 1) - Deflection(i)) / (xs[i + 1] - xs[i]);
            double Curvature(int i) => 2 * (Slope(i - 1) - Slope(i)) / (xs[i + 1] - xs[i - 1]);
            int first = Grid.Nearest(xs, ends[worst]) + 1, count = Grid.Nearest(xs, ends[worst + 1]) - 1 - first;
            int station = Enumerable.Range(first, Math.Max(0, count)).DefaultIfEmpty().MaxBy(i => count > 0 ? Curvature(i) : 0);
            double share = count > 0 ? Curvature(station) * flange.Thickness / 2 * flange.Steel.E / flange.Steel.Fy : 0;
            return share >= Forming ? new(Math.Abs(xs[station] - anchor), share >= 1) : null;
        }

        PrincipalStress StressOf(int at) =>
            PrincipalStress.Of(peak.MembraneStress[at], peak.MembraneStress[at + 1], peak.MembraneStress[at + 2]);
        return new TensionField(
            worst + 1,
            ends[worst],
            ends[worst + 1],
            PrincipalStress.Of(Middle(0), Middle(1), Middle(2)),
            Hinge(girder.Flange, rows - 1, 3, -1, ends[worst]),
            Hinge(girder.Bottom, 0, 0, 1, ends[worst + 1]))
        {
            At = (x, y) => StressOf(3 * ElementAt(x, y)),
        };
    }
}
