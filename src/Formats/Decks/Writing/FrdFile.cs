using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Formats;

/// <summary>
/// Writes a deck's mesh and results in CalculiX's format for cgx and PrePoMax, as text, at the deck's own nodes.
/// </summary>
internal sealed class FrdFile
{
    // The kinds of analysis.
    private const int Static = 0, Frequency = 2, Buckling = 4;
    private const int Decimals = 5;

    // A step gets at most so many states, and fewer if they would have more rows of nodes than this.
    private const int MostStates = 12, MostRows = 100_000;

    private static readonly (string Name, int Face)[] Faces = [("STRESS", 0), ("STRNEG", -1), ("STRPOS", 1)];

    private readonly StreamWriter _text;
    private readonly Deck _deck;

    // The nodes of the elements that are drawn, and the numbers of all nodes.
    private readonly int[] _nodes, _numbers;
    private int _blocks, _sets;

    private FrdFile(StreamWriter text, Deck deck)
    {
        _text = text;
        _deck = deck;
        _nodes = [.. deck.Draft.Elements.Where(IsDrawn).SelectMany(element => element.Nodes).Distinct().Order()];
        _numbers = Numbers(deck.Nodes[..deck.OwnNodes]);
    }

    public static void Write(Stream stream, Deck deck, DeckResult result)
    {
        using var text = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        var file = new FrdFile(text, deck);
        text.WriteLine("    1C");
        text.WriteLine("    1UPGM               FemPlate");
        file.WriteMesh();
        foreach (StepResult step in result.Steps)
        {
            file.WriteModes(step);
            file.WriteStates(step, result.Frames);
        }

        text.WriteLine(" 9999");
    }

    private static bool IsDrawn(DeckElement element) => element.Nodes.Length > 1;

    /// <summary>
    /// The deck's own numbers, unless instances share some: then all are numbered anew, in the order of reading.
    /// </summary>
    private static int[] Numbers(List<Label> labels) => labels.DistinctBy(label => label.Number).Count() == labels.Count
        ? [.. labels.Select(label => label.Number)]
        : [.. Enumerable.Range(1, labels.Count)];

    private static int TypeOf(DeckElement element) => (element.Kind.Family, element.Nodes.Length) switch
    {
        (Family.Shell, 3) => 7,
        (Family.Shell, 6) => 8,
        (Family.Shell, 4) => 9,
        (Family.Shell, _) => 10,
        (_, 2) => 11,
        _ => 12,
    };

    private static double[] Three(float[] values, int node) => [values[3 * node], values[3 * node + 1], values[3 * node + 2]];

    private void WriteMesh()
    {
        _text.WriteLine(Invariant($"    2C{_nodes.Length,30}{1,38}"));
        WriteRows(node => _deck.Draft.Positions[node] is var (x, y, z) ? [x, y, z] : []);
        List<DeckElement> elements = _deck.Draft.Elements;
        int[] numbers = Numbers(_deck.Elements);
        _text.WriteLine(Invariant($"    3C{elements.Count(IsDrawn),30}{1,38}"));
        foreach (var (e, element) in elements.Index().Where(each => IsDrawn(each.Item)))
        {
            // A beam has its middle last, and a shell no centre.
            IEnumerable<int> nodes = element is { Kind.Family: Family.Beam, Nodes: [var start, var middle, var end] }
                ? [start, end, middle]
                : element.Nodes.Take(8);
            _text.WriteLine(Invariant($" -1{numbers[e],10}{TypeOf(element),5}    0    1"));
            _text.WriteLine(" -2" + string.Concat(nodes.Select(node => Invariant($"{_numbers[node],10}"))));
        }

        _text.WriteLine(" -3");
    }

    private void WriteModes(StepResult step)
    {
        foreach (var (k, mode) in step.Modes.Index())
        {
            _sets++;
            var set = step.Step is BuckleStep
                ? new ResultSet(step.Step.Number, k + 1, step.BucklingFactors[k], Buckling)
                : new ResultSet(step.Step.Number, k + 1, step.Frequencies[k], Frequency);
            WriteVectors(set, "DISP", 'D', mode);
        }
    }

