using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>One plate or roller of a shoe, loaded on its mid-line and free to tilt along the track.</summary>
/// <param name="Offset">From the shoe's centre to its own, along the track.</param>
/// <param name="Length">Its length; zero for a roller.</param>
/// <param name="Width">Its width.</param>
public sealed record ShoePad(double Offset, double Length, double Width)
{
    /// <summary>The z of its centre.</summary>
    public double Eccentricity { get; init; }

    /// <summary>Whether it rocks about the direction of travel, through its centre.</summary>
    public bool Rocks { get; init; }

    /// <summary>The angle in radians between its face and the flange. If positive, it touches first at its largest z.</summary>
    public double Slope { get; init; }

    /// <summary>The radius of its convex face. Without it the face is flat.</summary>
    public double? Radius { get; init; }

    /// <summary>The plate that it is made of, which bends elastically. Without it the pad is rigid.</summary>
    public PlateSection? Plate { get; init; }
}

/// <summary>
/// A row of equally loaded pads that is pressed down along y on a flange, and travels along x with Coulomb friction.
/// </summary>
/// <param name="Track">The elements of the flange: a rectangle without holes, whose nodes lie on its lower face.</param>
/// <param name="Pads">Its plates or rollers.</param>
/// <param name="Friction">Coulomb's coefficient.</param>
public sealed record Shoe(IReadOnlyList<Element> Track, IReadOnlyList<ShoePad> Pads, double Friction)
{
    // A sticking point begins to slide at this share of the flange's thickness.
    private const double SlipShare = 1.0 / 40;

    /// <summary>
    /// The contact pressure for a unit of overlap. Shells do not yield through their thickness, so it stands for that: the flange
    /// and as much of the shoe.
    /// </summary>
    public double Modulus => Flange.Material.E / (2 * Flange.Thickness);

    /// <summary>The slip at which a sticking point begins to slide.</summary>
    public double ElasticSlip => SlipShare * Flange.Thickness;

    private PlateSection Flange => Track[0].Section;

    internal Fem.Shoe AddTo(ShellModel model)
    {
        ModellingException.Require(
            Track.Count > 0 && Pads.Count > 0 && Friction >= 0, "A shoe needs a track, pads, and a friction from 0.");
        var face = new NodeSet(Track.SelectMany(element => element.Nodes));
        double[] xs = face.Coordinates(Axis.X);
        double[] zs = face.Coordinates(Axis.Z);
        ModellingException.Require(
            face.Count == xs.Length * zs.Length && face.Rows(Axis.Y).Count == 1, "A shoe's track must be a grid along x and z.");
        int[,] nodes = new int[xs.Length, zs.Length];
        IReadOnlyList<NodeSet> rows = face.Rows(Axis.X);
        for (int i = 0; i < xs.Length; i++)
        {
            NodeSet row = rows[i].Along(Axis.Z);
            for (int k = 0; k < zs.Length; k++)
            {
                nodes[i, k] = row[k].Index;
            }
        }

        Pad[] pads = [.. Pads.Select(pad => PadOf(pad, xs[1] - xs[0]))];
        return new Fem.Shoe(new Track(nodes, xs, zs, Flange.Thickness), pads, Modulus, Friction, ElasticSlip).AddTo(model);
    }

    /// <summary>
    /// A plate touches along two lines to an element, and a roller along one that stands for the flange's thickness.
    /// </summary>
    private Pad PadOf(ShoePad pad, double element)
    {
        const double Rounding = 1e-6;
        bool rolls = pad.Length == 0;
        int lines = rolls ? 1 : 1 + 2 * Math.Max(2, (int)Math.Ceiling(pad.Length / element - Rounding));
        return new Pad(pad.Offset, rolls ? Flange.Thickness : pad.Length, pad.Width, lines)
        {
            Eccentricity = pad.Eccentricity,
            Rocks = pad.Rocks,
            Slope = pad.Slope,
            Radius = pad.Radius ?? double.PositiveInfinity,
            Plate = pad.Plate is { } plate ? new PadPlate(plate.Thickness, plate.Material.E, plate.Material.Nu) : null,
        };
    }
}

/// <summary>
/// A force on the mesh's shoe, where a <see cref="ShoeTravel"/> has set it down. It bears there without friction.
/// </summary>
/// <param name="Force">The force, which comes on top of the one that it was set down with.</param>
public sealed record ShoeForce(double Force) : Load
{
    internal override IEnumerable<Fem.Load> On(Discretisation model, ShellModel shells) =>
        model.Shoe?.Pressing(Force) ?? throw new ModellingException("A step presses a shoe, but the mesh has none.");
}
