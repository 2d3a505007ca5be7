using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>
/// Reads the lines of <c>*DLOAD</c> and <c>*DSLOAD</c>. A load of one type and direction at one place is one target.
/// </summary>
internal sealed class SpreadLoadReader(MeshReader mesh)
{
    // Directions of gravity are the same if the cosine between them is above this.
    private const double SameDirection = 0.9999;

    // The set and direction of each GRAV so far.
    private readonly List<(string Set, Xyz Direction)> _weights = [];
    private readonly Dictionary<(string Place, string Type), IReadOnlyList<Load>> _patterns = [];

    private MeshDraft Draft => mesh.Draft;

    /// <summary>The targets of a line of <c>*DLOAD</c>, each with its value for a magnitude of 1.</summary>
    /// <param name="card">Its card.</param>
    /// <param name="line">The line.</param>
    /// <param name="loaded">Gives the members of the set that a line loads.</param>
    public IEnumerable<(Target Target, double Share)> OnElements(Card card, DataLine line, Func<DataLine, int[]> loaded)
    {
        string type = Card.Normal(line[1]);
        if (type is "GRAV" or ['B', _])
        {
            return Weights(line, type);
        }

        // CalculiX takes P1 and P2 on a shell as P.
        bool IsPressure(int e) => type == "P" || (type is "P1" or "P2" && Draft.Elements[e].Kind.Family == Family.Shell);
        line.AtMost(type[0] == 'P' ? 3 : int.MaxValue, "element, type, magnitude");
        Target TargetOn(int e) => IsPressure(e)
            ? new(Imposed.Pressure, Draft.Require(e, line.Place, type, Family.Shell))
            : new(Imposed.OnElements, e, Pattern: Pattern($"{e}", line, () => OnElement(card, line, type, e)));
        return loaded(line).Select(e => (TargetOn(e), 1.0));
    }

    /// <summary>The target of a line of <c>*DSLOAD</c>.</summary>
    public Target OnSurface(Card card, DataLine line) =>
        new(Imposed.OnSurfaces, 0, Pattern: Pattern("*" + line[0].ToUpperInvariant(), line, () =>
    {
        string type = Card.Normal(line[1]);
        var surface = Surface.Named(line[0], mesh, line.Place);
        if (surface.LoneNodes.Count > 0)
        {
            throw line.Fault($"the surface {line[0]} has nodes or beams. Load one that is made of shells, or use *CLOAD.");
        }

        // A pressure against the upper face acts against the normal.
        ILookup<bool, Facet> pressed = surface.Facets.ToLookup(facet => type == "P" && facet.Side is null);
        line.AtMost(type == "P" ? 3 : int.MaxValue, "surface, P, magnitude");
        return
        [
            .. pressed[true].GroupBy(facet => SpreadLoads.SenseOf(facet, line), facet => facet.Element)
                .Select(face => new PressureLoad([.. face], -face.Key)),
            .. pressed[false].SelectMany(facet => OnFacet(card, line, type, facet)),
        ];
    }));

    private IReadOnlyList<Load> OnFacet(Card card, DataLine line, string type, Facet facet)
    {
        IReadOnlyList<PointLoad> loads = SpreadLoads.OnFacet(line, type, facet);
        bool follows = card.Switch("FOLLOWER") != false;
        if (follows && type == "EDMOM")
        {
            Draft.Notes.Add($"The EDMOM of line {card.Place.Line} keeps its axis, even if the edge itself turns away from that.");
        }

        return !follows || type == "EDMOM" ? loads : [new FollowerLoad(facet.Element, loads)];
    }

    private IReadOnlyList<Load> Pattern(string place, DataLine line, Func<IReadOnlyList<Load>> make)
    {
        IEnumerable<double> further = Enumerable.Range(3, Math.Max(0, line.Count - 3)).Select(i => line.Number(i, "an entry", 0));
        var key = (place, $"{Card.Normal(line[1])} {string.Join(' ', further)}");
        return _patterns.TryGetValue(key, out var known) ? known : _patterns[key] = make();
    }

