using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>Where a strain is measured, and between which two directions. Transverse shear has only the first.</summary>
internal sealed record Sample(Station Station, Natural First, Natural Second);

/// <summary>
/// A strain that is measured at a few places and interpolated between them, as in the MITC elements of Bathe and his co-workers.
/// At those places pure bending strains neither the membrane nor the transverse shear, so the element does not lock.
/// </summary>
internal sealed class Tying
{
    private static readonly Natural AlongR = new(1, 0), AlongS = new(0, 1);

    /// <param name="shape">The element.</param>
    /// <param name="groups">The assumed strain has the mean of each of these groups of samples.</param>
    /// <param name="fields">As many assumed fields.</param>
    /// <param name="measure">What a sample takes of each component.</param>
    private Tying(Interpolation shape, Sample[][] groups, Field[] fields, Func<Sample, double[]> measure)
    {
        Samples = [.. groups.SelectMany(group => group)];
        double[][] ofGroups = SmallMatrix.Inverse(Array.ConvertAll(groups, group => Array.ConvertAll(
            fields, field => group.Average(sample => Vectors.Dot(measure(sample), field(sample.Station.Place))))));
        double[] Component(Natural place, int component) =>
        [
            .. SmallMatrix.Product(Array.ConvertAll(fields, field => field(place)[component]), ofGroups)
                .SelectMany((share, k) => Enumerable.Repeat(share / groups[k].Length, groups[k].Length)),
        ];
        Mix = Array.ConvertAll(shape.Points, point =>
            Enumerable.Range(0, fields[0](default).Length).Select(component => Component(point.Place, component)).ToArray());
    }

    /// <summary>The components of one of the assumed fields at a place.</summary>
    private delegate double[] Field(Natural place);

    public Sample[] Samples { get; }

    /// <summary>For each point of integration and each component, the share of each sample.</summary>
    public double[][][] Mix { get; }

    /// <summary>The components are rr, ss and the engineering shear.</summary>
    public static Tying Membrane(Interpolation shape)
    {
        const int Components = 3;
        int order = shape.Order;
        static double[] Measure(Sample sample)
        {
            var (_, a, b) = sample;
            return [a.R * b.R, a.S * b.S, (a.R * b.S + a.S * b.R) / 2];
        }

        if (shape.Corners == 3)
        {
            Sample[][] inner = order == 1
                ? []
                : [Mean(shape, AlongR, AlongR), Mean(shape, AlongS, AlongS), Mean(shape, AlongR, AlongS)];
            return new(shape, [.. OnSides(shape), .. inner], [.. Complete(Components, order - 1)], Measure);
        }

        double[] few = Interpolation.Gauss(order), many = Interpolation.Gauss(order + 1);
        return new(
            shape,
            [.. Grid(shape, few, many, AlongR, AlongR), .. Grid(shape, many, few, AlongS, AlongS),
                .. Grid(shape, few, few, AlongR, AlongS)],
            [
                .. Products(Components, 0, order, order + 1), .. Products(Components, 1, order + 1, order),
                .. Products(Components, 2, order, order),
            ],
            Measure);
    }

    /// <summary>The components are along r and s. Neighbours measure the same shear on their common side.</summary>
    public static Tying Shear(Interpolation shape)
    {
        const int Components = 2;
        int order = shape.Order;
        static double[] Measure(Sample sample) => [sample.First.R, sample.First.S];
        if (shape.Corners == 3)
        {
            Sample[][] inner = order == 1 ? [] : [Mean(shape, AlongR, default), Mean(shape, AlongS, default)];
            Field[] whirls = order == 1 ? [p => [p.S, -p.R]] : [p => [p.R * p.S, -p.R * p.R], p => [p.S * p.S, -p.R * p.S]];
            return new(shape, [.. OnSides(shape), .. inner], [.. Complete(Components, order - 1), .. whirls], Measure);
        }

        double[] few = Interpolation.Gauss(order), lines = order == 1 ? [-1, 1] : [-1, 0, 1];
        return new(
            shape,
            [.. Grid(shape, few, lines, AlongR, default), .. Grid(shape, lines, few, AlongS, default)],
            [.. Products(Components, 0, order, order + 1), .. Products(Components, 1, order + 1, order)],
            Measure);
    }

    /// <summary>The mean over a triangle. Its value at the centre would lock a strip that is bent far.</summary>
    private static Sample[] Mean(Interpolation shape, Natural first, Natural second) =>
        [.. shape.Nodes[..3]
            .Select(corner => new Sample(shape.At(Interpolation.Between(shape.Centre.Place, corner.Place, 0.5)), first, second))];

    private static IEnumerable<Sample[]> OnSides(Interpolation shape) =>
        from side in Enumerable.Range(0, shape.Corners)
        let start = shape.Nodes[side].Place
        let end = shape.Nodes[(side + 1) % shape.Corners].Place
        let along = new Natural(end.R - start.R, end.S - start.S)
        from at in Interpolation.Gauss(shape.Order)
        select new[] { new Sample(shape.At(Interpolation.Between(start, end, (1 + at) / 2)), along, along) };

    private static IEnumerable<Sample[]> Grid(Interpolation shape, double[] rs, double[] ss, Natural first, Natural second) =>
        from r in rs from s in ss select new[] { new Sample(shape.At(new(r, s)), first, second) };

    /// <summary>All polynomials up to a degree, in each component.</summary>
    private static IEnumerable<Field> Complete(int components, int degree) =>
        from component in Enumerable.Range(0, components)
        from r in Enumerable.Range(0, degree + 1)
        from s in Enumerable.Range(0, degree + 1 - r)
        select Monomial(components, component, r, s);

    /// <summary>The products of so many powers of r and so many of s, in one component.</summary>
    private static IEnumerable<Field> Products(int components, int component, int ofR, int ofS) =>
        from r in Enumerable.Range(0, ofR) from s in Enumerable.Range(0, ofS) select Monomial(components, component, r, s);

    private static Field Monomial(int components, int component, int r, int s) => place =>
    {
        double[] values = new double[components];
        values[component] = Math.Pow(place.R, r) * Math.Pow(place.S, s);
        return values;
    };
}
