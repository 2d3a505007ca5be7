namespace FemPlate.Modelling;

/// <summary>Reads shapes of one mesh at given points, such as the nodes of another mesh of the same structure.</summary>
public sealed class ShapeTransfer
{
    private readonly ElementSearch.Place[] _places;

    /// <summary>Finds, once for all shapes, the place on the mesh that is nearest to each point.</summary>
    public ShapeTransfer(Mesh source, IEnumerable<Xyz> points) => _places = [.. points.Select(source.Search.Nearest)];

    /// <summary>A shape's translation at each point, in their order.</summary>
    public Xyz[] Read(Shape shape)
    {
        Func<Node, Xyz> field = node => shape[node];
        return Array.ConvertAll(_places, place => place.Read(field));
    }
}
