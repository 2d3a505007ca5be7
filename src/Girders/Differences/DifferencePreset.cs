using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>A plate or a box in finite differences. docs/finite-differences.md describes the method.</summary>
internal abstract class DifferencePreset(AnalysisOptions options) : Preset(options)
{
    // The first step over the expected load.
    private const double FirstStep = 0.15;

    private const int StiffenerLayers = 8;

    public override IReadOnlyList<Node> Profile => [];

    /// <summary>Whether the reverse of an imperfection gives another load.</summary>
    public virtual bool SignMatters => true;

    protected abstract FiniteDifferences Model { get; }

    public override CollapseResult Run(IProgress<CurveStep>? progress, CancellationToken cancellation)
    {
        Stepping stepping = Stepping(FirstStep);
        var curve = new Curve(this, progress);
        return curve.Conclude(Model.Collapse(stepping, curve.Record, Options.Machine, cancellation), new CollapseResult
        {
            ByDifferences = true,
            Warnings = Options.Imperfections.All(shape => shape.Amplitude == 0)
                ? ["Finite differences do not look for bifurcations, so a flat plate does not buckle. Give it an imperfection."]
                : [],
            Elements = Model.Mesh.Elements.Count,
            Equations = Model.Equations,
            Assumptions = [.. Method(stepping.LoadDrop), .. Assumptions],
        });
    }

    /// <summary>Lines on every break, and evenly between them at most about a given size apart.</summary>
    protected double[] Lines(IEnumerable<double> breaks, double size)
    {
        const double Spare = 0.01;
        int Parts(double length) =>
            Math.Max(1, (int)Math.Round(
                Math.Max(1, Math.Ceiling(length / size - Spare)) * Options.Refine, MidpointRounding.AwayFromZero));
        return
        [
            0,
            .. from span in breaks.Zip(breaks.Skip(1))
               let parts = Parts(span.Second - span.First)
               from k in Enumerable.Range(1, parts)
               select double.Lerp(span.First, span.Second, (double)k / parts),
        ];
    }

    /// <summary>A plate that bends, with the plasticity of the options.</summary>
    protected PlateSection Section(string part, double thickness, Steel steel) =>
        new(part, thickness, GirderBuilder.MaterialOf(steel, Options)) { Points = Options.ThicknessPoints };

    /// <summary>A stiffener from the plate's mid-surface, with two Gauss points in each slice of its web.</summary>
    protected static Bar Bar(FlangeStiffeners row, double at, double plateThickness)
    {
        List<ProfileWall> walls = row.Profile.Walls(plateThickness);
        double slice = 2 * walls[0].Width / StiffenerLayers;
        BarLayer OfWeb(int k) => new(
            slice * (k / 2 + 0.5 + (k % 2 - 0.5) / Math.Sqrt(3)),
            walls[0].Area / StiffenerLayers,
            GirderBuilder.MaterialOf(walls[0].Steel));
        BarLayer OfFlange(ProfileWall wall) => new(wall.CentroidHeight, wall.Area, GirderBuilder.MaterialOf(wall.Steel));
        return new(
            Parts.Stiffeners, at, [.. Enumerable.Range(0, StiffenerLayers).Select(OfWeb), .. walls.Skip(1).Select(OfFlange)]);
    }

    private List<Assumption> Method(double drop) =>
    [
        new("Method", "Marguerre's equations for small strains and moderate slopes, in central differences on interlacing "
            + "meshes. Stiffeners are layered bars that neither twist nor trip. No critical load is found, and stability is not "
            + "checked."),
        .. SolverAssumptions.Path(Options, drop).Where(assumption => assumption.Topic == "Plasticity"),
        new("Path", "Dynamic relaxation under control of the load's displacement. The run ends once the load is "
            + Invariant($"{100 * drop:0.##} % below its peak, or at a tensile principal membrane strain of ")
            + Invariant($"{100 * Options.StrainLimit:0.##} %.")),
    ];
}
