using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>
/// Moves the nodes by <c>*IMPERFECTION</c>: a table, or the results of another job, which is analysed for that.
/// </summary>
/// <param name="root">The deck's mesh.</param>
/// <param name="load">Reads the deck of another job.</param>
internal sealed class ImperfectionReader(MeshReader root, Func<Card, string, Deck> load)
{
    private MeshDraft Draft => root.Draft;

    public void Read(Card card)
    {
        card.Choice("SYSTEM", "R");
        if (card.LineCount == 0)
        {
            throw card.Fault("has no data lines; give the modes with their sizes, or the nodes with their shifts.");
        }

        HashSet<int>? chosen = card.Text("NSET") is { } set ? [.. root.Nodes.FindSome(set, card.Place)] : null;
        foreach (var (node, shift) in card.Has("FILE") ? FromJob(card, chosen) : FromTable(card))
        {
            Draft.Positions[node] += chosen?.Contains(node) == false ? default : shift;
        }
    }

    private List<(int Node, Xyz Shift)> FromTable(Card card) =>
    [
        .. from line in card.Lines
           let shift = line.AtMost(4, "node, x, y, z").Vector(1, "a shift")
           from node in root.Nodes.FindSome(line[0], line.Place)
           select (node, shift),
    ];

    private List<(int Node, Xyz Shift)> FromJob(Card card, HashSet<int>? chosen)
    {
        Deck job = load(card, card.Required("FILE"));
        int number = card.Whole("STEP", 1) ?? 1;
        if (number > job.Steps.Count)
        {
            throw card.Fault($"{job.Name} has no step {number}.");
        }

        Dictionary<string, int> there = job.Nodes.Take(job.OwnNodes).Index()
            .ToDictionary(each => each.Item.ToString(), each => each.Index);
        IEnumerable<int> needed = Draft.Elements.SelectMany(element => element.Nodes)
            .Where(node => chosen?.Contains(node) != false);
        if (needed.Where(node => !there.ContainsKey(Draft.NodeLabels[node].ToString())).ToList() is [_, ..] missing)
        {
            throw card.Fault(
                $"{job.Name} lacks {Listing.Of("node", Draft.NodeLabels, missing)}. Give both jobs one mesh, or an NSET.");
        }

        DeckResult result = DeckRun.Execute(job, job.Steps[..number], new Machine(), null, default);
        if (result.Status == RunStatus.Stopped)
        {
            throw card.Fault($"{job.Name} stopped short. {result.Reason}");
        }

        Draft.Warnings.AddRange(result.Warnings.Select(warning => $"In {job.Name}: {warning}"));
        var sum = new Xyz[job.OwnNodes];
        foreach (DataLine line in card.Lines)
        {
            Add(line.AtMost(2, "mode, size"), job, result, sum);
        }

        CheckPlaces(job, there);
        return [.. Draft.NodeLabels.Index().Where(each => there.ContainsKey(each.Item.ToString()))
            .Select(each => (each.Index, sum[there[each.Item.ToString()]]))];
    }

    /// <summary>A mode is scaled as in Abaqus, to a largest component of 1. A static step gives its last displacements.</summary>
    private void Add(DataLine line, Deck job, DeckResult result, Xyz[] sum)
    {
        StepResult step = result.Steps[^1];
        int mode = line.Whole(0, "the mode");
        bool isModal = step.Step is ModalStep;
        int count = isModal ? step.Modes.Count : 1;
        float[] shape = mode < 1 || mode > count
            ? throw line.Fault($"step {step.Step.Number} of {job.Name} has {count} shape(s), and no number {mode}.")
            : isModal ? step.Modes[mode - 1]
            : result.Frames[^1].Displacements;
        double size = line.Number(1, "the size"), scale = isModal ? size / shape.Take(3 * sum.Length).Max(Math.Abs) : size;
        for (int node = 0; node < sum.Length; node++)
        {
            sum[node] += scale * new Xyz(shape[3 * node], shape[3 * node + 1], shape[3 * node + 2]);
        }

        string what = step.BucklingFactors.Count > 0
            ? FormattableString.Invariant($"mode {mode}, at a factor of {step.BucklingFactors[mode - 1]:g5},")
            : isModal ? $"mode {mode}"
            : "the last state";
        Draft.Notes.Add(
            $"The imperfection has {line[1]} times {what} of step {step.Step.Number} of {job.Name}, which was analysed for it.");
    }

    /// <summary>A job that was meshed anew may have the same numbers at other places.</summary>
    private void CheckPlaces(Deck job, Dictionary<string, int> there)
    {
        const double Apart = 0.05;
        double size = Draft.Positions.Max(position => (position - Draft.Positions[0]).Length);
        bool IsElsewhere(int node) => there.TryGetValue(Draft.NodeLabels[node].ToString(), out int other)
            && (job.Mesh.Nodes[other].Position - Draft.Positions[node]).Length > Apart * size;
        if (Draft.Elements.SelectMany(element => element.Nodes).Where(IsElsewhere).ToList() is [_, ..] elsewhere)
        {
            Draft.Warnings.Add($"{job.Name} has {Listing.Of("node", Draft.NodeLabels, elsewhere)} at other places. "
                + "The imperfection goes by the nodes' numbers, so check that both jobs have one mesh.");
        }
    }
}
