using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Modelling;

/// <summary>A place on a shell element.</summary>
/// <param name="Position">Where it lies.</param>
/// <param name="Normal">The unit normal there.</param>
/// <param name="Thickness">The thickness there.</param>
/// <param name="Weights">The value of each node's shape function there.</param>
public sealed record SurfacePoint(Xyz Position, Xyz Normal, double Thickness, IReadOnlyList<double> Weights);

/// <summary>Places on a shell element, and the consistent nodal loads of what is spread over it.</summary>
public static class ElementSurface
{
    private const int Projections = 12;

    /// <summary>The loads on an element's nodes of a force on each unit of its area.</summary>
    public static IReadOnlyList<PointLoad> Spread(this Element element, Func<SurfacePoint, Xyz> perArea)
    {
        Interpolation shape = element.Functions;
        Vector3D[] x = element.Positions;
        Xyz[] forces =
            [.. shape.Points.Select((point, g) =>
                shape.Weights[g] * point.AreaVector(x).Length * perArea(PointOf(element, point)))];
        return [.. element.Nodes.Select((node, n) => new PointLoad(node, Share(shape.Points, forces, n)))];
    }

    /// <summary>The loads on the nodes of a side, of a force and a moment on each unit of its length.</summary>
    /// <param name="element">The element.</param>
    /// <param name="side">The corner at which the side starts, from 0.</param>
    /// <param name="perLength">Given a place, and the direction of the side there.</param>
    public static IReadOnlyList<PointLoad> SpreadOnSide(
        this Element element, int side, Func<SurfacePoint, Xyz, (Xyz Force, Xyz Moment)> perLength)
    {
        double[] weights = [5.0 / 18, 8.0 / 18, 5.0 / 18];
        Station[] points = Array.ConvertAll(Interpolation.Gauss(weights.Length), at => OnSide(element, side, (1 + at) / 2));
        Xyz[] tangents = Array.ConvertAll(points, point => Xyz.Of(Tangent(element, side, point)));
        var loads = points.Select((point, g) => perLength(PointOf(element, point), tangents[g].Unit)).ToArray();
        Xyz[] forces = [.. loads.Select((load, g) => weights[g] * tangents[g].Length * load.Force)];
        Xyz[] moments = [.. loads.Select((load, g) => weights[g] * tangents[g].Length * load.Moment)];
        return
        [
            .. element.Nodes.Select((node, n) => new PointLoad(node, Share(points, forces, n), Share(points, moments, n)))
                .Where(load => element.Side(side).Contains(load.Node)),
        ];
    }

    /// <summary>The place on an element, or on one of its sides, that is nearest to a point.</summary>
    public static SurfacePoint Nearest(this Element element, Xyz point, int? side = null)
    {
        IEnumerable<Station> places = side is { } one
            ? [NearestOnSide(element, one, point.Vector)]
            : NearestWithin(element, point.Vector) is { } within
                ? [within]
                : Enumerable.Range(0, element.Corners).Select(each => NearestOnSide(element, each, point.Vector));
        return places.Select(place => PointOf(element, place)).MinBy(place => (place.Position - point).Length)!;
    }

    private static Xyz Share(Station[] points, Xyz[] loads, int node) =>
        points.Select((point, g) => point.Values[node] * loads[g]).Aggregate((sum, share) => sum + share);

    private static SurfacePoint PointOf(Element element, Station place)
    {
        Vector3D[] x = element.Positions;
        double thickness = element.Thicknesses is { } given ? Vectors.Dot(place.Values, [.. given]) : element.Section.Thickness;
        return new(Xyz.Of(Station.Sum(place.Values, x)), Xyz.Of(place.AreaVector(x).Unit), thickness, place.Values);
    }

    private static (Natural Start, Natural End) Ends(Element element, int side) =>
        (element.Functions.Nodes[side].Place, element.Functions.Nodes[(side + 1) % element.Corners].Place);

    private static Station OnSide(Element element, int side, double share) =>
        element.Functions.At(Interpolation.Between(Ends(element, side).Start, Ends(element, side).End, share));

    /// <summary>The derivative of the position by the share of the side.</summary>
    private static Vector3D Tangent(Element element, int side, Station place)
    {
        var (start, end) = Ends(element, side);
        var (r, s) = place.Tangents(element.Positions);
        return (end.R - start.R) * r + (end.S - start.S) * s;
    }

    private static Station NearestOnSide(Element element, int side, Vector3D point)
    {
        double share = 0.5;
        for (int iteration = 0; iteration < Projections; iteration++)
        {
            Station place = OnSide(element, side, share);
            Vector3D tangent = Tangent(element, side, place);
            share = Math.Clamp(
                share + tangent.Dot(point - Station.Sum(place.Values, element.Positions)) / tangent.Dot(tangent), 0, 1);
        }

        return OnSide(element, side, share);
    }

    /// <summary>Null if the foot of the point lies outside.</summary>
    private static Station? NearestWithin(Element element, Vector3D point)
    {
        Vector3D[] x = element.Positions;
        Station place = element.Functions.Centre;
        for (int iteration = 0; iteration < Projections; iteration++)
        {
            var (r, s) = place.Tangents(x);
            Vector3D normal = r.Cross(s), apart = 1 / normal.Dot(normal) * (point - Station.Sum(place.Values, x));
            place = element.Functions.At(
                new(place.Place.R + apart.Dot(s.Cross(normal)), place.Place.S + apart.Dot(normal.Cross(r))));
        }

        var (u, v) = place.Place;
        return (element.Corners == 3 ? u >= 0 && v >= 0 && u + v <= 1 : Math.Abs(u) <= 1 && Math.Abs(v) <= 1) ? place : null;
    }
}
