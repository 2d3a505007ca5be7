using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>Reads the nodes, elements and sets of one instance, or of the deck outside its instances.</summary>
internal sealed class MeshReader(MeshDraft draft, Numbering nodes, Numbering elements, List<Card> cards, MeshReader? root = null)
{
    private readonly Dictionary<string, MeshReader> _instances = new(StringComparer.OrdinalIgnoreCase);

    public MeshDraft Draft => draft;

    public Numbering Nodes => nodes;

    public Numbering Elements => elements;

    public Placement Placement { get; private init; }

    /// <summary>Its instances, then itself.</summary>
    public IEnumerable<MeshReader> All => _instances.Values.Append(this);

    public IEnumerable<Card> Named(params string[] names) => cards.Where(card => names.Contains(card.Name));

    /// <summary>Its own cards and those of its instances, each with the mesh whose numbers it uses.</summary>
    public IEnumerable<(Card Card, MeshReader Mesh)> Everywhere(params string[] names) =>
        All.SelectMany(mesh => mesh.Named(names).Select(card => (card, mesh)));

    /// <summary>Reads the whole deck's. The shells of all instances come before any other element.</summary>
    public void Read()
    {
        Named("INSTANCE").ToList().ForEach(AddInstance);
        foreach (var (card, mesh) in Everywhere("NODE"))
        {
            mesh.ReadNodes(card);
        }

        foreach (var (card, mesh) in Everywhere("ELEMENT").OrderBy(each => ElementKind.Of(each.Card)!.Family != Family.Shell))
        {
            mesh.ReadElements(card, ElementKind.Of(card)!);
        }

        foreach (MeshReader mesh in All)
        {
            mesh.ReadSets();
        }
    }

    public IEnumerable<int> NodesOf(string elementSet, Card card) =>
        elements.Instance(card).FindSome(elementSet, card.Place).SelectMany(element => draft.Elements[element].Nodes);

    /// <summary>
    /// A surface, an orientation or an amplitude by its name, which may follow that of an instance and a point.
    /// </summary>
    public (Card Card, MeshReader Mesh) Definition(string keyword, string name, Place place)
    {
        Card[] own = [.. Named(keyword).Where(card => card.Is("NAME", name))];
        string[] parts = name.Split('.', 2);
        return own switch
        {
            [var only] => (Keywords.Wake(only), this),
            [.., var last] => throw last.Fault($"there are two named {name}; rename one."),
            _ when _instances.TryGetValue(parts[0], out MeshReader? instance) && parts.Length > 1 =>
                instance.Definition(keyword, parts[1], place),
            _ when root is not null && root.Named(keyword).Any(card => card.Is("NAME", name)) =>
                root.Definition(keyword, name, place),
            _ => throw place.Fault($"there is no *{keyword} named {name}."
                + (Spelling.Nearest(
                    name, Named(keyword).Select(card => card.Required("NAME"))) is { } near ? $" Did you mean {near}?" : "")),
        };
    }

    private static List<int> ReadSet(Card card, string parameter, Numbering numbering)
    {
        List<int> set = numbering.Set(card.Required(parameter), card.Has("UNSORTED"));
        Numbering source = numbering.Instance(card);
        bool generate = card.Has("GENERATE");
        foreach (DataLine line in card.Lines)
        {
            if (generate)
            {
                int first = line.AtMost(3, "first, last, increment").Whole(0, "the first number");
                int last = line.Whole(1, "the last number"), step = line.Whole(2, "the increment", 1);
                set.AddRange(step > 0 && last >= first && first >= 0
                    ? source.Range(first, last, step)
                    : throw line.Fault("GENERATE needs rising numbers and a positive increment."));
            }

            for (int i = 0; !generate && i < line.Count; i++)
            {
                set.AddRange(line[i] == "" ? [] : [.. source.Find(line[i], line.Place), .. source.Repeated(line[i])]);
            }
        }

        return set;
    }

    private void AddInstance(Card card)
    {
        string name = card.Required("PART");
        Card part = Named("PART").FirstOrDefault(part => part.Is("NAME", name))
            ?? throw card.Fault($"there is no part named {name}.");
        _instances[card.Required("NAME")] =
            new(draft, nodes.AddInstance(card), elements.AddInstance(card), [.. part.Children, .. card.Children], this)
            {
                Placement = Placement.Of(card),
            };
    }

    private void ReadSets()
    {
        foreach (Card card in Named("ELSET").Concat(Named("NSET")))
        {
            Numbering numbering = card.Name == "ELSET" ? elements : nodes;
            try
            {
                List<int> set = ReadSet(card, card.Name, numbering);
                set.AddRange(card.Name == "NSET" && card.Text("ELSET") is { } name ? NodesOf(name, card).Distinct() : []);
            }
            catch (ModelException fault)
            {
                numbering.Spoil(card.Required(card.Name), fault);
                draft.Notes.Add(
                    $"Nothing uses the faulty set {card.Text(card.Name)} of line {card.Place.Line}, so it is passed over.");
            }
        }
    }

    private void ReadNodes(Card card)
    {
        card.Choice("SYSTEM", "R");
        List<int>? set = card.Text("NSET") is { } name ? nodes.Set(name) : null;
        foreach (DataLine line in card.Lines)
        {
            int node = nodes.Define(line.AtMost(7, "number, x, y, z"));
            draft.GivenNormal ??= line.Vector(4, "a normal") == default ? null : line.Place;
            draft.Positions.Add(Placement.Apply(line.Vector(1, "a coordinate")));
            set?.Add(node);
        }
    }

    private void ReadElements(Card card, ElementKind kind)
    {
        List<int>? set = card.Text("ELSET") is { } name ? elements.Set(name) : null;
        for (int next = 0; next < card.LineCount;)
        {
            DataLine first = card.Line(next++), line = first;
            int element = elements.Define(first), entry = 1;
            int[] own = new int[kind.Nodes];
            for (int n = 0; n < own.Length; n++)
            {
                if (entry == line.Count && next < card.LineCount)
                {
                    (line, entry) = (card.Line(next++), 0);
                }

                own[n] = nodes.FindOne(line[entry++], line.Place);
            }

            int? pointer = kind.Family == Family.Beam && entry < line.Count ? nodes.FindOne(line[entry++], line.Place) : null;
            DeckElement read = own is [_, _, var third, var fourth] && third == fourth
                ? new(ElementKind.Triangle, own[..3], IsCollapsed: true)
                : new(kind, own, pointer);
            if (entry != line.Count || read.Nodes.Distinct().Count() < read.Nodes.Length)
            {
                throw first.Fault($"element {first[0]} needs {kind.Nodes} different nodes, as a {card.Text("TYPE")}.");
            }

            draft.Elements.Add(read);
            set?.Add(element);
        }
    }
}
