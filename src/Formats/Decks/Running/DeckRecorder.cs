using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Formats;

/// <summary>Keeps the curve, the fields and the printed nodes of a run.</summary>
internal sealed class DeckRecorder(Deck deck, EquationSystem system, IProgress<DeckIncrement>? progress)
{
    // Beyond this many frames, every other one is dropped. The highest load of each step keeps its own.
    private const int MostFrames = 64;
    private readonly int[] _shellNodes = [.. deck.Model.Elements.SelectMany(element => element.Nodes).Distinct()];
    private readonly Dictionary<int, int> _highest = [];
    private int _stride = 1;

    public List<DeckIncrement> Curve { get; } = [];

    public List<NodeHistory> History { get; } = [];

    public List<FieldFrame> Frames { get; } = [];

    public Balance? Balance { get; private set; }

    /// <summary>Records the system's committed state.</summary>
    public DeckIncrement Add(DeckIncrement state, Stage stage)
    {
        state = state with { LargestDisplacement = _shellNodes.Max(node => system.Committed.Translation(node).Length) };
        Curve.Add(state);
        if (!_highest.TryGetValue(state.Step, out int highest) || state.Load > Curve[highest - 1].Load)
        {
            _highest[state.Step] = Curve.Count;
        }

        _stride *= Frames.Count > MostFrames + _highest.Count ? 2 : 1;
        Frames.RemoveAll(frame => frame.Step % _stride != 0 && !_highest.ContainsValue(frame.Step));
        Frames.Add(FieldRecorder.Frame(system, Curve.Count));
        Balance = FieldRecorder.Balance(system, stage, state.Point);
        progress?.Report(state);
        return state;
    }

    public void Print(
        DeckStep step, IEnumerable<NodePrint> prints, int increment, double factor, double[] motion, double[] reactions)
    {
        foreach (var (set, nodes, _) in prints)
        {
            foreach (int node in nodes)
            {
                int at = deck.RotationNodes.TryGetValue(node, out int body)
                    ? Freedom.Of(body, Freedom.AboutX)
                    : Freedom.Of(node, 0);
                Vector3D u = Vector3D.At(motion, at), force = Vector3D.At(reactions, at);
                History.Add(new(
                    step.Number, increment, factor, set, deck.Nodes[node].ToString(), u.X, u.Y, u.Z, force.X, force.Y, force.Z));
            }
        }
    }
}
