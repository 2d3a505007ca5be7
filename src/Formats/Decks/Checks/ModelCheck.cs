using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Words the slips in a deck's mesh as warnings, by the deck's own numbers and keywords.</summary>
internal sealed class ModelCheck
{
    private readonly Deck _deck;
    private readonly List<DeckStep> _steps;
    private readonly MeshCheck _mesh;

    private ModelCheck(Deck deck, List<DeckStep> steps)
    {
        _deck = deck;
        _steps = steps;
        IEnumerable<Target> held = steps.Select(step => step.Conditions).Append(deck.InitialConditions)
            .SelectMany(conditions => conditions.Values.Keys).Where(target => target.Kind == Imposed.Support);
        _mesh = new MeshCheck(deck.Mesh, [.. held.Select(each => deck.Mesh.NodeOf(each.Index).Held(Freedom.DofOf(each.Index)))]);
    }

    /// <summary>The warnings for the given steps of a deck. A sound model has none.</summary>
    public static List<string> Of(Deck deck, List<DeckStep> steps)
    {
        var check = new ModelCheck(deck, steps);
        List<LooseNode> loose = [.. check._mesh.LooseNodes()];
        string?[] findings =
        [
            check.Repeated(), check.Loose(loose), check.Hinges(loose), check.Outstands(), check.OpposedPressures(),
            check.OpposedOffsets(), check.Overstressed(), check.Detached(),
        ];
        return [.. findings.OfType<string>(), .. StepCheck.Of(deck, steps, check._mesh)];
    }

    /// <summary>Along each element's normal, from <c>*DLOAD</c> and <c>*DSLOAD</c>.</summary>
    private static Func<Element, double> Pressures(DeckStep step)
    {
        Dictionary<Target, double> values = step.Conditions.Values;
        var onSurfaces =
            (from each in values
             from load in each.Key.Pattern?.OfType<PressureLoad>() ?? []
             from element in load.Elements
             select (element, Value: each.Value * load.Value)).ToLookup(each => each.element, each => each.Value);
        return element => values.GetValueOrDefault(new(Imposed.Pressure, element.Index)) + onSurfaces[element].Sum();
    }

    private string Elements(IEnumerable<Element> elements) =>
        Listing.Of("element", _deck.Elements, elements.Select(element => element.Index));

    private string Nodes(IEnumerable<Node> nodes) => Listing.Of("node", _deck.Nodes, nodes.Select(node => node.Index));

    private string? Repeated() => _mesh.Repeated() is [_, ..] pairs
        ? $"Some elements are written twice: {Elements(pairs.Select(pair => pair.Element))} on the nodes of "
            + $"{Elements(pairs.Select(pair => pair.Earlier))}. Their stiffness and strength count twice; delete the repeats."
        : null;

    private string? Loose(List<LooseNode> joints)
    {
        List<LooseNode> twins = joints.FindAll(joint => joint.Twin is not null);
        List<LooseNode> others = joints.FindAll(joint => joint.Twin is null);
        List<string> places = [];
        if (twins.Count > 0)
        {
            places.Add($"{Nodes(twins.Select(joint => joint.Node))}, coincident with "
                + Nodes(twins.Select(joint => joint.Twin).OfType<Node>()));
        }

        if (others.Count > 0)
        {
            places.Add($"{Nodes(others.Select(joint => joint.Node))}, on {Elements(others.Select(joint => joint.Element))}");
        }

        return places.Count == 0 ? null
            : $"Plates touch but share no nodes, so they are not joined: {string.Join("; ", places)}. "
                + "Merge the nodes, make the meshes match, or join them with *TIE.";
    }

    /// <summary>Meshes that do not match share single nodes too, and are warned of already.</summary>
    private string? Hinges(List<LooseNode> loose) =>
        loose.Count == 0 && _mesh.Hinges() is [_, ..] nodes
            ? $"Plates meet in a single point, at {Nodes(nodes)}. That is a hinge about their normal, and its stiffness "
                + "otherwise depends on the mesh. Let them share a side, or tie them with *RIGID BODY or *EQUATION."
            : null;

    private string? Detached() =>
        _mesh.Detached().Select(each => _deck.Mesh.Elements.Count + each.Index).ToList() is [_, ..] apart
        ? $"Nothing joins {Listing.Of("element", _deck.Elements, apart)} to a shell. "
            + "If these beams are to stiffen one, let them share its nodes, or use *TIE."
        : null;

    private string? Outstands()
    {
        bool buckles = _steps.Exists(step => step is BuckleStep or StaticStep { FiniteMotion: true });
        return buckles && _mesh.NarrowOutstands() is [_, ..] narrow
            ? $"An outstand is only one element wide, at {Elements(narrow)}. Its local buckling stress comes out up to a third "
                + "too high; mesh it with three or more elements across."
            : null;
    }

    private string? OpposedPressures() => Opposed(
        [.. _steps.SelectMany(step => _mesh.Opposed(Pressures(step)))],
        "the same pressure pushes them opposite ways");

    private string? OpposedOffsets() =>
        Opposed(_mesh.Opposed(element => element.Section.Offset), "the same OFFSET puts them on opposite sides");

    private string? Opposed(IReadOnlyList<ElementPair> pairs, string effect) => pairs.Count == 0 ? null
        : $"Neighbours have opposed normals, so {effect}: {Elements(pairs.Select(pair => pair.Element))}, beside "
            + $"{Elements(pairs.Select(pair => pair.Earlier))}. Reverse the order of the nodes on one side.";

    private string? Overstressed() => _mesh.Overstressed() is [_, ..] elements
        ? $"The initial stress exceeds the yield stress in {Elements(elements)}, and is cut back by yielding. "
            + "Check its size and units."
        : null;
}
