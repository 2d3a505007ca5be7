using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>How much of a web that cannot buckle yields under a patch load, after Gozzi (2007), 5.2.</summary>
/// <param name="LoadKn">The load at the knee of the curve. Null if the run ended before.</param>
/// <param name="Web">The web.</param>
internal sealed record YieldLength(double? LoadKn, Web Web) : Finding
{
    // The curve has levelled once its slope is this share of the first.
    private const double Level = 0.1;

    // Beyond this share of the plastic moment the knee is that of the beam.
    private const double MostMoment = 0.85;

    public static Assumption Assumption { get; } = new(
        "Held web",
        "The web cannot leave its plane, and has no imperfection. The run ends once the curve's slope has fallen to a tenth. "
            + "The yield load lies where the tangent there meets the first one, and the yield length is that load over fy tw.");

    public double? Mm => 1000 * LoadKn / Web.YieldLine();

    public static bool HasLevelled(IReadOnlyList<State> states) =>
        states.Count > 2 && Slope(states, states.Count - 1) < Level * Slope(states, 1);

    public static CollapseResult AddTo(CollapseResult result, PatchGirder girder, Recorder record)
    {
        Web web = girder.Web;
        IReadOnlyList<State> states = record.States;
        if (!HasLevelled(states))
        {
            string warning = "The run ended before the curve had levelled, so there is no yield length.";
            return result.Lacking(new YieldLength(null, web), warning);
        }

        // The tangent of that slope is the highest such line through a point of the curve.
        double slope = Level * Slope(states, 1);
        double knee = states.Max(state => state.Load - slope * (state.Displacement - states[0].Displacement)) / (1 - Level);
        if (BendsFirst(girder, knee))
        {
            string warning = "The girder yields in bending, so there is no yield length. Shorten it, or reduce its moment.";
            return result.Lacking(new YieldLength(null, web), warning);
        }

        const string Yielded = "The held web has yielded; the load may rise further.";
        string reason = result.Status == RunStatus.Completed ? Yielded : result.Reason;
        return result.With(new YieldLength(knee, web)) with { Reason = reason };
    }

    public override IEnumerable<NamedValue> Values(CollapseResult result) =>
        [new("yield_load_kn", LoadKn), new("yield_length_mm", Mm)];

    public override IEnumerable<Statement> Statements(CollapseResult result) =>
        LoadKn is null ? [] : [new("Yield length", Invariant($"{Mm:0} mm, at a yield load of {LoadKn:0.#} kN"))];

    private static bool BendsFirst(PatchGirder girder, double loadKn)
    {
        double plastic = Bending.Of(girder.Web, girder.Flange, girder.Bottom).Plastic;
        return Math.Abs(Coexisting.Moment(girder, 1000 * loadKn)) > MostMoment * plastic;
    }

    private static double Slope(IReadOnlyList<State> states, int step) =>
        (states[step].Load - states[step - 1].Load) / (states[step].Displacement - states[step - 1].Displacement);
}
