using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>A stretch of a member with strains of its own.</summary>
/// <param name="Products">The terms of those strains.</param>
/// <param name="Numbers">What else its type needs to know of it.</param>
internal sealed record Segment(Product[] Products, double[] Numbers);

/// <summary>
/// A member whose strains are sums of <see cref="Product"/>s. Forces, tangent and restraints follow from those.
/// </summary>
internal abstract record ProductMember(int[] Nodes, string Name) : Member(Nodes)
{
    public override string Part => Name;

    /// <summary>All have as many products, and as many numbers.</summary>
    public abstract Segment[] Segments(Vector3D[] x);

    public override IEnumerable<(int Freedom, double Factor)[]> Strains(ShellModel model)
    {
        foreach (var strain in Segments(model.Positions(this)).SelectMany(each => each.Products.GroupBy(term => term.Strain)))
        {
            double[] gradient = new double[Freedom.PerNode * Nodes.Length];
            foreach (Product term in strain)
            {
                term.AddGradient(term.Left.Rest, term.Right.Rest, gradient);
            }

            yield return
            [
                .. gradient.Select((factor, i) => (Freedom.Of(Nodes[i / Freedom.PerNode], i % Freedom.PerNode), factor))
                    .Where(term => term.factor != 0),
            ];
        }
    }
}

/// <summary>How many of each thing a <see cref="ProductType"/> has. All but the first two are for one segment.</summary>
internal readonly record struct SegmentSizes(int Nodes, int Segments, int Strains, int Products, int Numbers, int History = 0)
{
    public int Constants => Numbers + Products * Unsafe.SizeOf<Product>() / sizeof(double);
}

/// <summary>The question to one segment of a member, and its answer. Stresses and stiffnesses start at zero.</summary>
internal readonly ref struct SegmentLaw
{
    public required int Segment { get; init; }

    public required Kinematics Kinematics { get; init; }

    public required ReadOnlySpan<double> Numbers { get; init; }

    public required ReadOnlySpan<double> Committed { get; init; }

    public required Span<double> Trial { get; init; }

    public required ReadOnlySpan<double> Strains { get; init; }

    /// <summary>The energy's derivatives by the strains.</summary>
    public required Span<double> Stresses { get; init; }

    /// <summary>Its second derivatives that come from the material, row by row.</summary>
    public required Span<double> Tangent { get; init; }

    /// <summary>Those that come from stress, on the diagonal.</summary>
    public required Span<double> StressTangent { get; init; }
}

