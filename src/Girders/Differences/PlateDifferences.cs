using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>A plate in compression between two straight ends, in finite differences (Lamas 2.5.5).</summary>
internal static class PlateDifferences
{
    public static DifferenceLayout Layout(PlatePanel plate, AnalysisOptions options)
    {
        int count = plate.StiffenerCount;
        double panel = plate.Width / (count + 1), side = Math.Min(panel, plate.Length);
        bool outstand = plate.PinnedEdges != PlateEdges.Supported && count == 0;
        double size = side / (count > 0 ? 8 : plate.Edges == plate.PinnedEdges && !plate.ClampedEnds ? 16 : 24);
        double[] lines = [.. Enumerable.Range(0, count + 2).Select(k => k * panel)];
        double[] xs =
            DifferenceLayout.Lines([0, plate.Length], outstand ? Math.Min(plate.Length / 20, side / 4) : size, options.Refine);
        double[] ys = DifferenceLayout.Lines(lines, outstand ? panel / 10 : size, options.Refine);
        MeshLimit.Check((double)xs.Length * ys.Length);

        var model = new DifferenceModel();
        DifferenceShape shape = Shape(plate, options, panel);
        Difference first = model.Unknown(held: true), second = model.Unknown();
        var sheet = new InterlacedPlate(
            model, xs, ys, DifferenceLayout.Section(plate.Thickness, plate.Steel, options),
            InPlane(model, plate, xs.Length, ys.Length, first, second), OutOfPlane(model, plate, xs, ys, shape));
        var fields = new DifferenceFields(model);
        Vector3D across = new(0, 1, 0), normal = new(0, 0, 1);
        fields.AddPlate("plate", sheet, default, across, normal);

        // The load acts at the centroid: each stiffener's share turns its end of the plate.
        var section = new PlateSection(plate);
        model.Load = -1000 * second;
        foreach (int line in lines[1..^1].Select(y => Grid.Nearest(ys, y)))
        {
            var layers = DifferenceLayout.Layers(plate.Stiffeners!, plate.Thickness);
            int[] fibres = [.. layers.Select(layer => sheet.AddLayer(line, layer.Height, layer.Area, layer.Material))];
            fields.AddStiffener(sheet, line, fibres, default, across, normal);
            model.Load += 1000 * section.StiffenerArea / section.Area * section.StiffenerCentroid * (sheet.EndSlope(
                1, line) - sheet.EndSlope(0, line));
        }

        double critical =
            plate.Steel.EulerStress(plate.Thickness, plate.PinnedEdges == PlateEdges.Free && count == 0 ? plate.Length : side);
        double share = plate.PinnedEdges == PlateEdges.Free ? critical / plate.Steel.Fy : Math.Sqrt(
            (outstand ? 1 : 3) * critical / plate.Steel.Fy);
        return new DifferenceLayout(model, fields)
        {
            Supports = -1 * first,
            RoughResistanceKn = Math.Min(1, share) * section.SquashLoad / 1000,
            Deflections = [.. sheet.Bending!.W.Cast<Difference>()],
            Interpret = result => result with { SquashLoadKn = section.SquashLoad / 1000 },
            Assumptions =
            [
                new("Mesh", Invariant($"{xs.Length - 1} x {ys.Length - 1} even cells.")),
                .. PlateAssumptions.Supports(plate),
                shape.Describe(count > 0 ? "square buckles and a bow of 1/400 towards the stiffeners" : "sine waves"),
                SteelAssumption.Of("Plate", plate.Steel),
                .. count > 0 ? [SteelAssumption.Of("Stiffener", plate.Stiffeners!.Plate.Steel)] : Array.Empty<Assumption>(),
            ],
        };
    }

    private static InPlane InPlane(DifferenceModel model, PlatePanel plate, int n, int m, Difference first, Difference second)
    {
        Difference[] edges = [model.Unknown(held: true), model.Unknown(held: plate.InPlane == InPlaneEdges.Held)];
        return new(
            InterlacedPlate.Table(n + 1, m, (i, _) => i == 0 ? first : i == n ? second : model.Unknown()),
            InterlacedPlate.Table(
                n, m + 1, (_, j) => j % m == 0 && plate.InPlane != InPlaneEdges.Free ? edges[j / m] : model.Unknown()));
    }

    private static OutOfPlane OutOfPlane(DifferenceModel model, PlatePanel plate, double[] xs, double[] ys, DifferenceShape shape)
    {
        (int n, int m) = (xs.Length, ys.Length);
        bool Held(int i, int j) => i == 0 || i == n - 1
            || (j == 0 && plate.PinnedEdges != PlateEdges.Free) || (j == m - 1 && plate.PinnedEdges == PlateEdges.Supported);
        return new(
            InterlacedPlate.Table(n, m, (i, j) => model.Unknown(Held(i, j))),
            InterlacedPlate.Table(n, m, (i, j) => shape.At(xs[i], ys[j])),
            [plate.ClampedEnds, plate.ClampedEnds, plate.Edges != plate.PinnedEdges, plate.Edges == PlateEdges.Clamped]);
    }

    /// <summary>The buckles are as long as in a long plate with these edges (Timoshenko and Gere, 9.4).</summary>
    private static DifferenceShape Shape(PlatePanel plate, AnalysisOptions options, double panel)
    {
        bool stiffened = plate.StiffenerCount > 0;
        double wave = stiffened ? panel : plate.Width * plate.Edges switch
        {
            PlateEdges.Supported => 1,
            PlateEdges.Clamped => 0.66,
            PlateEdges.ClampedSupported => 0.8,
            PlateEdges.ClampedFree => 1.64,
            _ => double.PositiveInfinity,
        };

        // The mode gains a half-wave at a length of sqrt(k (k + 1)) of them.
        int waves = Math.Max(1, (int)Math.Ceiling(Math.Sqrt(0.25 + Math.Pow(plate.Length / wave, 2)) - 0.5));
        double side = Math.Min(panel, plate.Length);
        double span = plate.PinnedEdges == PlateEdges.Supported ? Math.Min(plate.Length, plate.Width) : plate.Length;
        double Sine(double x, double y, Imperfection shape) => PlateWaves.Sine(plate, x, y, shape);
        return new(options.Imperfections, side, Sine, (x, y) => stiffened
            ? Math.Sin(waves * Math.PI * x / plate.Length) * Math.Sin(Math.PI * y / panel) + span / 2 / side * Sine(x, y, new())
            : Sine(x, y, new() { WavesAlong = waves }));
    }
}
