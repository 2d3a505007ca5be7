namespace FemPlate.Modelling;

/// <summary>A place on a mesh at which an instrument reads. It need not be a node.</summary>
public sealed class Spot
{
    private readonly Mesh _mesh;
    private readonly ElementSearch.Place _place;
    private readonly Xyz _arm;
    private (Element Element, double Weight)[]? _patch;

    /// <summary>Finds the place that is nearest to a point.</summary>
    /// <param name="mesh">The mesh.</param>
    /// <param name="point">A point of the perfect structure.</param>
    /// <param name="among">The elements that it may lie on; by default all.</param>
    public Spot(Mesh mesh, Xyz point, IEnumerable<Element>? among = null)
    {
        _mesh = mesh;
        _place = (among is null ? mesh.Search : new ElementSearch(mesh, among)).Nearest(point);
        _arm = point - Position;
    }

    /// <summary>The element that it lies on.</summary>
    public Element Element => _place.Element;

    /// <summary>Where it lies between that element's nodes.</summary>
    public Xyz Position => _place.Read(node => node.Position);

    /// <summary>The movement of the point that was given, on a rigid arm from the place.</summary>
    public Xyz Displacement(Response response) =>
        _place.Read(node => response.Displacement(node) + response.Turned(node, _arm) - _arm);

    /// <summary>The rotation about each axis, in radians.</summary>
    public Xyz Rotation(Response response) => _place.Read(response.Rotation);

    /// <summary>The change of length over the length, as a strain gauge reads it. Tension is positive.</summary>
    /// <param name="response">The state.</param>
    /// <param name="direction">That of the gauge. It is projected on the plate.</param>
    /// <param name="outwards">A vector that points out of the face that is read; zero for the mid-surface.</param>
    public double Strain(Response response, Xyz direction, Xyz outwards = default)
    {
        _patch ??= PatchRecovery.Weights(_mesh, Element, Position);
        return _patch.Sum(each => each.Weight * AtCentre(each.Element, response, direction, outwards));
    }

    private static double AtCentre(Element element, Response response, Xyz direction, Xyz outwards)
    {
        Xyz[] Corners(Func<Node, Xyz> position) => [.. element.Nodes.Select(position)];
        static (Xyz First, Xyz Second) Sides(Xyz[] at) => (at[1] + at[2] - at[0] - at[3], at[2] + at[3] - at[0] - at[1]);

        var (along, across) = Sides(Corners(response.Position));
        Xyz normal = along.Cross(across).Unit;
        double height = element.Section.Offset + Math.Sign(element.Normal.Dot(outwards)) * element.Section.Thickness / 2;
        var (first, second) = Sides(
            Corners(node => response.Position(node) + response.Displacement(node) + response.Turned(node, height * normal)));
        double ofFirst = direction.Cross(across).Dot(normal);
        double ofSecond = along.Cross(direction).Dot(normal);
        return (ofFirst * first + ofSecond * second).Length / (ofFirst * along + ofSecond * across).Length - 1;
    }
}