/// <summary>The mechanics of a <see cref="ProductMember"/>, but for the law between its strains and its stresses.</summary>
internal abstract record ProductType(string Name, SegmentSizes Sizes)
    : ScalarElementType(Name, Sizes.Nodes, Sizes.Segments * Sizes.Constants, Sizes.Segments * Sizes.History)
{
    public override void Describe(RestShape shape, int element, Span<double> constants)
    {
        var member = (ProductMember)shape.Model.ElementAt(element);
        foreach (var (products, numbers) in member.Segments(shape.Model.Positions(member)))
        {
            bool IsSound(Product term) => double.IsFinite(term.Weight + term.Left.Rest.Length + term.Right.Rest.Length);
            if (!Array.TrueForAll(products, IsSound))
            {
                throw new ShellModelException(
                    "has no length, or lies along the first axis of its section.")
                { Element = element };
            }

            numbers.CopyTo(constants);
            MemoryMarshal.Cast<Product, double>(products).CopyTo(constants[Sizes.Numbers..]);
            constants = constants[Sizes.Constants..];
        }
    }

    public override ElementResult Read(OneLane history) => default;

    /// <summary>A finite strain as the law takes it, with its first and second derivative by the sum of products.</summary>
    protected virtual (double Value, double Slope, double Bend) Convert(int strain, double sum, ReadOnlySpan<double> numbers) =>
        (sum, 1, 0);

    /// <summary>The logarithmic strain of Green's.</summary>
    protected static (double Value, double Slope, double Bend) Logarithmic(double green)
    {
        double slope = 1 / (1 + 2 * green);
        return (Math.Atanh(green / (1 + green)), slope, -2 * slope * slope);
    }

    /// <summary>An angle over a length, from its sine over that length.</summary>
    protected static (double Value, double Slope, double Bend) Arc(double sum, double length)
    {
        double sine = sum * length, slope = 1 / Math.Sqrt(1 - sine * sine);
        return (Math.Asin(sine) / length, slope, length * sine * slope * slope * slope);
    }

    protected abstract void Respond(ScalarElement element, SegmentLaw law);

    protected override void Evaluate(ScalarElement element, Kinematics kinematics, bool stiffness)
    {
        for (int segment = 0; segment < Sizes.Segments; segment++)
        {
            Evaluate(element, segment, kinematics, stiffness);
        }
    }

    private void Evaluate(ScalarElement element, int segment, Kinematics kinematics, bool stiffness)
    {
        int count = Sizes.Strains, freedoms = element.Forces.Length;
        ReadOnlySpan<double> constants = element.Constants.Slice(segment * Sizes.Constants, Sizes.Constants);
        ReadOnlySpan<Product> products = MemoryMarshal.Cast<double, Product>(constants[Sizes.Numbers..]);
        Span<double> strains = stackalloc double[count], slopes = stackalloc double[count], bends = stackalloc double[count];
        Span<double> gradients = stackalloc double[count * freedoms];
        Span<Vector3D> vectors = stackalloc Vector3D[2 * products.Length];
        Measure(element, products, vectors, strains, gradients);
        for (int k = 0; k < count; k++)
        {
            (strains[k], slopes[k], bends[k]) = kinematics.IsFinite()
                ? Convert(k, strains[k], constants)
                : (Dot(gradients.Slice(k * freedoms, freedoms), element.SmallMotions), 1, 0);
        }

        var law = new SegmentLaw
        {
            Segment = segment,
            Kinematics = kinematics,
            Numbers = constants,
            Committed = element.Committed.Slice(segment * Sizes.History, Sizes.History),
            Trial = element.Trial.Slice(segment * Sizes.History, Sizes.History),
            Strains = strains,
            Stresses = stackalloc double[count],
            Tangent = stackalloc double[count * count],
            StressTangent = stackalloc double[count],
        };
        Respond(element, law);
        for (int i = 0; i < gradients.Length; i++)
        {
            element.Forces[i % freedoms] += slopes[i / freedoms] * law.Stresses[i / freedoms] * gradients[i];
        }

        bool stressed = kinematics.IsFinite() || kinematics == Kinematics.StressStiffness;
        for (int pair = 0; stiffness && pair < count * count; pair++)
        {
            var (k, l) = Math.DivRem(pair, count);
            double material = kinematics == Kinematics.StressStiffness ? 0 : law.Tangent[pair];
            double entry = slopes[k] * slopes[l] * (material + (k == l && stressed ? law.StressTangent[k] : 0))
                + (k == l ? bends[k] * law.Stresses[k] : 0);
            AddOuter(entry, gradients.Slice(k * freedoms, freedoms), gradients.Slice(l * freedoms, freedoms), element);
        }

        for (int p = 0; stiffness && stressed && p < products.Length; p++)
        {
            int strain = products[p].Strain;
            products[p].AddStiffness(vectors[2 * p], vectors[2 * p + 1], slopes[strain] * law.Stresses[strain], element);
        }
    }

    private static void Measure(
        ScalarElement element, ReadOnlySpan<Product> products, Span<Vector3D> vectors, Span<double> strains,
            Span<double> gradients)
    {
        for (int p = 0; p < products.Length; p++)
        {
            Product term = products[p];
            Vector3D leftChange = term.Left.Change(element), rightChange = term.Right.Change(element);
            Vector3D left = vectors[2 * p] = term.Left.Rest + leftChange;
            Vector3D right = vectors[2 * p + 1] = term.Right.Rest + rightChange;
            strains[term.Strain] += term.Weight * (leftChange.Dot(right) + term.Left.Rest.Dot(rightChange));
            term.AddGradient(left, right, gradients[(term.Strain * element.Forces.Length)..]);
        }
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    private static void AddOuter(double scale, ReadOnlySpan<double> rows, ReadOnlySpan<double> columns, ScalarElement element)
    {
        for (int i = 0; i < rows.Length && scale != 0; i++)
        {
            for (int j = 0; j < columns.Length && rows[i] != 0; j++)
            {
                element.AddStiffness(i, j, scale * rows[i] * columns[j]);
            }
        }
    }
}
