using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>What a run found of a scan.</summary>
/// <param name="Name">Its file.</param>
/// <param name="Part">Its plate.</param>
/// <param name="Fit">Its surface.</param>
/// <param name="Scale">What that is multiplied by.</param>
/// <param name="AmplitudeMm">The largest deviation from the plane of the plate's edges, or from zero if they are free.</param>
/// <param name="Tolerance">
/// The code's size of the deviation that comes nearest to its own, and the share of it that is reached.
/// </param>
/// <param name="ModeShares">
/// Of each buckling mode, the share of the squared deviation that it adds to the modes before it.
/// </param>
internal sealed record ScanResult(
    string Name, string Part, ScanFit Fit, double Scale, double AmplitudeMm, (Flaw Flaw, double Mm, double Share)? Tolerance,
    double[] ModeShares);

/// <summary>A scan as the imperfection of a mesh.</summary>
internal sealed class ScannedShape
{
    /// <summary>The modes whose shares are found.</summary>
    public const int Modes = 5;

    public static readonly string[] PartNames = [Parts.Web, Parts.TopFlange, Parts.BottomFlange, Parts.SecondWeb, Parts.Plate];

    private readonly Axis _across;
    private readonly Axis _normal;
    private readonly NodeSet _nodes;

    public ScannedShape(ShellPreset preset, Imperfection asked, IReadOnlyList<Shape> modes)
    {
        Scan scan = asked.Scan!;
        Mesh mesh = preset.Mesh;
        string[] present = Array.FindAll(PartNames, each => mesh.ElementsOf(each).Count > 0);
        string part = scan.Part ?? present[0];
        _nodes = present.Contains(part)
            ? mesh.NodesOf(part)
            : throw new ModelException(scan.Table + ".part", $"this model has no {part}. It has: {string.Join(", ", present)}.");
        _across = Parts.Across(part);
        _normal = _across == Axis.Y ? Axis.Z : Axis.Y;

        List<Xyz> places = [.. _nodes.Select(node => OnPlate(node.Position))];
        var fit = new ScanFit(
            scan, part, Rectangle.Around(places), preset.PanelSide, preset.HoldsEdgesOf(part), asked.Amplitude is not null);
        double amplitude = places.Max(place => Math.Abs(fit.At(place) - fit.Datum.At(place)));
        double scale = (asked.Reversed ? -1 : 1) * (asked.Amplitude / amplitude ?? 1);

        // The points' best plane leaves the edges tilted, and a scale would enlarge any offset. The edges' plane has neither.
        bool isLevelled = scan.RemovePlane || asked.Amplitude is not null;
        double Height(Xyz place) => scale * (fit.At(place) - (isLevelled ? fit.Datum.At(place) : 0));
        Func<Xyz, double> following = Following(mesh, part);
        Shape = new Shape(mesh, point => following(point) * Height(OnPlate(point)) * Xyz.Along(_normal));
        Result = new(
            scan.Name, part, fit, scale, Math.Abs(scale) * amplitude, preset.Tolerances.MostUsed(Shape),
            Shares(mesh.ElementsOf(part), modes.Take(Modes), fit));
        Description = Invariant($"{Result.AmplitudeMm:0.##} mm of the {part}'s deviation in {scan.Name}")
            + (scan.RemovePlane ? ", without its best plane" : "")
            + Invariant($", smoothed below a wavelength of {fit.Wavelength:0} mm")
            + (scale == 1 ? "" : Invariant($" and multiplied by {scale:g4}"));
    }

    public Shape Shape { get; }

    public ScanResult Result { get; }

    public string Description { get; }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();

    private Xyz OnPlate(Xyz point) => (point.X, point[_across], 0);

    /// <summary>What is welded to the plate moves with it: in full, or less and less up to the plate opposite.</summary>
    private Func<Xyz, double> Following(Mesh mesh, string part)
    {
        NodeSet opposite = mesh.NodesOf(part switch
        {
            Parts.TopFlange => Parts.BottomFlange,
            Parts.BottomFlange => Parts.TopFlange,
            Parts.SecondWeb => Parts.Web,
            _ => Parts.SecondWeb,
        });
        if (opposite.Count == 0)
        {
            return _ => 1;
        }

        double own = _nodes[0].Position[_normal];
        double far = opposite[0].Position[_normal];
        return point => Math.Clamp((point[_normal] - far) / (own - far), 0, 1);
    }

    /// <summary>By Gram and Schmidt, over the plate's area.</summary>
    private double[] Shares(IReadOnlyList<Element> elements, IEnumerable<Shape> modes, ScanFit fit)
    {
        const double Rounding = 1e-6;
        double[] Sampled(Func<Node, double> field) =>
            [.. elements.Select(each => Math.Sqrt(each.Area) * each.Nodes.Average(field))];
        List<double[]> basis = [];
        double[] Remainder(double[] field) => basis.Aggregate(field, (rest, unit) =>
        {
            double common = Dot(rest, unit);
            return [.. rest.Zip(unit, (own, other) => own - common * other)];
        });
        double unitSize = Math.Sqrt(elements.Sum(each => each.Area));
        double[] Add(double[] field)
        {
            double[] rest = Remainder(field);
            double length = Math.Sqrt(Dot(rest, rest));
            basis.Add(Array.ConvertAll(rest, value => length > Rounding * unitSize ? value / length : 0));
            return basis[^1];
        }

        double[] measured = Sampled(node => fit.At(OnPlate(node.Position)) - fit.Datum.At(OnPlate(node.Position)));
        double whole = Dot(measured, measured);
        return [.. modes.Select(mode => Add(Sampled(node => mode[node][_normal])))
            .Select(unit => whole > Rounding ? Math.Pow(Dot(measured, unit), 2) / whole : 0)];
    }
}
