namespace FemPlate.Analytical;

/// <summary>A resistance model calibrated by EN 1990 Annex D. Factors multiply the prediction at mean values.</summary>
public sealed record AnnexDResult
{
    internal AnnexDResult()
    {
    }

    /// <summary>The number of tests.</summary>
    public int Count { get; internal init; }

    /// <summary>The mean value correction.</summary>
    public double B { get; internal init; }

    /// <summary>Coefficient of variation of the model's error.</summary>
    public double VDelta { get; internal init; }

    /// <summary>Coefficient of variation from the basic variables.</summary>
    public double VRt { get; internal init; }

    /// <summary>Coefficient of variation of the resistance, from both.</summary>
    public double VR => double.Hypot(VDelta, VRt);

    /// <summary>The characteristic fractile factor for this number of tests, table D1.</summary>
    public double Kn { get; internal init; }

    /// <summary>The design fractile factor for this number of tests, table D2.</summary>
    public double Kdn { get; internal init; }

    /// <summary>The characteristic resistance (5 % fractile) over the prediction.</summary>
    public double CharacteristicFactor { get; internal init; }

    /// <summary>The design resistance (0.1 % fractile) over the prediction.</summary>
    public double DesignFactor { get; internal init; }

    /// <summary>The prediction at the nominal yield stress over that at the mean.</summary>
    public double NominalFactor { get; internal init; }

    /// <summary>The partial factor on the characteristic resistance.</summary>
    public double GammaM => CharacteristicFactor / DesignFactor;

    /// <summary>The partial factor on the formula as it stands, without b, evaluated at nominal values.</summary>
    public double GammaMStar => NominalFactor / DesignFactor;
}
