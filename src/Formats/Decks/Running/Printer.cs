using System.Text;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>
/// Answers <c>*NODE PRINT</c> and <c>*EL PRINT</c>, as rows of a history and as tables in the layout of CalculiX.
/// </summary>
internal sealed class Printer(Deck deck)
{
    private static readonly Dictionary<string, string> Titles = new()
    {
        ["U"] = "displacements (vx,vy,vz)",
        ["UR"] = "rotations (rx,ry,rz)",
        ["RF"] = "forces (fx,fy,fz)",
        ["RM"] = "moments (mx,my,mz)",
        ["S"] = "stresses (elem, integ.pnt.,sxx,syy,szz,sxy,sxz,syz)",
        ["PEEQ"] = "equivalent plastic strain (elem, integ.pnt.,pe)",
    };

    private readonly StringBuilder _tables = new();

    public List<NodeHistory> Rows { get; } = [];

    public string Tables => _tables.ToString();

    public void Print(DeckStep step, IEnumerable<PrintRequest> requests, DeckIncrement state, Response now)
    {
        StepTime time = step.Conditions.Time;
        double total = time.Start + time.Period * (step is StaticStep ? state.LoadFactor : 1);
        Xyz Motion(Node node, bool turning) => turning ? now.Rotation(node) : now.Displacement(node);
        Xyz Moved(Node node) => step is StaticStep { FiniteMotion: true } ? now.Displacement(node) : default;
        PrintNodes(requests, state, total, Motion, (node, turning) => deck.Roles.Reaction(now, node, turning));
        foreach (PrintRequest request in requests.Where(request => request.OfElements))
        {
            foreach (string table in request.Tables)
            {
                Heading(Titles[table], request, total);
                Array.ForEach(request.Members, element => PrintElement(table, element, request.IsGlobal, now, Moved));
            }
        }
    }

    /// <summary>The factors or the frequencies of a step, and each mode at the nodes that are asked for.</summary>
    public void Print(ModalStep step, IReadOnlyList<double> values, IReadOnlyList<Shape> modes, IReadOnlyList<Shape> rotations)
    {
        _tables.Append(step is BuckleStep
            ? "\n     B U C K L I N G   F A C T O R   O U T P U T\n\n MODE NO       BUCKLING\n                FACTOR\n\n"
            : "\n     E I G E N V A L U E   O U T P U T\n\n MODE NO    EIGENVALUE                       FREQUENCY\n"
                + "                                     REAL PART            IMAGINARY PART\n"
                + "                           (RAD/TIME)      (CYCLES/TIME     (RAD/TIME)\n\n");
        foreach (var (k, value) in values.Index())
        {
            double circular = 2 * Math.PI * value;
            Row($"{k + 1,7}", step is BuckleStep ? [value] : [circular * circular, circular, value, 0]);
        }

        // A mode has no size, and so no forces.
        PrintRequest[] motions =
            [.. step.Prints.Select(each => each with { Tables = Array.FindAll(each.Tables, table => table[0] == 'U') })];
        for (int k = 0; k < values.Count && step.Prints.Count > 0; k++)
        {
            _tables.Append(
                FormattableString.Invariant($"\n                    E I G E N V A L U E    N U M B E R {k + 1,5}\n\n"));
            PrintNodes(motions, new(step.Number, k + 1, values[k]), values[k], (node, turning) =>
                (turning ? rotations : modes)[k][node], (_, _) => default);
        }
    }

    private void PrintNodes(
        IEnumerable<PrintRequest> requests, DeckIncrement state, double time, Func<Node, bool, Xyz> motion, Func<int,
            bool, Xyz> reaction)
    {
        HashSet<string> sets = [];
        foreach (PrintRequest request in requests.Where(request => !request.OfElements))
        {
            Xyz Global(string table, int node) =>
                table[0] == 'U' ? deck.Roles.Motion(deck.Mesh, node, table == "UR", motion) : reaction(node, table == "RM");
            Xyz Of(string table, int node) => request.IsGlobal
                ? Global(table, node)
                : deck.Roles.Local(node, Global(table, node));
            foreach (int node in sets.Add(request.Set) ? request.Members : [])
            {
                var (u1, u2, u3) = Of("U", node);
                var (rf1, rf2, rf3) = Of("RF", node);
                Rows.Add(new(state.Step, state.Increment, state.LoadFactor, request.Set, deck.Nodes[node]
                    .ToString(), u1, u2, u3, rf1, rf2, rf3));
            }

            foreach (string table in request.Tables)
            {
                if (table != "RF" || request.Totals != "ONLY")
                {
                    Heading(Titles[table], request, time);
                    Array.ForEach(request.Members, node => Row($"{deck.Nodes[node],10}", Of(table, node)));
                }

                if (table == "RF" && request.Totals != "NO")
                {
                    Heading("total force (fx,fy,fz)", request, time);
                    Row("      ", request.Members.Aggregate(default(Xyz), (sum, node) => sum + Global(table, node)));
                }
            }
        }
    }

    /// <summary>
    /// A shell's points 1 to 3 are its lower face, its middle and its upper face. Another element has its axial stress.
    /// </summary>
    private void PrintElement(string table, int index, bool global, Response now, Func<Node, Xyz> moved)
    {
        Element? shell = deck.Mesh.Elements.ElementAtOrDefault(index);
        ElementState state = shell is null ? now[deck.Draft.MemberAt(index)] : now[shell];
        string Label(int point) => $"{deck.Elements[index],10} {point,3}";
        if (table == "PEEQ" || shell is null)
        {
            Row(Label(1), table == "PEEQ" ? [state.PlasticStrain] : [state.Stress.S11, 0, 0, 0, 0, 0]);
            return;
        }

        var (first, second) = LocalDirections.Of(shell, deck.Draft.MaterialAxes);
        for (int face = -1; face <= 1; face++)
        {
            PlaneStress own = SymmetricTensor.AtFace(state.Stress, state.BendingStress, face);
            var (s11, s22, s12) = SymmetricTensor.Of(own, shell).InPlane(first, second);
            var (direct, shear) = global ? SymmetricTensor.Of(own, shell, moved) : new(new(s11, s22, 0), new(s12, 0, 0));
            Row(Label(face + 2), [direct.X, direct.Y, direct.Z, shear.X, shear.Y, shear.Z]);
        }
    }

    private void Heading(string title, PrintRequest request, double time) =>
        _tables.Append(FormattableString.Invariant(
            $"\n {title} for set {(request.Set == "" ? "ALL" : request.Set)} and time {Fortran.Number(time, 6),14}\n\n"));

    private void Row(string label, Xyz vector) => Row(label, [vector.X, vector.Y, vector.Z]);

    private void Row(string label, double[] values) =>
        _tables.Append(label).AppendJoin("", values.Select(value => $" {Fortran.Number(value, 6),13}")).Append('\n');
}
