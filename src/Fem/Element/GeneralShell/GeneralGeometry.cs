using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>Works out a general shell's constants, once, from its shape at rest.</summary>
internal sealed class GeneralGeometry
{
    // A point's area must exceed this share of the square of the element's size.
    private const double NoArea = 1e-9;

    // The share of MacNeal's flexibility that keeps a six-node shell from locking when it is very thin.
    private const double OfSixNodes = 0.025;

    private readonly GeneralLayout _layout;
    private readonly ShellElement _element;
    private readonly Vector3D[] _directors;
    private readonly double[] _thicknesses;

    // The nodes on the mid-surface, from the first of them.
    private readonly Vector3D[] _x;
    private readonly Vector3D _first, _normal;

    // The position's products with these are coordinates that run straight, and are the natural ones at the centre.
    private readonly (Vector3D R, Vector3D S) _skew;
    private readonly double _area;

    public GeneralGeometry(GeneralLayout layout, ShellElement element, Vector3D[] nodes, Vector3D[] directors)
    {
        _layout = layout;
        _element = element;
        _directors = directors;
        _thicknesses = [.. Enumerable.Range(0, nodes.Length).Select(element.ThicknessAt)];
        _x = [.. nodes.Select((node, n) => node - nodes[0] + element.OffsetAt(n) * directors[n])];
        _first = layout.Shape.Centre.Tangents(nodes).R.Unit;
        _normal = layout.Shape.Centre.AreaVector(nodes).Unit;
        _skew = Dual(layout.Shape.Centre.Tangents(_x));
        _area = GeneralShape.Of(nodes.Length).Area(_x);
    }

    private ShellSection Section => _element.Section;

    /// <summary>False if the element has no area or folds over itself.</summary>
    public bool Write(Span<double> constants)
    {
        for (int n = 0; n < _x.Length; n++)
        {
            var (first, second) = AxesAcross(_directors[n]);
            Vector3D[] fields = [_x[n], _directors[n], first, second];
            for (int field = 0; field < Field.Count; field++)
            {
                fields[field].CopyTo(constants[(_layout.AtRest + 3 * (_x.Length * field + n))..]);
            }

            constants[_layout.Offsets + n] = _element.OffsetAt(n);
        }

        Directions().ToArray().CopyTo(constants[_layout.Directions..]);
        for (int g = 0; g < _layout.Shape.Points.Length; g++)
        {
            Point(g).CopyTo(constants[(_layout.Points + GeneralLayout.PointSize * g)..]);
        }

        WriteReach(constants[_layout.Reach..]);
        constants[_layout.Expansion] = Section.Material.Expansion;
        Section.Laminate?.Write(constants[_layout.Laminate..]);
        Vector3D initial = Section.Laminate is null ? Section.Material.StrainOf(_element.InitialStress) : _element.InitialStress;
        initial.CopyTo(constants[_layout.Initial..]);
        double least = NoArea * _x.Max(node => node.Dot(node));
        return Array.TrueForAll(_layout.Shape.Points, point => point.AreaVector(_x).Dot(_normal) > least);
    }

    /// <summary>The vectors whose products with a tangent are its components along two others.</summary>
    private static (Vector3D R, Vector3D S) Dual((Vector3D R, Vector3D S) tangents)
    {
        Vector3D normal = tangents.R.Cross(tangents.S);
        Vector3D scaled = 1 / normal.Dot(normal) * normal;
        return (tangents.S.Cross(scaled), scaled.Cross(tangents.R));
    }

    private static Natural Components(Vector3D tangent, (Vector3D R, Vector3D S) dual) =>
        new(tangent.Dot(dual.R), tangent.Dot(dual.S));

    private static double[] Pair(Natural left, Natural right = default, double factor = 1) =>
        [factor * left.R, factor * left.S, right.R, right.S];

    /// <summary>The element's axes, tilted into the plane of a normal.</summary>
    private (Vector3D First, Vector3D Second) AxesAcross(Vector3D normal)
    {
        Vector3D second = normal.Cross(_first).Unit;
        return (second.Cross(normal), second);
    }

