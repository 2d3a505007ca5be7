namespace FemPlate.Analytical;

/// <summary>How the mean value correction b is estimated.</summary>
public enum MeanCorrection
{
    /// <summary>The least-squares slope of test on prediction, EN 1990 eq. D.7. The largest loads dominate it.</summary>
    LeastSquares,

    /// <summary>The mean of test over prediction. Every test counts alike.</summary>
    MeanRatio,
}

/// <summary>The assumptions of a calibration. The default variations are those of Gozzi (2007), section 5.4.</summary>
public sealed record AnnexDOptions
{
    /// <summary>How b is estimated.</summary>
    public MeanCorrection Correction { get; init; } = MeanCorrection.LeastSquares;

    /// <summary>Coefficient of variation of the resistance from the scatter of geometry and strength in production.</summary>
    public double VRt { get; init; } = 0.08;

    /// <summary>
    /// Coefficient of variation of the yield stress, whose nominal value lies two standard deviations below its mean.
    /// Zero makes the nominal resistance the resistance at mean values.
    /// </summary>
    public double VFy { get; init; } = 0.07;

    /// <summary>
    /// The model's scatter, if it is known beforehand. It replaces the sample's and selects the fractile factors for
    /// "V known".
    /// </summary>
    public double? KnownVDelta { get; init; }
}
