namespace FemPlate.Analytical;

/// <summary>A length of beam with one bending stiffness and one weight per unit length.</summary>
internal readonly record struct BeamSegment(double From, double To, double Rigidity, double Weight);

/// <summary>How far the ends of a simple span turn: under a unit moment at one of them, and under its weight.</summary>
internal readonly record struct SpanFlexure(
    double First, double Coupling, double Second, double FirstByWeight, double SecondByWeight);

/// <summary>A beam under its own weight. Sagging moments are positive, and so are heights upwards.</summary>
internal sealed class ContinuousBeam
{
    private readonly BeamSegment[] _segments;

    // At the start of each segment: its place, the weight before it, and that weight's moment about it.
    private readonly double[] _starts;
    private readonly double[] _weights;
    private readonly double[] _moments;

    /// <param name="segments">From end to end, in order.</param>
    public ContinuousBeam(IReadOnlyList<BeamSegment> segments)
    {
        _segments = [.. segments];
        _starts = Array.ConvertAll(_segments, segment => segment.From);
        _weights = new double[_starts.Length];
        _moments = new double[_starts.Length];
        for (int k = 1; k < _starts.Length; k++)
        {
            double length = _starts[k] - _starts[k - 1];
            _weights[k] = _weights[k - 1] + _segments[k - 1].Weight * length;
            _moments[k] = _moments[k - 1] + length * (_weights[k - 1] + _weights[k]) / 2;
        }

        Weight = WeightBefore(End);
        Centre = End - WeightMoment(End) / Weight;
    }

    public double End => _segments[^1].To;

    public double Weight { get; }

    /// <summary>Where its weight acts.</summary>
    public double Centre { get; }

    /// <summary>The index of the last of some rising places that is not beyond x; -1 if all are.</summary>
    public static int LastUpTo(double[] places, double x)
    {
        int low = 0;
        int high = places.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = places[middle] <= x ? (middle + 1, high) : (low, middle);
        }

        return low - 1;
    }

    public double WeightBefore(double x)
    {
        int k = SegmentAt(x);
        return _weights[k] + _segments[k].Weight * (x - _starts[k]);
    }

    /// <summary>The moment about x of the weight before x.</summary>
    public double WeightMoment(double x) => WeightMoment(x, SegmentAt(x));

    /// <summary>The place before which the beam has a weight.</summary>
    public double PlaceOfWeight(double weight)
    {
        int k = Math.Max(0, LastUpTo(_weights, weight));
        return _starts[k] + (_segments[k].Weight > 0 ? (weight - _weights[k]) / _segments[k].Weight : 0);
    }

    /// <summary>Simpson's rule is exact for the cubics that occur.</summary>
    public SpanFlexure Span(double from, double to)
    {
        double first = WeightMoment(from);
        double last = WeightMoment(to);
        SpanFlexure sum = default;
        for (int k = SegmentAt(from); k < _starts.Length && _starts[k] < to; k++)
        {
            double start = Math.Max(from, _starts[k]);
            double length = Math.Min(to, _segments[k].To) - start;
            for (int point = 0; point <= 2; point++)
            {
                double x = start + length * point / 2;
                double weight = (point == 1 ? 4 : 1) * length / (6 * _segments[k].Rigidity);
                double far = (x - from) / (to - from);
                double near = 1 - far;
                double free = double.Lerp(first, last, far) - WeightMoment(x, k);
                sum = new(
                    sum.First + weight * near * near,
                    sum.Coupling + weight * near * far,
                    sum.Second + weight * far * far,
                    sum.FirstByWeight + weight * near * free,
                    sum.SecondByWeight + weight * far * free);
            }
        }

        return sum;
    }

    private int SegmentAt(double x) => Math.Max(0, LastUpTo(_starts, x));

    private double WeightMoment(double x, int segment)
    {
        double beyond = x - _starts[segment];
        return _moments[segment] + beyond * (_weights[segment] + _segments[segment].Weight * beyond / 2);
    }
}