    private (Natural X, Natural Y) Axes(Station point, (Vector3D R, Vector3D S) dual)
    {
        var (first, second) = AxesAcross(point.AreaVector(_x).Unit);
        return (Components(first, dual), Components(second, dual));
    }

    /// <summary>
    /// The natural direction at a place that is a given one of the straight coordinates. Sampling along those keeps a constant
    /// strain constant in an element of any outline.
    /// </summary>
    private Natural Straight(Station place, Natural direction)
    {
        var (r, s) = place.Tangents(_x);
        Natural byR = Components(r, _skew), byS = Components(s, _skew);
        double determinant = byR.R * byS.S - byS.R * byR.S;
        return new(
            (byS.S * direction.R - byS.R * direction.S) / determinant, (byR.R * direction.S - byR.S * direction.R) / determinant);
    }

    /// <summary>In the order of <see cref="GeneralLayout.Terms"/>.</summary>
    private IEnumerable<double> Directions()
    {
        List<double[]> pairs =
        [
            .. _layout.MembraneTying.Samples.Select(
                sample => Pair(Straight(sample.Station, sample.First), Straight(sample.Station, sample.Second), 0.5)),
            .. _layout.ShearTying.Samples.Select(sample => Pair(sample.First)),
        ];
        foreach (Station point in _layout.Shape.Points)
        {
            var (x, y) = Axes(point, Dual(point.Tangents(_x)));
            pairs.AddRange([Pair(x, x), Pair(y, y), Pair(x, y), Pair(y, x), Pair(y, factor: 0.5), Pair(x, factor: -0.5)]);
        }

        return pairs.SelectMany(pair => pair);
    }

    private double[] Point(int g)
    {
        Interpolation shape = _layout.Shape;
        Station point = shape.Points[g];
        double area = shape.Weights[g] * point.AreaVector(_x).Length;
        double thickness = Vectors.Dot(point.Values, _thicknesses);
        double ratio = thickness / Section.Thickness;
        double bending = ratio * ratio * ratio * Section.BendingStiffness;
        var skew = Axes(point, _skew);
        var natural = Axes(point, Dual(point.Tangents(_x)));
        var (s11, s22, s12) = Softened(ratio * Section.ShearStiffness, bending);
        double drilling = ShellGeometry.MeanDrilling * Section.DrillingScale * bending * shape.Order * shape.Order / _area;
        return [area, thickness, .. Pair(skew.X, skew.Y), .. Pair(natural.X, natural.Y), s11, s22, s12, drilling];
    }

    /// <summary>A linear element's shear gains MacNeal's flexibility: the bending that a constant curvature leaves out.</summary>
    private Vector3D Softened(Vector3D shear, double bending)
    {
        double added =
            (_layout.Shape.Order == 1 ? 1 : _layout.Shape.Corners == 3 ? OfSixNodes : 0) * SquareOfSide / (12 * bending);
        double determinant = shear.X * shear.Y - shear.Z * shear.Z;
        double scale = 1 / (1 + added * (shear.X + shear.Y) + added * added * determinant);
        return scale * new Vector3D(shear.X + added * determinant, shear.Y + added * determinant, shear.Z);
    }

    /// <summary>Of the square that the element is, or is half of.</summary>
    private double SquareOfSide => _layout.Shape.Corners == 3 ? 2 * _area : _area;

    /// <summary>The squared half-lengths along the axes, over which a linear element measures its curvature by a chord.</summary>
    private void WriteReach(Span<double> reach)
    {
        Vector3D[] axes = [_first, _normal.Cross(_first)];
        for (int axis = 0; axis < axes.Length; axis++)
        {
            double length = _x.Max(axes[axis].Dot) - _x.Min(axes[axis].Dot);
            reach[axis] = _layout.Shape is { Order: 1, Corners: 4 } ? length * length / 4 : 0;
        }
    }
}