    /// <summary>Some evenly spread states of a step, with its peak and its end.</summary>
    private void WriteStates(StepResult step, IReadOnlyList<Frame> frames)
    {
        var kept = step.Curve.Join(frames, state => state.State.Index, frame => frame.Step, (state, frame) =>
            (State: state, Frame: frame)).ToList();
        int states = Math.Clamp(MostRows / Math.Max(_nodes.Length, 1), 1, MostStates), stride =
            (kept.Count + states - 1) / states;
        foreach (var (state, frame) in kept.Where((each, k) => (kept.Count - 1 - k) % stride == 0 || each.State == step.Peak))
        {
            _sets++;
            StepTime time = step.Step.Conditions.Time;
            var set = new ResultSet(state.Step, state.Increment, time.Start + time.Period * state.LoadFactor, Static);
            WriteVectors(set, "DISP", 'D', frame.Displacements);
            Array.ForEach(_deck.Mesh.Elements.Count > 0 ? Faces : [], face => WriteStresses(set, face.Name, face.Face, frame));
            if (frame[Field.PlasticStrain] is var plastic && Array.Exists(plastic, strain => strain > 0))
            {
                WriteBlock(set, "PE", ["PE          1    1    0    0"], AtNodes(_deck.Elements.Count, 1, e => [plastic[e]]));
            }

            if (state == step.Curve[^1] && step.Reactions is { } reactions)
            {
                WriteVectors(set, "FORC", 'F', reactions);
            }
        }
    }

    private void WriteVectors(ResultSet set, string name, char letter, float[] values) => WriteBlock(
        set, name,
        [.. Enumerable.Range(1, 3)
            .Select(i => Invariant($"{letter}{i}          1    2    {i}    0")), "ALL         1    2    0    0    1ALL"],
        node => Three(values, node));

    private void WriteStresses(ResultSet set, string name, int face, Frame frame)
    {
        float[][] bending = [.. Field.Bending.Select(field => frame[field])];
        double[] Of(int e)
        {
            Element element = _deck.Mesh.Elements[e];
            PlaneStress own =
                SymmetricTensor.AtFace(frame.Stress(element), new(bending[0][e], bending[1][e], bending[2][e]), face);
            var (direct, shear) =
                SymmetricTensor.Of(own, element, node => IsDeformed(set.Step) ? frame.Displacement(node) : default);
            return [direct.X, direct.Y, direct.Z, shear.X, shear.Z, shear.Y];
        }

        string[] components = ["XX", "YY", "ZZ", "XY", "YZ", "ZX"];
        WriteBlock(
            set, name, [.. components.Select(pair => Invariant($"S{pair}         1    4    {pair[0] - 'W'}    {pair[1] - 'W'}"))],
            AtNodes(_deck.Mesh.Elements.Count, components.Length, Of));
    }

    private bool IsDeformed(int step) => _deck.Steps[step - 1] is StaticStep { FiniteMotion: true };

    /// <summary>At each node, the mean of the values of those of the first elements that it belongs to.</summary>
    private Func<int, double[]> AtNodes(int elements, int size, Func<int, double[]> ofElement)
    {
        double[] sums = new double[size * _deck.OwnNodes];
        int[] counts = new int[_deck.OwnNodes];
        for (int e = 0; e < elements; e++)
        {
            double[] values = ofElement(e);
            foreach (int node in _deck.Draft.Elements[e].Nodes)
            {
                counts[node]++;
                for (int i = 0; i < size; i++)
                {
                    sums[size * node + i] += values[i];
                }
            }
        }

        return node => Array.ConvertAll(sums[(size * node)..(size * (node + 1))], sum => sum / Math.Max(counts[node], 1));
    }

    private void WriteBlock(ResultSet set, string name, string[] components, Func<int, double[]> values)
    {
        _text.WriteLine(
            Invariant($"    1PSTEP{++_blocks,26}{(set.Kind == Static ? set.Increment : 1),12}{set.Step,12}          "));
        if (set.Kind == Frequency)
        {
            _text.WriteLine(Invariant($"    1PMODE{set.Increment,26}"));
        }

        string kind = set.Kind == Frequency ? "MODAL" : "", value = Fortran.Number(set.Value, Decimals);
        _text.WriteLine(Invariant($"  100CL{100 + _sets,5}{value}{_nodes.Length,12}{set.Kind,22}{_sets,5}{kind,-10}{1,2}"));
        _text.WriteLine(Invariant($" -4  {name,-8}{components.Length,5}    1"));
        Array.ForEach(components, component => _text.WriteLine(" -5  " + component));
        WriteRows(values);
    }

    private void WriteRows(Func<int, double[]> values)
    {
        Span<char> field = stackalloc char[Fortran.Frame + Decimals];
        foreach (int node in _nodes)
        {
            _text.Write(Invariant($" -1{_numbers[node],10}"));
            foreach (double value in values(node))
            {
                Fortran.Write(value, field);
                _text.Write(field);
            }

            _text.WriteLine();
        }

        _text.WriteLine(" -3");
    }

    /// <summary>A state or a mode, with its time, factor or frequency.</summary>
    private sealed record ResultSet(int Step, int Increment, double Value, int Kind);
}
