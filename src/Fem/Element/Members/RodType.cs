using FemPlate.Materials;

namespace FemPlate.Fem;

/// <summary>Rods of one section. The fibres may yield; shear and torsion stay elastic.</summary>
internal sealed record RodType : ProductType
{
    /// <summary>The strains. A truss has only the first, and the fibres feel the first four.</summary>
    public const int Stretch = 0, Curvatures = 1, Twist = 3, Shears = 4;

    private const int OfFibres = Shears, OfBeam = Shears + 2, ProductsOfBeam = 11;

    // A segment's numbers, and its history.
    private const int Length = 0, InitialStress = 1, ShearModuli = 2, Numbers = ShearModuli + 3;
    private const int MeanStrain = 0, MeanStress = 1, LargestPlastic = 2, Fibres = 3;

    private readonly RodSection _section;

    public RodType(RodSection section, int nodes)
        : base(section.Bends ? "beam" : "truss", SizesOf(section, nodes)) => _section = section;

    public override bool TurnsNodes => _section.Bends;

    public override ElementResult Read(OneLane history)
    {
        double strain = 0, stress = 0, plastic = 0;
        for (int segment = 0; segment < Sizes.Segments; segment++)
        {
            OneLane own = history.Slice(segment * Sizes.History);
            strain += own[MeanStrain].Value / Sizes.Segments;
            stress += own[MeanStress].Value / Sizes.Segments;
            plastic = Math.Max(plastic, own[LargestPlastic].Value);
        }

        return new(new(strain, 0, 0), new(stress, 0, 0), plastic, 0);
    }

    protected override (double Value, double Slope, double Bend) Convert(int strain, double sum, ReadOnlySpan<double> numbers) =>
        strain switch
        {
            Stretch => Logarithmic(sum),
            Twist => Arc(sum, numbers[Length]),
            < Twist => Arc(sum, numbers[Length] / 2),
            _ => (sum, 1, 0),
        };

    protected override void Respond(ScalarElement element, SegmentLaw law)
    {
        Material material = _section.Material;
        bool hasHistory = law.Kinematics.HasHistory();
        double free = material.Expansion * (element.Rise(law.Segment) + element.Rise(law.Segment + 1)) / 2;
        double twist = _section.Bends && law.Kinematics.IsFinite() ? law.Strains[Twist] : 0;
        double length = law.Numbers[Length], area = 0, plastic = 0;
        int count = Math.Min(OfFibres, Sizes.Strains);
        if (hasHistory)
        {
            law.Committed.CopyTo(law.Trial);
        }

        for (int f = 0; f < _section.Fibres.Length; f++)
        {
            // Twist winds a fibre into a helix, which is Wagner's effect.
            var (y, z, own) = _section.Fibres[f];
            double polar = y * y + z * z;
            double strain = law.Strains[Stretch] - free + polar * twist * twist / 2
                + (_section.Bends ? y * law.Strains[Curvatures] + z * law.Strains[Curvatures + 1] : 0);
            Span<double> state = law.Trial.Slice(Fibres + FibrePoint.StateSize * f, FibrePoint.StateSize);
            var (stress, tangent) = hasHistory
                ? FibrePoint.Respond(material, strain + law.Numbers[InitialStress] / material.E, state)
                : (material.E * strain, material.E);
            double volume = length * own;
            AddRates(law, [1, y, z, polar * twist], count, volume * stress,
                volume * (law.Kinematics.IsBound() ? material.E : tangent));
            law.StressTangent[count - 1] += volume * stress * polar;
            area += own;
            plastic = Math.Max(plastic, state[FibrePoint.Equivalent]);
        }

        if (hasHistory)
        {
            law.Trial[MeanStrain] = law.Strains[Stretch];
            law.Trial[MeanStress] = law.Stresses[Stretch] / (length * area);
            law.Trial[LargestPlastic] = plastic;
        }

        if (_section.Bends)
        {
            AddShear(law, length);
        }
    }

    private static SegmentSizes SizesOf(RodSection section, int nodes) => new(
        nodes, nodes - 1, section.Bends ? OfBeam : 1, section.Bends ? ProductsOfBeam : 1, Numbers,
        Fibres + FibrePoint.StateSize * section.Fibres.Length);

    /// <summary>Adds the force and the stiffness of a quantity that has these derivatives by the first strains.</summary>
    private static void AddRates(SegmentLaw law, scoped ReadOnlySpan<double> rates, int count, double force, double stiffness)
    {
        for (int k = 0; k < count; k++)
        {
            law.Stresses[k] += force * rates[k];
            for (int l = 0; l < count; l++)
            {
                law.Tangent[law.Strains.Length * k + l] += stiffness * rates[k] * rates[l];
            }
        }
    }

    /// <summary>
    /// The torsion, and the shear at the shear centre. Two independent springs stand for the latter's three moduli.
    /// </summary>
    private void AddShear(SegmentLaw law, double length)
    {
        var (y, z) = _section.ShearCentre;
        double yy = law.Numbers[ShearModuli], zz = law.Numbers[ShearModuli + 1], ratio = law.Numbers[ShearModuli + 2] / yy;
        AddSpring(law, [0, 0, 0, 1, 0, 0], length * _section.Material.ShearModulus * _section.Torsion);
        AddSpring(law, [0, 0, 0, ratio * y - z, 1, ratio], length * yy);
        AddSpring(law, [0, 0, 0, y, 0, 1], length * (zz - ratio * ratio * yy));
    }

    private static void AddSpring(SegmentLaw law, scoped ReadOnlySpan<double> rates, double stiffness)
    {
        double strain = 0;
        for (int k = 0; k < OfBeam; k++)
        {
            strain += rates[k] * law.Strains[k];
        }

        AddRates(law, rates, OfBeam, stiffness * strain, stiffness);
    }
}
