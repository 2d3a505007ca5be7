using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Reads the sections of shells: of one material or of plies, and even or with a thickness at each node.</summary>
internal sealed class ShellSectionReader(MeshReader root, MaterialReader materials)
{
    private const int UsualPoints = 5, MostPoints = 99, MostPlies = 1000;

    // The centre of an eight-node shell, as the weights of its corners and of the middles of its sides.
    private const double OfCorner = -0.25, OfSide = 0.5;

    private Dictionary<int, double>? _thicknesses;

    private MeshDraft Draft => root.Draft;

    /// <summary>Returns what adds an element with this section.</summary>
    public Action<int> Read(Card card, MeshReader mesh)
    {
        Layer[] layers = card.Has("COMPOSITE") ? Plies(card, mesh) : [Whole(card)];
        LocalAxes? axes = LocalAxes.For(card, mesh);
        string part = card.Required("ELSET").ToUpperInvariant();
        double thickness = layers.Sum(layer => layer.Thickness), offset = 0 - Offset(card) * thickness;
        PlateSection? shared = MetalOf(layers, card) is { } metal
            ? new(part, thickness, metal) { Points = Points(card, layers.Length), Offset = offset }
            : null;
        Card? shear = card.Child("TRANSVERSESHEAR") ?? card.Child("TRANSVERSESHEARSTIFFNESS");
        return e =>
        {
            Node[] nodes = NodesOf(e);
            PlateSection? section = shared;
            if (section is null || shear is not null || axes is not null)
            {
                // Only an element knows its axes, and its section is given in those.
                var alone = new Mesh();
                Element shape =
                    alone.AddElement(new(part, 1, new(1, 0)), [.. nodes.Select(node => alone.AddNode(node.Position))]);
                Xyz first = Draft.MaterialAxes[e] = axes?.OnShell(shape.Centre, shape.Normal)
                    ?? LocalDirections.Of(shape.Normal).First;
                section ??=
                    PlateSection.Layered(part, [.. layers.Select(layer => layer.On(shape, first))]) with { Offset = offset };
                section = shear is null ? section : section with { TransverseShear = Shear(shear, shape, first) };
            }

            Element element = Draft.Mesh.AddElement(section, nodes);
            element.Thicknesses = card.Has("NODAL THICKNESS") ? Thicknesses(e, card) : null;
            Draft.Densities[e] = section.Material.Density;
        };
    }

    /// <summary>From the mid-surface to the nodes, in thicknesses along the normal.</summary>
    private static double Offset(Card card) => card.Text("OFFSET")?.ToUpperInvariant() switch
    {
        null => 0,
        "SPOS" => 0.5,
        "SNEG" => -0.5,
        var text => DataLine.Parse(text) ?? throw card.Fault($"OFFSET must be a number, SPOS or SNEG, but is {text}."),
    };

    private static int Points(Card card, int layers)
    {
        DataLine line = card.Line(0);
        if (card.Has("COMPOSITE") || card.Choice("SECTION INTEGRATION", "SIMPSON", "GAUSS") == "GAUSS")
        {
            return layers > 1 || line.Whole(1, "the number of points", 0) > 3 ? 2 * UsualPoints - 1 : UsualPoints;
        }

        int points = line.Whole(1, "the number of points", UsualPoints);
        return points is >= 3 and <= MostPoints && points % 2 == 1
            ? points
            : throw line.Fault($"Simpson's rule needs an odd number of points from 3 to {MostPoints}, but there are {points}.");
    }

    /// <summary>The one isotropic material of all layers; null if they have to be plies.</summary>
    private static ShellMaterial? MetalOf(Layer[] layers, Card card)
    {
        bool isOne = Array.TrueForAll(layers, layer => layer.Material == layers[0].Material);
        if ((!isOne || card.Name != "SHELLSECTION")
            && Array.Find(layers, layer => layer.Material.Metal?.Flow.Count > 0) is { } plastic)
        {
            throw card.Fault(
                $"material {plastic.Material.Card.Text("NAME")} has *PLASTIC, which needs a *SHELL SECTION of it alone.");
        }

        return isOne ? layers[0].Material.Metal : null;
    }

