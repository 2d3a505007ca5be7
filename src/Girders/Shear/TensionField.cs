using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The tension field of the panel that has yielded most. Lengths in mm.</summary>
/// <param name="Panel">The panel's number from the support, from 1.</param>
/// <param name="From">Its near end.</param>
/// <param name="To">Its far end.</param>
/// <param name="Stress">The mean membrane stress over the middle half of its length and depth, at the highest load.</param>
/// <param name="TopHinge">The hinge in the top flange, from the near end. Null if there is none.</param>
/// <param name="BottomHinge">The hinge in the bottom flange, from the far end.</param>
internal sealed record TensionField(
    int Panel, double From, double To, PrincipalStress Stress, FlangeHinge? TopHinge, FlangeHinge? BottomHinge) : Finding
{
    // The bands of two flanges fill the web once their hinges reach mid-panel, which a mesh places to about 0.05.
    private const double MidPanel = 0.55;

    // Beyond this share of the panel a hinge is the frame's, in the far corner.
    private const double Corner = 0.75;

    // A panel's means are taken at so many points each way.
    private const int Samples = 24;

    /// <summary>The web's stresses at the highest load, by distance from the support and by height.</summary>
    public required Func<double, double, PrincipalStress> At { get; init; }

    /// <summary>
    /// Rockey and Skaloud's "beam" if the field hinges a flange within the panel, and "frame" if the web yields throughout
    /// and the flanges sway. Null if the run ended before either showed.
    /// </summary>
    public string? Mechanism { get; init; }

    public static TensionField Of(ShearGirder girder, Mesh mesh, Recorder record)
    {
        NodeSet web = mesh.NodesOf(Parts.Web);
        Func<double, double, Element> elementAt = Locator(mesh, web);
        double[] ends = girder.PanelEnds;
        double Mean(int panel, double share, Func<Element, double> value)
        {
            double Spot(int k) => 0.5 + share * ((k + 0.5) / Samples - 0.5);
            return Enumerable.Range(0, Samples * Samples).Average(k =>
                value(elementAt(
                    double.Lerp(ends[panel], ends[panel + 1], Spot(k / Samples)), girder.Web.Depth * Spot(k % Samples))));
        }

        Frame peak = record.HighestFrame;
        Frame last = record.Frames[^1];
        float[] yielded = last[Field.PlasticStrain];
        int worst = Enumerable.Range(0, ends.Length - 1).MaxBy(panel => Mean(panel, 1, element => yielded[element.Index]));
        double Middle(Field field) => Mean(worst, 0.5, element => peak[field][element.Index]);
        NodeSet Edge(double y) => web.At(y: y).Between(Axis.X, ends[worst], ends[worst + 1]).Along(Axis.X);
        FlangeHinge? Hinge(Flange flange, double y, double anchor) =>
            new FlangeCurvature(Edge(y), inwards: y > 0 ? -1 : 1, girder.Strips(flange)[^1].To, flange.Steel)
                .Hinge(record.Frames, anchor);
        double length = ends[worst + 1] - ends[worst];
        FlangeHinge?[] hinges = [Hinge(girder.Flange, girder.Web.Depth, ends[worst]), Hinge(girder.Bottom, 0, ends[worst + 1])];
        bool isBeam = hinges.Any(hinge => hinge?.Distance <= MidPanel * length);
        FlangeHinge? InBand(FlangeHinge? hinge) => isBeam && hinge?.Distance <= Corner * length ? hinge : null;
        return new TensionField(
            worst + 1,
            ends[worst],
            ends[worst + 1],
            PrincipalStress.Of(new(Middle(Field.S11), Middle(Field.S22), Middle(Field.S12))),
            InBand(hinges[0]),
            InBand(hinges[1]))
        {
            Mechanism = isBeam ? "beam" : hinges.Any(hinge => hinge is not null) ? "frame" : null,
            At = (x, y) => PrincipalStress.Of(peak.Stress(elementAt(x, y))),
        };
    }

    public override IEnumerable<NamedValue> Values(CollapseResult result) =>
    [
        new("tension_field_panel", Panel),
        new("tension_field_angle_deg", Stress.Degrees),
        new("mechanism", Mechanism),
        new("top_hinge_mm", TopHinge?.Distance),
        new("bottom_hinge_mm", BottomHinge?.Distance),
        new("hinges_yielded", this is { TopHinge.Yielded: true, BottomHinge.Yielded: true }),
    ];

    public override IEnumerable<Statement> Statements(CollapseResult result) => Mechanism switch
    {
        "beam" => [new("Mechanism", $"beam; the tension field hinges a flange within panel {Panel}")],
        "frame" => [new("Mechanism", $"frame; the web of panel {Panel} yields, and the flanges sway")],
        _ => [],
    };

    /// <summary>Finds the web's element at a distance from the support and a height.</summary>
    private static Func<double, double, Element> Locator(Mesh mesh, NodeSet web)
    {
        double[] xs = web.Coordinates(Axis.X);
        double[] ys = web.Coordinates(Axis.Y);
        static int Cell(double[] lines, double at) =>
            Math.Max(0, Array.FindLastIndex(lines, lines.Length - 2, line => line <= at));
        var cells = new Element[xs.Length, ys.Length];
        foreach (Element element in mesh.ElementsOf(Parts.Web))
        {
            cells[Cell(xs, element.Centre.X), Cell(ys, element.Centre.Y)] = element;
        }

        return (x, y) => cells[Cell(xs, x), Cell(ys, y)];
    }
}
