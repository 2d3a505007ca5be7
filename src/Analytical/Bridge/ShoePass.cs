namespace FemPlate.Analytical;

/// <summary>The loads of one pass: the force on the shoe, and the constant moment that acts beside the force's own.</summary>
internal sealed record ShoePass(double ForceKn, double MomentKnm)
{
    /// <summary>
    /// For a bridge, the loads as the shoe travels. The force and the moment are then those of its worst instant.
    /// </summary>
    public IReadOnlyList<PassPoint> History { get; init; } = [];

    /// <summary>For a bridge, the largest sagging moment in the span before it, in kNm.</summary>
    public double SaggingBeforeKnm { get; init; }

    /// <summary>
    /// Its loads with the shoe at a distance from the panel's front end. Beyond its history they stay as they are.
    /// </summary>
    public PassPoint At(double mm)
    {
        PassPoint before = History.LastOrDefault(point => point.AtMm <= mm, History[0]);
        PassPoint after = History.FirstOrDefault(point => point.AtMm >= mm, History[^1]);
        double part = after.AtMm > before.AtMm ? (mm - before.AtMm) / (after.AtMm - before.AtMm) : 0;
        double Between(Func<PassPoint, double> value) => double.Lerp(value(before), value(after), part);
        return new(mm, Between(point => point.ForceKn), Between(point => point.MomentKnm), Between(point => point.ShearKn));
    }

    /// <summary>With all its loads times a factor.</summary>
    public ShoePass Times(double factor) => new(factor * ForceKn, factor * MomentKnm)
    {
        SaggingBeforeKnm = factor * SaggingBeforeKnm,
        History =
        [
            .. History.Select(
                point => new PassPoint(point.AtMm, factor * point.ForceKn, factor * point.MomentKnm, factor * point.ShearKn)),
        ],
    };
}

/// <summary>The loads on a simply supported panel that give it the bridge's moment and shear forces at the shoe.</summary>
/// <param name="AtMm">The shoe's distance from the panel's front end.</param>
/// <param name="ForceKn">Its force.</param>
/// <param name="MomentKnm">The mean of the hogging moments at the panel's ends.</param>
/// <param name="ShearKn">The growth of the moment from the front end to the other, over the panel's length.</param>
internal sealed record PassPoint(double AtMm, double ForceKn, double MomentKnm, double ShearKn)
{
    public static PassPoint Of(double at, double panel, in Actions actions)
    {
        // The hogging moment rises towards the shoe from both sides, by half of its force more than the shear force says.
        double front = actions.Hogging - (actions.Force / 2 - actions.Shear) * at;
        double back = actions.Hogging - (actions.Force / 2 + actions.Shear) * (panel - at);
        return new(at, actions.Force / 1e3, (front + back) / 2e6, (back - front) / panel / 1e3);
    }
}
