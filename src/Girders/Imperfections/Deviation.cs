using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The types of imperfection in EN 1993-1-5, table C.2.</summary>
internal enum Flaw
{
    PanelBuckle,
    StiffenerBow,
    Twist,
    MemberBow,
}

/// <summary>One half-wave by which a part may depart from its true shape.</summary>
/// <param name="Flaw">Its type.</param>
/// <param name="Tolerance">The code's amplitude, in mm.</param>
/// <param name="Nodes">Where it is measured.</param>
/// <param name="Axis">Its direction.</param>
/// <param name="Wave">Its shape, of unit amplitude.</param>
internal sealed record Deviation(Flaw Flaw, double Tolerance, NodeSet Nodes, Axis Axis, Func<Xyz, double> Wave)
{
    // EN 1993-1-5, table C.2: a panel's bulge and a stiffener's bow over the shorter side, and the twist of an outstand.
    public const double PanelBulge = 1.0 / 200, StiffenerBow = 1.0 / 400, OutstandTwist = 1.0 / 50;

    // A shape that has less than this share of the tolerance in common with the wave has no sense here.
    private const double Trace = 0.005;

    /// <summary>The nodes that the wave moves.</summary>
    public NodeSet Moved { get; init; } = Nodes;

    /// <summary>What a shape has of it at a node; by default all of the translation along the axis.</summary>
    public Func<Shape, Node, double>? Reading { get; init; }

    /// <summary>The wave's sign where a shape has no trace of it. Neighbours alternate.</summary>
    public int Sense { get; init; } = 1;

    /// <summary>Whether it only sizes a mode that has it, and is never added to one.</summary>
    public bool OnlyLimits { get; init; }

    /// <summary>A member's bow over its length: the geometric one beside welding stresses, else that of curve c or d.</summary>
    /// <param name="options">They say whether there are welding stresses.</param>
    /// <param name="flange">The thickness of an I-section's thickest flange.</param>
    public static double MemberBow(AnalysisOptions options, double flange = 0)
    {
        const double ThickestOfCurveC = 40;
        return options.ResidualStress is not null ? 1.0 / 1000 : flange > ThickestOfCurveC ? 1.0 / 200 : 1.0 / 300;
    }

    public static double HalfWave(double at, double from, double to) => Math.Sin(Math.PI * (at - from) / (to - from));

    public double Largest(Shape shape) => Nodes.Max(node => Math.Abs(Read(shape, node)));

    /// <summary>Adds to a shape as much of the wave as another lacks of the tolerance, in the sense that it has.</summary>
    public void AddLacking(Shape measured, Shape target)
    {
        double shared = Nodes.Average(node => Read(measured, node) * Wave(node.Position));
        int sense = Math.Abs(shared) > Trace * Tolerance ? Math.Sign(shared) : Sense;
        double lacking = Math.Max(0, Tolerance - Largest(measured));
        target.Add(Moved, Axis, point => sense * lacking * Wave(point));
    }

    private double Read(Shape shape, Node node) => Reading?.Invoke(shape, node) ?? shape[node][Axis];
}
