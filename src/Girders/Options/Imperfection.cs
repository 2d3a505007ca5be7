namespace FemPlate.Girders;

/// <summary>Where the shape of an imperfection comes from.</summary>
public enum ImperfectionShape
{
    /// <summary>An elastic buckling mode.</summary>
    Mode,

    /// <summary>Sine waves over the web panel.</summary>
    Sine,

    /// <summary>The worst of the combinations of EN 1993-1-5, annex C. It has the code's amplitudes, and stands alone.</summary>
    Eurocode,

    /// <summary>The points of <see cref="Imperfection.Scan"/>, at their own size unless an amplitude is given.</summary>
    Measured,
}

/// <summary>
/// One shape of initial out-of-flatness. One that stands alone and has no property set asks for the worst of several shapes and
/// signs; any other is used as it is given.
/// </summary>
public sealed record Imperfection
{
    /// <summary>Where the shape comes from.</summary>
    public ImperfectionShape Shape { get; init; } = ImperfectionShape.Mode;

    /// <summary>
    /// The largest deviation in mm, with its sign. By default 1/200 of the shorter side of the largest panel between stiffeners.
    /// </summary>
    public double? Amplitude { get; init; }

    /// <summary>The buckling mode, from 1.</summary>
    public int Mode { get => GivenMode ?? 1; init => GivenMode = value; }

    /// <summary>Sine half-waves along the panel.</summary>
    public int WavesAlong { get; init; } = 1;

    /// <summary>Sine half-waves over the depth.</summary>
    public int WavesAcross { get; init; } = 1;

    /// <summary>Whether the shape is turned the other way, at the default amplitude too.</summary>
    public bool Reversed { get; init; }

    /// <summary>Whether the first mode gets the buckles and bows that it lacks, where its kind of model adds those.</summary>
    public bool Complete { get; init; } = true;

    /// <summary>For a measured shape.</summary>
    public Scan? Scan { get; init; }

    internal int? GivenMode { get; init; }

    /// <summary>Whether it leaves the choice of shape and sign to the program.</summary>
    internal bool IsOpen =>
        Shape == ImperfectionShape.Eurocode
        || (Shape == ImperfectionShape.Mode && Amplitude is null && GivenMode is null && !Reversed && Complete);

    internal double AmplitudeFor(double panelSide) => (Reversed ? -1 : 1) * (Amplitude ?? Deviation.PanelBulge * panelSide);
}
