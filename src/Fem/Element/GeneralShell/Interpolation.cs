using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>A place or a direction in an element's natural coordinates.</summary>
internal readonly record struct Natural(double R, double S);

/// <summary>A place in an element, with each node's shape function there and its two derivatives.</summary>
internal sealed record Station(Natural Place, double[] Values, double[] ByR, double[] ByS)
{
    /// <summary>The tangents of a surface along the two natural coordinates.</summary>
    public (Vector3D R, Vector3D S) Tangents(ReadOnlySpan<Vector3D> x) => (Sum(ByR, x), Sum(ByS, x));

    /// <summary>The normal, as long as the area for a unit of natural area.</summary>
    public Vector3D AreaVector(ReadOnlySpan<Vector3D> x) => Sum(ByR, x).Cross(Sum(ByS, x));

    public static Vector3D Sum(double[] weights, ReadOnlySpan<Vector3D> vectors)
    {
        Vector3D sum = default;
        for (int n = 0; n < weights.Length; n++)
        {
            sum += weights[n] * vectors[n];
        }

        return sum;
    }
}

/// <summary>The shape functions of Lagrange on a triangle or a square, and a rule of integration for them.</summary>
internal sealed class Interpolation
{
    private readonly (int R, int S)[] _powers;

    // The polynomial coefficients of the shape functions, one column a node.
    private readonly double[][] _coefficients;

    /// <param name="corners">Three or four.</param>
    /// <param name="order">1 or 2.</param>
    public Interpolation(int corners, int order)
    {
        Corners = corners;
        Order = order;
        Natural[] ends = corners == 3 ? [new(0, 0), new(1, 0), new(0, 1)] : [new(-1, -1), new(1, -1), new(1, 1), new(-1, 1)];
        Natural centre = corners == 3 ? new(1.0 / 3, 1.0 / 3) : default;
        IEnumerable<Natural> middles = ends.Select((from, n) => Between(from, ends[(n + 1) % corners], 0.5));
        Natural[] places = order == 1 ? ends : corners == 3 ? [.. ends, .. middles] : [.. ends, .. middles, centre];
        _powers =
        [
            .. from r in Enumerable.Range(0, order + 1)
               from s in Enumerable.Range(0, order + 1)
               where corners == 4 || r + s <= order
               select (r, s),
        ];
        _coefficients = SmallMatrix.Inverse(Array.ConvertAll(places, place => Monomials(place, 0, 0)));
        Nodes = Array.ConvertAll(places, At);
        Centre = At(centre);
        (Natural Place, double Weight)[] rule = corners == 3 ? TriangleRule(order) : SquareRule(order);
        Points = Array.ConvertAll(rule, point => At(point.Place));
        Weights = Array.ConvertAll(rule, point => point.Weight);
    }

    public int Corners { get; }

    public int Order { get; }

    /// <summary>The corners, then the middles of the sides that start at them, then the centre of a square.</summary>
    public Station[] Nodes { get; }

    public Station Centre { get; }

    /// <summary>The points of integration.</summary>
    public Station[] Points { get; }

    public double[] Weights { get; }

    /// <summary>The points of Gauss between -1 and 1.</summary>
    public static double[] Gauss(int count) => count switch
    {
        1 => [0],
        2 => [-Math.Sqrt(1.0 / 3), Math.Sqrt(1.0 / 3)],
        _ => [-Math.Sqrt(0.6), 0, Math.Sqrt(0.6)],
    };

    public static Natural Between(Natural from, Natural to, double share) =>
        new(double.Lerp(from.R, to.R, share), double.Lerp(from.S, to.S, share));

    public Station At(Natural place)
    {
        double[] Shapes(int byR, int byS) => SmallMatrix.Product(Monomials(place, byR, byS), _coefficients);
        return new(place, Shapes(0, 0), Shapes(1, 0), Shapes(0, 1));
    }

    private static (Natural, double)[] SquareRule(int order)
    {
        double[] at = Gauss(order + 1);
        double[] weights = order == 1 ? [1, 1] : [5.0 / 9, 8.0 / 9, 5.0 / 9];
        return [.. from i in at.Index() from j in at.Index() select (
            new Natural(i.Item, j.Item), weights[i.Index] * weights[j.Index])];
    }

    /// <summary>The symmetric rules that are exact to the second and the fourth degree.</summary>
    private static (Natural, double)[] TriangleRule(int order)
    {
        static (Natural, double)[] Three(double near, double weight) =>
            [(new(near, near), weight), (new(1 - 2 * near, near), weight), (new(near, 1 - 2 * near), weight)];
        return order == 1
            ? Three(1.0 / 6, 1.0 / 6)
            : [.. Three(0.445948490915965, 0.223381589678011 / 2), .. Three(0.091576213509771, 0.109951743655322 / 2)];
    }

    private double[] Monomials(Natural place, int byR, int byS)
    {
        static double Power(double x, int power, int derivative) =>
            derivative == 0 ? Math.Pow(x, power) : power == 0 ? 0 : power * Math.Pow(x, power - 1);
        return Array.ConvertAll(_powers, power => Power(place.R, power.R, byR) * Power(place.S, power.S, byS));
    }
}
