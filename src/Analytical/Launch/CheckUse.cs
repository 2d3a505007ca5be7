namespace FemPlate.Analytical;

/// <summary>What the verdict on a launch checks.</summary>
internal enum LaunchCheck
{
    Reversible,
    Patch,
    PatchAndBending,
    PatchAndShear,
    Hogging,
    Sagging,
    Shear,
    BendingAndShear,
    LateralBuckling,
    NoseJoint,

    /// <summary>The yielding of the web's mid-surface in a finite-element analysis.</summary>
    Shells,
}

/// <summary>A departure from the planned state of a bridge.</summary>
/// <param name="Offsets">In mm, by the number of the support; one that is left out has none.</param>
/// <param name="Temperature">By how many kelvin the top is warmer.</param>
internal sealed record Mishap((int Support, double Mm)[] Offsets, double Temperature)
{
    public static Mishap None { get; } = new([], 0);
}

/// <summary>Where and when something acts on a launched girder.</summary>
/// <param name="PositionMm">How far the girder's front has passed the abutment.</param>
/// <param name="StationMm">The point of the girder, from its front.</param>
/// <param name="Support">The support under that point, if any.</param>
/// <param name="Mishap">The levels and the temperature.</param>
internal readonly record struct Occasion(double PositionMm, double StationMm, int? Support, Mishap Mishap);

/// <summary>
/// The terms of a check: each a factored action over its design resistance. Null where the check has no such term.
/// </summary>
/// <param name="Eta1">Of the moment.</param>
/// <param name="Eta2">Of the force on the shoe.</param>
/// <param name="Eta3">Of the shear force.</param>
internal readonly record struct Terms(double? Eta1 = null, double? Eta2 = null, double? Eta3 = null);

/// <summary>The actions at one place in N and Nmm, without factors.</summary>
/// <param name="Force">On the shoe; zero in a span.</param>
/// <param name="Hogging">The moment, positive if it compresses the flange on the shoe.</param>
/// <param name="Shear">The shear force. Over a shoe, that which would be left without the shoe's own.</param>
internal readonly record struct Actions(double Force, double Hogging, double Shear);

/// <summary>One check at one place and time.</summary>
/// <param name="Check">The check.</param>
/// <param name="Ratio">The factor by which all actions together exceed it.</param>
/// <param name="Terms">Its terms.</param>
/// <param name="Actions">What acts.</param>
/// <param name="Occasion">Where and when.</param>
/// <param name="Section">The index of the cross-section, from 0 at the front.</param>
internal sealed record CheckUse(LaunchCheck Check, double Ratio, Terms Terms, Actions Actions, Occasion Occasion, int Section)
{
    /// <summary>For lateral buckling.</summary>
    public BayBuckling? Bay { get; init; }
}

/// <summary>A length between cross-frames, with its critical moment in Nmm and the factor C_1 in that.</summary>
internal sealed record BayBuckling(Extent Along, double CriticalMoment, double Gain);

/// <summary>Keeps the worst use of each check.</summary>
internal sealed class Tally
{
    private readonly CheckUse?[] _worst = new CheckUse?[(int)LaunchCheck.Shells + 1];

    public IEnumerable<CheckUse> Worst => _worst.OfType<CheckUse>();

    public double RatioOf(LaunchCheck check) => _worst[(int)check]?.Ratio ?? 0;

    /// <summary>Returns the ratio.</summary>
    public double Note(LaunchCheck check, double ratio, in Terms terms, in Actions actions, in Occasion occasion, int section)
    {
        if (ratio > RatioOf(check))
        {
            _worst[(int)check] = new(check, ratio, terms, actions, occasion, section);
        }

        return ratio;
    }

    public void Add(CheckUse? use)
    {
        if (use is not null && use.Ratio > RatioOf(use.Check))
        {
            _worst[(int)use.Check] = use;
        }
    }

    public void Add(Tally other) => Array.ForEach(other._worst, Add);
}