    private static (double, double, double) Shear(Card card, Element shape, Xyz first)
    {
        DataLine line = card.Only("takes one data line.").AtMost(3, "K11, K22, K12");
        double k11 = line.Positive(0, "K11"), k22 = line.Number(1, "K22", 0) == 0 ? k11 : line.Positive(1, "K22");
        double k12 = line.Number(2, "K12", 0);
        var (own11, own22, own12) = SymmetricTensor.Of(new(k11, k22, k12), first, shape.Normal.Cross(first))
            .InPlane(shape.FirstAxis, shape.Normal.Cross(shape.FirstAxis));
        return k12 * k12 < k11 * k22 ? (own11, own22, own12) : throw line.Fault("the square of K12 must be below K11 K22.");
    }

    private Layer Whole(Card card)
    {
        if (card is { Name: "SHELLGENERALSECTION" } && !card.Has("MATERIAL"))
        {
            throw card.Fault(
                "a section by its stiffness matrix is not supported; give a MATERIAL, or its plies under COMPOSITE.");
        }

        DataLine line = card.Only("has several lines; add COMPOSITE for layers.").AtMost(2, "thickness, points");
        double thickness = card.Has("NODAL THICKNESS") ? 1 : line.Positive(0, "the thickness");
        return new(thickness, materials.Named(card.Required("MATERIAL"), card.Place));
    }

    private Layer[] Plies(Card card, MeshReader mesh)
    {
        if (card.Has("MATERIAL") || card.LineCount is 0 or > MostPlies)
        {
            throw card.Fault($"with COMPOSITE needs a line for each of 1 to {MostPlies} layers, and no MATERIAL of its own.");
        }

        Layer Of(DataLine line)
        {
            // Elastic plies are integrated exactly, whatever their points.
            line.AtMost(5, "thickness, points, material, angle or orientation, name").Whole(1, "the number of points", 0);
            double? angle = line[3] == "" ? 0 : DataLine.Parse(line[3]);
            LocalAxes? axes = angle is null ? LocalAxes.Named(line[3], mesh, line.Place) : null;
            return new(line.Positive(0, "the thickness"), materials.Named(line[2], line.Place), angle ?? 0, axes);
        }

        Layer[] layers = [.. card.Lines.Select(Of)];
        return card.Has("SYMMETRIC") ? [.. layers, .. Enumerable.Reverse(layers)] : layers;
    }

    private (int Node, double Weight)[] CentreOf(int element) =>
        [.. Draft.Elements[element].Nodes.Select((node, n) => (node, n < 4 ? OfCorner : OfSide))];

    private Node[] NodesOf(int element)
    {
        int[] own = Draft.Elements[element].Nodes;
        if (own.Length != 8)
        {
            return Draft.NodesAt(own);
        }

        Draft.Notes.Add("Each eight-node shell gains a node at its centre. Results are given at the deck's own nodes.");
        return Draft.NodesAt([.. own, Draft.AddInnerNode(element, CentreOf(element))]);
    }

    private double[] Thicknesses(int element, Card card)
    {
        _thicknesses ??= GivenThicknesses();
        double At(int node) => _thicknesses.TryGetValue(node, out double thickness)
            ? thickness
            : throw card.Fault($"node {Draft.NodeLabels[node]} has no *NODAL THICKNESS.");
        double[] own = Array.ConvertAll(Draft.Elements[element].Nodes, At);
        return own.Length == 8
            ? [.. own, Math.Max(own.Min(), CentreOf(element).Sum(parent => parent.Weight * At(parent.Node)))]
            : own;
    }

    private Dictionary<int, double> GivenThicknesses()
    {
        Dictionary<int, double> given = [];
        foreach (var (card, mesh) in root.Everywhere("NODALTHICKNESS"))
        {
            foreach (DataLine line in Keywords.Wake(card).Lines)
            {
                double thickness = line.AtMost(2, "node, thickness").Positive(1, "the thickness");
                Array.ForEach(mesh.Nodes.FindSome(line[0], line.Place), node => given[node] = thickness);
            }
        }

        return given;
    }

    /// <summary>A line of a section. It is turned from direction 1 by an angle, or has axes of its own.</summary>
    private sealed record Layer(double Thickness, DeckMaterial Material, double Degrees = 0, LocalAxes? Axes = null)
    {
        public Ply On(Element shape, Xyz first)
        {
            Xyz own = Axes?.OnShell(shape.Centre, shape.Normal) ?? first;
            double angle = Math.Atan2(own.Dot(shape.Normal.Cross(shape.FirstAxis)), own.Dot(shape.FirstAxis));
            return new(Thickness, Material.Elastic, angle + double.DegreesToRadians(Degrees));
        }
    }
}
