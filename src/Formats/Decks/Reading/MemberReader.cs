using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Reads the sections of beams and trusses, and the data of springs and masses.</summary>
internal sealed class MemberReader(MeshDraft draft, MaterialReader materials)
{
    private static readonly Xyz UsualDirection = new(0, 0, -1);

    /// <summary>Returns what adds an element with this card's data.</summary>
    public Action<int> Read(Family family, Card card, MeshReader mesh)
    {
        string part = card.Required("ELSET").ToUpperInvariant();
        Func<int, (Member Member, double Density)> make = family switch
        {
            Family.Beam => Beams(card, mesh, part),
            Family.Truss => Trusses(card, part),
            Family.Spring => Springs(card, mesh, part),
            _ => Masses(card, part),
        };
        return e =>
        {
            (Member member, draft.Densities[e]) = make(e);
            draft.Mesh.Add(member);
        };
    }

    private CrossSection CrossSectionOf(Card card)
    {
        string shape = card.Choice("SECTION", "GENERAL", "RECT", "CIRC", "PIPE", "BOX", "I", "L");
        if (shape == "GENERAL" && card.Has("MATERIAL"))
        {
            throw card.Fault(
                "needs SECTION=RECT, CIRC, PIPE, BOX, I or L. A section by its constants is a *BEAM GENERAL SECTION.");
        }

        DataLine line = card.Line(0);
        double Size(int index) => line.Positive(index, "a size of the section");
        double Any(int index) => line.Number(index, "a size of the section", 0);
        var (width, depth) = SolidSizes(card) ?? default;
        string form = shape switch
        {
            "RECT" => "a, b",
            "CIRC" => "diameter, diameter",
            "PIPE" => "radius, thickness",
            "BOX" => "a, b, t1, t2, t3, t4",
            "I" => "l, h, b1, b2, t1, t2, t3",
            "L" => "a, b, t1, t2",
            _ => "A, I11, I12, I22, J",
        };
        line.AtMost(form.Split(',').Length, form);
        CrossSection section = shape switch
        {
            "RECT" => CrossSection.Rectangle(width, depth),
            "CIRC" => CrossSection.Ellipse(width, depth),
            "PIPE" => CrossSection.Pipe(Size(0), Size(1)),
            "BOX" => CrossSection.Box(Size(0), Size(1), (Size(2), Size(3), Size(4), Size(5))),
            "I" => CrossSection.I(Size(1), Size(6), (Any(2), Any(4)), (Any(3), Any(5))).Shifted(0, -Any(0)),
            "L" => CrossSection.Angle((Size(0), Size(2)), (Size(1), Size(3))),
            _ => CrossSection.General(Size(0), Size(1), Any(2), Size(3), Size(4)),
        };

        // CalculiX's offsets run from the centre to the nodes, in the section's sizes.
        double first = card.Number("OFFSET1") ?? 0, second = card.Number("OFFSET2") ?? 0;
        return first == 0 && second == 0 ? section
            : shape is "RECT" or "CIRC" ? section.Shifted(-first * width, -second * depth)
            : throw card.Fault("OFFSET1 and OFFSET2 are supported for RECT and CIRC only.");
    }

    /// <summary>The sizes of a rectangle or an ellipse along its axes; null for another section.</summary>
    private (double, double)? SolidSizes(Card card)
    {
        DataLine line = card.Line(0);
        if (!card.Is("SECTION", "RECT") && !card.Is("SECTION", "CIRC"))
        {
            return null;
        }

        bool isRadius = card.Is("SECTION", "CIRC") && line.Count == 1
            && !draft.Origin.IsCalculix(card.Place, "the one size of CIRC is its diameter", "the one size of CIRC is its radius");
        double first = (isRadius ? 2 : 1) * line.Positive(0, "a size of the section");
        return (first, line.Count == 1 ? first : line.Positive(1, "a size of the section"));
    }

    private static SpringPoint[] Curve(Card card, DataLine[] lines)
    {
        if (!card.Has("NONLINEAR"))
        {
            DataLine line = lines is [var only]
                ? only
                : throw card.Fault("needs one line with the stiffness, after that of any degrees of freedom.");
            return [new(1, line.AtMost(3, "stiffness").Positive(0, "the stiffness"))];
        }

        SpringPoint[] curve = Array.ConvertAll(
            lines, line =>
                new SpringPoint(line.AtMost(3, "force, extension").Number(1, "the extension", 0), line.Number(0, "the force")));
        return curve.Length > 1 && curve.Zip(curve.Skip(1)).All(pair => pair.Second.Extension > pair.First.Extension)
            ? curve
            : throw card.Fault("needs two or more lines of force and extension, with rising extensions.");
    }

