using FemPlate.Materials;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>A point of a rod's cross-section, along its first and second axis, with the area that it stands for.</summary>
internal readonly record struct RodFibre(double Y, double Z, double Area);

/// <summary>The cross-section of a rod.</summary>
/// <param name="Fibres">They give its area and second moments exactly.</param>
/// <param name="Material">Its material.</param>
/// <param name="Torsion">St Venant's constant; 0 for a truss, which has no stiffness but along its axis.</param>
internal sealed record RodSection(RodFibre[] Fibres, Material Material, double Torsion = 0)
{
    public double Density { get; init; }

    public (double Y, double Z) ShearCentre { get; init; }

    /// <summary>The areas that resist shear along the two axes.</summary>
    public (double Y, double Z) ShearAreas { get; init; }

    public bool Bends => Torsion > 0;

    public double Area => Fibres.Sum(fibre => fibre.Area);

    public (double Y, double Z) Centroid =>
        (Fibres.Sum(fibre => fibre.Area * fibre.Y) / Area, Fibres.Sum(fibre => fibre.Area * fibre.Z) / Area);

    /// <summary>
    /// The moduli yy, zz and yz for the shear of a segment. Its flexibility holds the bending that a constant curvature leaves
    /// out, so a segment under end forces is exact.
    /// </summary>
    public Vector3D ShearModuli(double length)
    {
        var (y, z) = Centroid;
        double yy = Fibres.Sum(fibre => fibre.Area * (fibre.Y - y) * (fibre.Y - y));
        double zz = Fibres.Sum(fibre => fibre.Area * (fibre.Z - z) * (fibre.Z - z));
        double yz = Fibres.Sum(fibre => fibre.Area * (fibre.Y - y) * (fibre.Z - z));
        Vector3D bending = length * length / (12 * Material.E) * Inverse(new(yy, zz, yz));
        return Inverse(bending + 1 / Material.ShearModulus * new Vector3D(1 / ShearAreas.Y, 1 / ShearAreas.Z, 0));
    }

    private static Vector3D Inverse(Vector3D m) => 1 / (m.X * m.Y - m.Z * m.Z) * new Vector3D(m.Y, m.X, -m.Z);
}

/// <summary>A beam or a truss, as straight segments from node to node. docs/theory.md describes it.</summary>
/// <param name="Nodes">In their order along it.</param>
/// <param name="Name">The part that it belongs to.</param>
/// <param name="Section">Its cross-section.</param>
/// <param name="Direction">The first axis of the section is this, made normal to each segment.</param>
internal sealed record Rod(
    int[] Nodes, string Name, RodSection Section, Vector3D Direction = default) : ProductMember(Nodes, Name)
{
    // A direction is along a segment if the sine between them is below this.
    private const double Parallel = 1e-6;

    public override IElementType Type => new RodType(Section, Nodes.Length);

    public override double Thickness => Math.Sqrt(Section.Area);

    public override Segment[] Segments(Vector3D[] x) =>
        [.. Enumerable.Range(0, x.Length - 1).Select(start => SegmentFrom(x, start))];

    public override Lump[] Lumps(ShellModel model)
    {
        var lumps = new Lump[Nodes.Length];
        var (y, z) = Section.Centroid;
        foreach (var (node, length, first, second) in Halves(model))
        {
            lumps[node] = new(lumps[node].Volume + length * Section.Area, y * first + z * second);
        }

        return lumps;
    }

    public override void AddMass(ShellModel model, MassMatrix mass)
    {
        foreach (var (node, length, first, second) in Halves(model))
        {
            foreach (var (y, z, area) in Section.Fibres)
            {
                Vector3D arm = y * first + z * second;
                mass.Add(Section.Density * length * area, Nodes[node], arm, Nodes[node], arm);
            }
        }
    }

    public override Member AsElastic(double stress = 0, Configuration? turned = null) => this with
    {
        Section = Section.Material.Flow.Length == 0 ? Section : Section with { Material = Section.Material.AsElastic() },
        Direction = turned?.Turn(Nodes[0], Direction) ?? Direction,
        InitialStress = stress,
    };

    /// <summary>Not finite if the direction lies along the chord; zero for a truss.</summary>
    private (Vector3D First, Vector3D Second) Axes(Vector3D chord)
    {
        Vector3D across = chord.Unit.Cross(Direction.Unit);
        Vector3D second = (across.Length > Parallel ? across : default).Unit;
        return Section.Bends ? (second.Cross(chord.Unit), second) : default;
    }

    /// <summary>The halves of the segments, each with the node that it belongs to.</summary>
    private IEnumerable<(int Node, double Length, Vector3D First, Vector3D Second)> Halves(ShellModel model)
    {
        for (int start = 0; start + 1 < Nodes.Length; start++)
        {
            Vector3D chord = model.Nodes[Nodes[start + 1]] - model.Nodes[Nodes[start]];
            var (first, second) = Axes(chord);
            yield return (start, chord.Length / 2, first, second);
            yield return (start + 1, chord.Length / 2, first, second);
        }
    }

    private Segment SegmentFrom(Vector3D[] x, int start)
    {
        int end = start + 1;
        var chord = Carried.Span(x, start, end);
        double length = chord.Rest.Length, perSquare = 1 / (length * length);
        List<Product> products = [new(RodType.Stretch, perSquare / 2, chord, chord)];
        if (!Section.Bends)
        {
            return new([.. products], [length, InitialStress, 0, 0, 0]);
        }

        var (first, second) = Axes(chord.Rest);
        foreach (var (axis, vector) in new[] { first, second }.Index())
        {
            Carried atStart = Carried.Turning(start, vector), atEnd = Carried.Turning(end, vector);
            products.Add(new(RodType.Curvatures + axis, perSquare, chord, atEnd));
            products.Add(new(RodType.Curvatures + axis, -perSquare, chord, atStart));
            products.Add(new(RodType.Shears + axis, 0.5 / length, chord, atStart));
            products.Add(new(RodType.Shears + axis, 0.5 / length, chord, atEnd));
        }

        products.AddRange(Product.Twist(RodType.Twist, 1 / length, chord.Rest.Unit, end, start));
        var (yy, zz, yz) = Section.ShearModuli(length);
        return new([.. products], [length, InitialStress, yy, zz, yz]);
    }
}