    private IReadOnlyList<Load> OnElement(Card card, DataLine line, string type, int e)
    {
        if (type == "CENTRIF")
        {
            Func<Xyz, Xyz> acceleration = SpreadLoads.Centrifugal(line);
            double density = DensityOf(e, line);
            return e < Draft.Mesh.Elements.Count
                ? Draft.Mesh.Elements[e].Spread(at => density * at.Thickness * acceleration(at.Position))
                : Draft.MemberAt(e).Weight(place => density * acceleration(place));
        }

        if (type is ['P', _])
        {
            IReadOnlyList<PointLoad> loads =
                SpreadLoads.OnBeam(line, type, (Beam)Draft.MemberAt(Draft.Require(e, line.Place, type, Family.Beam)));
            return char.IsDigit(type[1]) && WidthUnder(line, type, e) is var width
                ? [.. loads.Select(load => load.Times(width) with { Follows = true })]
                : loads;
        }

        return char.IsDigit(type[^1])
            ? OnFacet(card, line, type[..^1], Surface.SideOf(Draft, e, type[^1] - '0', line.Place))
            : OnFacet(card, line, type, new(Draft.Mesh.Elements[Draft.Require(e, line.Place, type, Family.Shell)], Sense: -1));
    }

    /// <summary>What turns the magnitude of P1 or P2 on a beam into a force on each unit of length.</summary>
    private double WidthUnder(DataLine line, string type, int beam) =>
        !Draft.Origin.IsCalculix(line.Place, "P1 and P2 are pressures on a beam's face", "P1 and P2 are forces per length") ? 1
        : Draft.BeamSizes.TryGetValue(beam, out var sizes) ? type == "P1" ? sizes.Second : sizes.First
        : throw line.Fault("a pressure on a beam needs a solid section; give a force per length by PX, PY or PZ.");

    private double DensityOf(int element, DataLine line) => Draft.Densities[element] is var density
        && (density > 0 || Draft.Elements[element].Kind.Family == Family.Spring)
        ? density
        : throw line.Fault($"{Card.Normal(line[1])} needs a *DENSITY in the material of element {Draft.ElementLabels[element]}.");

    /// <summary>GRAV, or a force on each unit of volume, whose sources are -1 to -3.</summary>
    private IEnumerable<(Target, double)> Weights(DataLine line, string type)
    {
        bool isGravity = type == "GRAV";
        Xyz direction = isGravity
            ? line.AtMost(6, "element, GRAV, magnitude, x, y, z").Direction(3, "the direction of GRAV")
            : Xyz.Along((Axis)(line.AtMost(3, "element, type, magnitude")[1].ToUpperInvariant()[^1] - 'X'));
        int[] elements = line[0] == "" && isGravity
            ? [.. Draft.Densities.Where(each => each.Value > 0).Select(each => each.Key).DefaultIfEmpty(0)]
            : mesh.Elements.FindSome(line[0], line.Place);
        int source = isGravity ? SourceOf(line[0], direction) : 'W' - type[1];
        foreach (int e in elements)
        {
            double density = isGravity ? DensityOf(e, line) : Draft.Elements[e].Kind.Family == Family.Mass ? 0 : 1;
            if (e >= Draft.Mesh.Elements.Count)
            {
                IReadOnlyList<Load> pattern = Pattern($"{e} {source}", line, () => Draft.MemberAt(e).Weight(_ => direction));
                yield return (new(Imposed.OnElements, e, Pattern: pattern), density);
            }

            for (int axis = 0; axis < 3 && e < Draft.Mesh.Elements.Count; axis++)
            {
                yield return (new(Imposed.Weight, 3 * e + axis, source), density * direction[(Axis)axis]);
            }
        }
    }

    private int SourceOf(string set, Xyz direction)
    {
        int source = _weights.FindIndex(earlier =>
            earlier.Set.Equals(set, StringComparison.OrdinalIgnoreCase) && earlier.Direction.Dot(direction) > SameDirection);
        if (source >= 0)
        {
            return source;
        }

        _weights.Add((set, direction));
        return _weights.Count - 1;
    }
}
