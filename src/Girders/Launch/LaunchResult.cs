using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>What the web is left with after one pass of the shoe. Strains are the largest accumulated so far.</summary>
public sealed record PassResult
{
    internal PassResult()
    {
    }

    /// <summary>The force on the shoe.</summary>
    public double ForceKn { get; internal init; }

    /// <summary>The constant part of the moment during the pass.</summary>
    public double MomentKnm { get; internal init; }

    /// <summary>The web's largest lateral movement since before the first pass, with the shoe lifted.</summary>
    public double ResidualDeflectionMm { get; internal init; }

    /// <summary>The largest such movement that this pass alone left.</summary>
    public double GrowthMm { get; internal init; }

    /// <summary>The web's largest distance from its plane with the shoe lifted, imperfection included.</summary>
    public double BuckleMm { get; internal init; }

    /// <summary>The equivalent plastic strain on the web's mid-surface.</summary>
    public double PlasticMembraneStrain { get; internal init; }

    /// <summary>The equivalent plastic strain at any depth of the web, which bending makes largest at a surface.</summary>
    public double PlasticSurfaceStrain { get; internal init; }

    /// <summary>The web's lateral position at mid-panel with the shoe lifted, at <see cref="LaunchResult.HeightsMm"/>.</summary>
    public IReadOnlyList<double> ProfileMm { get; internal init; } = [];
}

/// <summary>One force that the search for the reversible load tried.</summary>
/// <param name="ForceKn">The force.</param>
/// <param name="Passes">The passes that it completed.</param>
/// <param name="Yielded">Whether it ended because the web's mid-surface yielded.</param>
public sealed record SearchTrial(double ForceKn, int Passes, bool Yielded);

/// <summary>
/// A resistance of the panel before and after the passes: kN, or kNm for bending. Null where a run stopped short.
/// </summary>
/// <param name="Kind">What was raised to failure.</param>
/// <param name="Fresh">Of the panel as built.</param>
/// <param name="After">Of the panel as the passes left it.</param>
public sealed record RemainingResistance(Resistance Kind, double? Fresh, double? After);

/// <summary>The outcome of passing a panel over a shoe.</summary>
public sealed record LaunchResult
{
    internal LaunchResult()
    {
    }

    /// <summary>That of the hand methods, and of the shells if they are worse. Null for a panel without a force.</summary>
    public LaunchVerdict? Verdict { get; internal init; }

    /// <summary>
    /// The completed passes: at the given force, at the reversible load that was found, or of a bridge's panel.
    /// </summary>
    public IReadOnlyList<PassResult> Passes { get; internal init; } = [];

    /// <summary>
    /// Gozzi's criterion: no plastic membrane strain in the web. Null if the run stopped before that was known.
    /// </summary>
    public bool? Reversible { get; internal init; }

    /// <summary>
    /// Whether the last pass still deepened the buckle. Null unless it repeats the pass before, or nothing grew.
    /// </summary>
    public bool? Ratchets { get; internal init; }

    /// <summary>The largest force found reversible, if it was sought. A force at most 2 % higher is not.</summary>
    public double? ReversibleLoadKn { get; internal init; }

    /// <summary>The forces that the search tried, in order.</summary>
    public IReadOnlyList<SearchTrial> Trials { get; internal init; } = [];

    /// <summary>The resistance that is left, if it was asked for.</summary>
    public RemainingResistance? Remaining { get; internal init; }

    /// <summary>The heights of the profiles' points, from the flange that the shoe does not touch.</summary>
    public IReadOnlyList<double> HeightsMm { get; internal init; } = [];

    /// <summary>The profile before the first pass.</summary>
    public IReadOnlyList<double> InitialProfileMm { get; internal init; } = [];

    /// <summary>The pass, from 1, and the shoe's position at each step of the curve.</summary>
    internal IReadOnlyList<(int Pass, double PositionMm)> Travel { get; init; } = [];

    /// <summary>The whole launch, for a bridge.</summary>
    internal LaunchEnvelope? Envelope { get; init; }

    /// <summary>For a bridge, the panel that all this is of.</summary>
    internal PanelCheck? Panel { get; init; }

    /// <summary>Its other panels that were analysed.</summary>
    internal IReadOnlyList<ShellPanel> Further { get; init; } = [];

    /// <summary>All that were, this one first.</summary>
    internal IReadOnlyList<ShellPanel> ShellPanels => Panel is null ? [] : [new(Panel, this), .. Further];
}
