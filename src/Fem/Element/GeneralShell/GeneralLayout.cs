using FemPlate.Materials;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>
/// One scalar product in a measured strain: of a derivative of the position, and of a field or a derivative of that.
/// </summary>
internal readonly record struct GeneralTerm(int Measure, Station Station, int Field, bool Differentiates);

/// <summary>
/// The definition of a general shell, and where its kernel finds things, counted in lanes. The measured strains are the samples
/// of the membrane, those of the shear, and then the curvatures and the drilling at each point of integration.
/// </summary>
internal sealed class GeneralLayout
{
    /// <summary>
    /// The strains at a point. Membrane and bending lie where a <see cref="StrainMeasure{T, TView}"/> has them.
    /// </summary>
    public const int Membrane = Row.Membrane, Shear = Membrane + 3, Bending = Row.Bending, Drilling = Bending
        + 3, Rows = Drilling + 1;

    /// <summary>A term's constants are the natural directions of its two derivatives.</summary>
    public const int TermSize = 4;

    /// <summary>
    /// A point's constants: its area and thickness; its two axes in the coordinates of the membrane's samples, and in the natural
    /// ones; the shear moduli 11, 22, 12; and the drilling spring.
    /// </summary>
    public const int Area = 0, Thickness = 1, SkewAxes = 2, NaturalAxes = 6, ShearModuli = 10, DrillingSpring =
        13, PointSize = 14;

    /// <summary>The history: mean results, then the section at each point.</summary>
    public const int MeanStrain = 0, MeanStress = 3, MeanBending = 6, Sections = 9;

    private const int OwnMeasures = Rows - Bending;

    public GeneralLayout(Interpolation shape)
    {
        Shape = shape;
        MembraneTying = Tying.Membrane(shape);
        ShearTying = Tying.Shear(shape);
        Nodes = shape.Nodes.Length;
        Freedoms = Freedom.PerNode * Nodes;
        FirstShear = MembraneTying.Samples.Length;
        FirstOwn = FirstShear + ShearTying.Samples.Length;
        Measures = FirstOwn + OwnMeasures * shape.Points.Length;
        Terms =
        [
            .. MembraneTying.Samples.Select((sample, k) => new GeneralTerm(k, sample.Station, Field.Position, true)),
            .. ShearTying.Samples.Select((sample, k) => new GeneralTerm(FirstShear + k, sample.Station, Field.Director, false)),
            .. shape.Points.SelectMany(OwnTerms),
        ];

        int next = 0;
        int Take(int size) => (next += size) - size;
        AtRest = Take(3 * Nodes * Field.Count);
        Offsets = Take(Nodes);
        Directions = Take(TermSize * Terms.Length);
        Points = Take(PointSize * shape.Points.Length);
        Reach = Take(2);
        Initial = Take(3);
        Expansion = Take(1);
        Laminate = next;

        next = new NodalLayout(Nodes).SizeWithHeat;
        Vectors = Take(Work.MovedSize * Nodes * Field.Count);
        Weights = Take(2 * Nodes * Terms.Length);
        Sums = Take(2 * Work.MovedSize);
        MeasuredStrains = Take(Measures);
        MeasuredGradients = Take(Measures * Freedoms);
        MeasuredStresses = Take(Measures);
        Shares = Take(Rows * MostShares);
        Strains = Take(Row.Coupled);
        Stresses = Take(Row.Coupled);
        Tangent = Take(Row.Coupled * Row.Coupled);
        Conversion = Take(Work.ConversionSize);
        Gradients = Take(Rows * Freedoms);
        StressGradients = Take(Rows * Freedoms);
        Couplings = Take(Nodes * Nodes * Field.Count);
        Levers = Take(3 * Nodes * Nodes);
        Section = Take(SectionResponse<Lane64, PointerView<Lane64>>.WorkSize);
        ScratchSize = next;
    }

    public Interpolation Shape { get; }

    public Tying MembraneTying { get; }

    public Tying ShearTying { get; }

    public GeneralTerm[] Terms { get; }

    public int Nodes { get; }

    public int Freedoms { get; }

    /// <summary>Where the samples of shear begin among the measured strains.</summary>
    public int FirstShear { get; }

    public int FirstOwn { get; }

    public int Measures { get; }

    // The constants.
    public int AtRest { get; }

    public int Offsets { get; }

    public int Directions { get; }

    public int Points { get; }

    public int Reach { get; }

    /// <summary>The initial strain; of a laminate, the initial stress.</summary>
    public int Initial { get; }

    public int Expansion { get; }

    /// <summary>The end of the constants, unless a laminate's follow.</summary>
    public int Laminate { get; }

    // The scratch memory.
    public int Vectors { get; }

    public int Weights { get; }

    public int Sums { get; }

    public int MeasuredStrains { get; }

    public int MeasuredGradients { get; }

    public int MeasuredStresses { get; }

    public int Shares { get; }

    public int Strains { get; }

    public int Stresses { get; }

    public int Tangent { get; }

    public int Conversion { get; }

    public int Gradients { get; }

    public int StressGradients { get; }

    public int Couplings { get; }

    public int Levers { get; }

    public int Section { get; }

    public int ScratchSize { get; }

    /// <summary>The most measured strains that a strain at a point is mixed from.</summary>
    public int MostShares => Math.Max(FirstShear, FirstOwn - FirstShear);

    /// <summary>The measured strains that a strain at a point is mixed from.</summary>
    public (int First, int Count) Sources(int point, int row) =>
        row < Shear ? (0, FirstShear)
        : row < Bending ? (FirstShear, FirstOwn - FirstShear)
        : (FirstOwn + OwnMeasures * point + row - Bending, 1);

    /// <summary>The curvatures xx and yy, the two halves of xy, and the two halves of the drilling.</summary>
    private IEnumerable<GeneralTerm> OwnTerms(Station station, int point)
    {
        int first = FirstOwn + OwnMeasures * point;
        return
        [
            new(first, station, Field.Director, true), new(first + 1, station, Field.Director, true),
            new(first + 2, station, Field.Director, true), new(first + 2, station, Field.Director, true),
            new(first + 3, station, Field.Tangent1, false), new(first + 3, station, Field.Tangent2, false),
        ];
    }
}
