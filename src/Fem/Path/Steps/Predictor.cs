using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>Extends the path as a parabola: along its last tangent, and through the state before.</summary>
internal sealed class Predictor(EquationSystem system, NewtonCorrector corrector)
{
    private readonly double[] _tangent = system.NewVector(), _bend = system.NewVector();
    private double _slopeChange;

    /// <summary>The change of load factor per unit length of path.</summary>
    public double Slope { get; private set; }

    /// <summary>The slope at the end of the step that the corrector has just found.</summary>
    public double NextSlope => Math.CopySign(
        1 / Vectors.Norm(corrector.Rate, corrector.Weights),
        Vectors.Dot(corrector.Rate, corrector.Increment, corrector.Weights));

    /// <summary>Starts towards a rising load.</summary>
    public void Start()
    {
        Slope = 1 / Vectors.Norm(corrector.Rate, corrector.Weights);
        Vectors.SetScaled(_tangent, Slope, corrector.Rate);
    }

    /// <summary>Starts afresh after a jump, so that the loads move on. Returns the length that moves them by 1.</summary>
    public double Resume()
    {
        double work = corrector.LoadWork(corrector.Rate);
        Slope = Math.CopySign(1 / Vectors.Norm(corrector.Rate, corrector.Weights), work);
        Vectors.SetScaled(_tangent, Slope, corrector.Rate);
        Array.Clear(_bend);
        _slopeChange = 0;
        return 1 / (Slope * work);
    }

    /// <summary>The cosine of the angle between the corrector's increment and the last tangent.</summary>
    public double Alignment() => Vectors.Dot(_tangent, corrector.Increment, corrector.Weights) / corrector.IncrementLength;

    public double FactorChange(double length) => length * (Slope + length * _slopeChange);

    /// <summary>Sets the corrector's increment for a step of the given length; returns the change of the load factor.</summary>
    public double Predict(double length, bool curved)
    {
        Vectors.SetScaled(corrector.Increment, length, _tangent);
        if (!curved)
        {
            return length * Slope;
        }

        Vectors.AddScaled(corrector.Increment, length * length, _bend);
        return FactorChange(length);
    }

    /// <summary>Moves on to the end of the corrector's step.</summary>
    public void Advance(double factorChange)
    {
        double length = corrector.IncrementLength;
        Slope = NextSlope;
        Vectors.SetScaled(_tangent, Slope, corrector.Rate);
        Vectors.SetScaled(_bend, 1 / length, _tangent);
        Vectors.AddScaled(_bend, -1 / (length * length), corrector.Increment);
        _slopeChange = (Slope - factorChange / length) / length;
    }
}
