using System.Globalization;
using System.Text.Json;
using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>The result files of a deck.</summary>
internal static class DeckFiles
{
    public const string HistoryName = "history.csv", FrdName = "results.frd", TablesName = "results.dat";

    public static string Summary(Deck deck, DeckResult result) => SummaryJson.Create(json => json.WriteDeck(deck, result));

    public static void WriteDeck(this Utf8JsonWriter json, Deck deck, DeckResult result)
    {
        json.WriteString("status", result.Status.Name());
        json.WriteString("reason", result.Reason);
        json.WritePeaks(result.Peak, result.FirstLimit);
        json.WriteFinite("ultimate_load_kn", deck.KilonewtonsPerReaction * result.Peak?.Reaction);
        json.WriteValues("buckling_factors", result.BucklingFactors);
        json.WriteValues("frequencies", result.Frequencies);
        json.WriteFinite("max_displacement", result.Curve is [.., var last] ? last.LargestDisplacement : null);
        json.WriteNumber("elements", deck.Elements.Count);
        json.WriteNumber("equations", result.Equations);
        json.WriteNumber("steps", result.Curve.Count);
        json.WriteNumber("iterations", result.Iterations);
        json.WriteFinite("seconds", Math.Round(result.Seconds, 4));
        json.WriteObjects("deck_steps", result.Steps, step =>
        {
            json.WriteNumber("step", step.Step.Number);
            json.WriteString("procedure", step.Procedure);
            json.WriteString("status", step.Status.Name());
            json.WriteString("reason", step.Reason);
            json.WritePeaks(step.Peak, step.FirstLimit);
            json.WriteValues("buckling_factors", step.BucklingFactors);
            json.WriteValues("frequencies", step.Frequencies);
        });
        json.WriteValues("warnings", result.Warnings);
        json.WriteValues("skipped", deck.Skipped);
        json.WriteValues("unused", deck.Unused);
        json.WriteValues("notes", deck.Notes);
        json.WriteString("model_file", deck.Path);
    }

    /// <summary>The fields are the modes if the last step finds any, and otherwise the static states.</summary>
    public static void Write(OutputFolder folder, Deck deck, DeckResult result)
    {
        NumberColumn Column(string name, Func<DeckIncrement, double> value) => new(name, [.. result.Curve.Select(value)]);
        NumberColumn[] curve =
        [
            Column("step", state => state.Step),
            Column("increment", state => state.Increment),
            Column("load_factor", state => state.LoadFactor),
            Column("reaction", state => state.Reaction ?? double.NaN),
            Column("max_displacement", state => state.LargestDisplacement),
            Column("plastic_strain", state => state.State.PlasticStrain),
            Column("membrane_strain", state => state.State.MembraneStrain),
            Column("iterations", state => state.State.Iterations),
            Column("negative_pivots", state => state.State.NegativePivots),
        ];
        folder.Write(CurveTable.FileName, CurveTable.Csv(curve));
        folder.Write(HistoryName, stream => WriteHistory(stream, result.History));
        folder.Write(FrdName, stream => FrdFile.Write(stream, deck, result));
        folder.Write(TablesName, result.Tables);
        FieldSeries series = result.Steps[^1] is { Step: ModalStep, Status: not RunStatus.Stopped } last
            ? FieldSeries.OfModes(result.Mesh, last.Modes, last.Step is BuckleStep
                ? new NumberColumn("buckling_factor", [.. last.BucklingFactors])
                : new NumberColumn("frequency", [.. last.Frequencies]))
            : FieldSeries.OfSteps(result.Mesh, result.Frames, Array.FindAll(curve, column => column.Values.All(double.IsFinite)));
        series.Write(folder);
    }

    private static void WritePeaks(this Utf8JsonWriter json, DeckIncrement? peak, DeckIncrement? firstLimit)
    {
        json.WriteFinite("peak_load_factor", peak?.LoadFactor);
        json.WriteFinite("peak_reaction", peak?.Reaction);
        json.WriteFinite("first_limit_load_factor", firstLimit?.LoadFactor);
        json.WriteFinite("first_limit_reaction", firstLimit?.Reaction);
    }

    private static void WriteHistory(Stream stream, IEnumerable<NodeHistory> history)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true);
        writer.Write("step,increment,load_factor,set,node,u1,u2,u3,rf1,rf2,rf3\n");
        foreach (NodeHistory row in history)
        {
            writer.Write(string.Create(
                CultureInfo.InvariantCulture,
                $"{row.Step},{row.Increment},{row.LoadFactor},{CsvTable.Cell(row.Set)},{CsvTable.Cell(row.Node)},"
                + $"{row.U1 + 0.0},{row.U2 + 0.0},{row.U3 + 0.0},{row.Rf1 + 0.0},{row.Rf2 + 0.0},{row.Rf3 + 0.0}\n"));
        }
    }
}
