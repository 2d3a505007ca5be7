namespace FemPlate.Girders;

/// <summary>Where the shape of an imperfection comes from.</summary>
public enum ImperfectionShape
{
    /// <summary>An elastic buckling mode.</summary>
    Mode,

    /// <summary>Sine waves over the web panel.</summary>
    Sine,
}

/// <summary>One shape of initial out-of-flatness.</summary>
public sealed record Imperfection
{
    /// <summary>Where the shape comes from.</summary>
    public ImperfectionShape Shape { get; init; } = ImperfectionShape.Mode;

    /// <summary>The largest deviation in mm, with its sign. By default 1/200 of the panel's shorter side.</summary>
    public double? Amplitude { get; init; }

    /// <summary>The buckling mode, from 1.</summary>
    public int Mode { get; init; } = 1;

    /// <summary>Sine half-waves along the panel.</summary>
    public int WavesAlong { get; init; } = 1;

    /// <summary>Sine half-waves over the depth.</summary>
    public int WavesAcross { get; init; } = 1;

    internal double AmplitudeFor(double panelSide) => Amplitude ?? panelSide / 200;
}
