using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>Lays out the unknowns and the load of a <see cref="DifferencePlate"/>.</summary>
internal static class PlateUnknowns
{
    /// <summary>Returns the held unknown whose reaction opposes the load.</summary>
    public static Difference Lay(DifferencePlate plate, DifferenceCells cells)
    {
        DifferenceModel model = cells.Model;
        DifferenceSheet sheet = plate.Sheet;
        Difference first = model.Unknown(held: true);
        Difference second = model.Unknown();
        var unknowns = new InterlacedPlate(
            model,
            [.. plate.Stations],
            [.. sheet.Lines],
            DifferenceCells.Points(sheet.Section),
            InPlane(model, plate, first, second),
            OutOfPlane(model, plate));
        cells.Add(sheet, unknowns, new(default, Xyz.Along(Axis.Y), Xyz.Along(Axis.Z)));

        // The load acts at the centroid: each stiffener's share turns its end of the plate.
        double Stiffness(BarLayer layer) => layer.Area * layer.Material.E;
        double whole = sheet.Lines[^1] * sheet.Section.Thickness * sheet.Section.Material.E
            + sheet.Bars.Sum(bar => bar.Layers.Sum(Stiffness));
        model.Load = -plate.Force * second;
        foreach (Bar bar in plate.LoadsSheetAlone ? [] : sheet.Bars)
        {
            int line = sheet.LineAt(bar.At);
            double moment = plate.Force * bar.Layers.Sum(layer => Stiffness(layer) * layer.Height) / whole;
            model.Load += moment * (unknowns.EndSlope(1, line) - unknowns.EndSlope(0, line));
        }

        AddEdgeLoadsAndPressure(model, plate, unknowns);
        return -1 * first;
    }

    private static void AddEdgeLoadsAndPressure(DifferenceModel model, DifferencePlate plate, InterlacedPlate unknowns)
    {
        int lines = plate.Sheet.Lines.Count;
        for (int i = 0; i < plate.Stations.Count; i++)
        {
            Difference narrowing = unknowns.InPlane.V[i, 0] - unknowns.InPlane.V[i, lines];
            model.Load += plate.TransverseForce * unknowns.Along(i) / plate.Stations[^1] * narrowing;
            for (int j = 0; j < lines && plate.Pressure != 0; j++)
            {
                model.ConstantLoad += plate.Pressure * unknowns.Along(i) * unknowns.Across(j) * unknowns.Bending!.W[i, j];
            }
        }
    }

    private static InPlane InPlane(DifferenceModel model, DifferencePlate plate, Difference first, Difference second)
    {
        int stations = plate.Stations.Count;
        int lines = plate.Sheet.Lines.Count;
        Difference[] edges = [model.Unknown(held: true), model.Unknown(held: plate.InPlane == EdgeGuide.Held)];
        bool Guided(int j) => j % lines == 0 && plate.InPlane != EdgeGuide.Free;
        return new(
            InterlacedPlate.Table(stations + 1, lines, (i, _) => i == 0 ? first : i == stations ? second : model.Unknown()),
            InterlacedPlate.Table(stations, lines + 1, (_, j) => Guided(j) ? edges[j / lines] : model.Unknown()));
    }

    private static OutOfPlane OutOfPlane(DifferenceModel model, DifferencePlate plate)
    {
        int stations = plate.Stations.Count;
        int lines = plate.Sheet.Lines.Count;
        bool Held(int i, int j) => i == 0 || i == stations - 1
            || (j == 0 && plate.FirstEdge != EdgeHold.Free) || (j == lines - 1 && plate.SecondEdge != EdgeHold.Free);
        return new(
            InterlacedPlate.Table(stations, lines, (i, j) => model.Unknown(Held(i, j))),
            InterlacedPlate.Table(stations, lines, (i, j) => plate.Sheet.Deviation(plate.Stations[i], plate.Sheet.Lines[j])),
            [plate.ClampedEnds, plate.ClampedEnds, plate.FirstEdge == EdgeHold.Clamped, plate.SecondEdge == EdgeHold.Clamped]);
    }
}