    private Func<int, (Member, double)> Beams(Card card, MeshReader mesh, string part)
    {
        card.Choice("TEMPERATURE", "GRADIENTS");
        CrossSection section;
        try
        {
            section = CrossSectionOf(card);
        }
        catch (ModellingException fault)
        {
            throw card.Line(0).Fault(char.ToLowerInvariant(fault.Message[0]) + fault.Message[1..]);
        }

        // The line of the direction may be blank. The last line of a general section has its moduli.
        bool isGeneral = card.Name != "BEAMSECTION" && !card.Has("MATERIAL");
        DataLine line = card.LineCount > 3 ? throw card.Line(3).Fault("takes three data lines at most.")
            : card.Line(isGeneral && card.LineCount < 3 ? 3 : 1).AtMost(3, "the direction of axis 1");
        Xyz direction =
            mesh.Placement.Turn(line[0] + line[1] + line[2] == "" ? UsualDirection : line.Direction(0, "the direction"));
        ShellMaterial material = isGeneral ? Moduli(card) : materials.ForRods(card);
        var sizes = SolidSizes(card);
        return e =>
        {
            if (sizes is { } solid)
            {
                draft.BeamSizes[e] = solid;
            }

            var (_, nodes, pointer, _) = draft.Elements[e];
            Xyz own = pointer is { } far ? draft.Positions[far] - draft.Positions[nodes[0]] : direction;
            return (new Beam(part, draft.NodesAt(AlongBeam(e)), section, material, own), material.Density);
        };
    }

    private ShellMaterial Moduli(Card card)
    {
        DataLine line = card.Line(Math.Max(1, card.LineCount - 1)).AtMost(4, "E, G, expansion");
        double e = line.Positive(0, "Young's modulus"), nu = e / (2 * line.Positive(1, "the shear modulus")) - 1;
        return nu >= 0.5 ? throw line.Fault("G must be more than a third of E.") : new(e, nu)
        {
            Density = Math.Max(card.Number("DENSITY") ?? 0, 0),
            Expansion = materials.IsHeated ? line.Number(2, "the expansion", 0) : 0,
        };
    }

    /// <summary>The deck's nodes of a beam, with more between them on their line or parabola.</summary>
    private IEnumerable<int> AlongBeam(int element)
    {
        var (kind, nodes, _, _) = draft.Elements[element];
        if (kind.Segments > 1)
        {
            draft.Notes.Add(
                $"Each {kind.Name} is analysed as {kind.Segments} straight pieces. Results are given at the deck's own nodes.");
        }

        for (int k = 0; k <= kind.Segments; k++)
        {
            double s = (double)k / kind.Segments;
            double[] weights = nodes.Length == 2 ? [1 - s, s] : [(1 - s) * (1 - 2 * s), 4 * s * (1 - s), s * (2 * s - 1)];
            yield return Array.IndexOf(weights, 1) is >= 0 and var own
                ? nodes[own]
                : draft.AddInnerNode(element, [.. nodes.Zip(weights)]);
        }
    }

    private Func<int, (Member, double)> Trusses(Card card, string part)
    {
        DataLine line = card.Only("takes one data line.").AtMost(1, "area");
        double area = line[0] == "" ? 1 : line.Positive(0, "the area");
        ShellMaterial material = materials.ForRods(card);
        return e => (new Truss(part, End(e, 0), End(e, 1), area, material), material.Density);
    }

    private Func<int, (Member, double)> Springs(Card card, MeshReader mesh, string part)
    {
        DataLine[] lines = [.. card.Lines.Where(line => line.Count > 1 || line[0] != "")];
        LocalAxes? axes = LocalAxes.For(card, mesh);
        Lazy<SpringPoint[]> axial = new(() => Curve(card, lines)), directed = new(() => Curve(card, [.. lines.Skip(1)]));
        return e =>
        {
            if (draft.Elements[e].Kind == ElementKind.AxialSpring)
            {
                return (new Spring(part, End(e, 0), End(e, 1), axial.Value), 0);
            }

            SpringPoint[] curve = directed.Value;
            Node[] nodes = draft.NodesAt(draft.Elements[e].Nodes);
            int[] freedoms =
                [.. nodes.Select((_, n) => lines[0].AtMost(nodes.Length, "a degree of freedom for each node").Freedom(n))];
            bool turns = Freedom.IsRotation(freedoms[0]);
            var ends = nodes.Zip(freedoms, (node, freedom) => (node, (axes?.At(node.Position) ?? LocalAxes.Global)[freedom % 3]));
            return turns == Freedom.IsRotation(freedoms[^1])
                ? (new Spring(part, [.. ends], curve, turns), 0)
                : throw lines[0].Fault("a spring cannot join a translation to a rotation.");
        };
    }

    private Func<int, (Member, double)> Masses(Card card, string part)
    {
        double mass = card.Only("takes one data line.").AtMost(1, "mass").Positive(0, "the mass");
        return e => (new PointMass(part, End(e, 0), mass), mass);
    }

    private Node End(int element, int end) => draft.Nodes[draft.Elements[element].Nodes[end]];
}
