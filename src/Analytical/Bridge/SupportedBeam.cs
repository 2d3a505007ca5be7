namespace FemPlate.Analytical;

/// <summary>A beam over supports that can only push, by the three-moment equation. Overhangs are allowed.</summary>
internal sealed class SupportedBeam
{
    /// <summary>The level of a place that is no support, and whose height is wanted.</summary>
    public const double Absent = double.NegativeInfinity;

    // A pull and an overlap below these shares of the weight and of the length are rounding.
    private const double Rounding = 1e-10;

    private readonly ContinuousBeam _beam;
    private readonly double[] _places;
    private readonly double[] _weightMoments;

    // By their first support and their second. They are worked out when they are first needed.
    private readonly SpanFlexure[][] _spans;

    /// <param name="beam">The beam.</param>
    /// <param name="places">Those of the supports, rising.</param>
    public SupportedBeam(ContinuousBeam beam, double[] places)
    {
        _beam = beam;
        _places = places;
        _weightMoments = Array.ConvertAll(places, beam.WeightMoment);
        _spans = new SpanFlexure[places.Length][];
    }

    /// <summary>Null if the beam tips over.</summary>
    /// <param name="levels">The height of each support over the underside of the weightless beam.</param>
    /// <param name="similar">A state whose bearing supports are tried first.</param>
    public BeamState? Rest(double[] levels, BeamState? similar = null)
    {
        int count = _places.Length;
        int first = Array.FindIndex(levels, double.IsFinite);
        int last = Array.FindLastIndex(levels, double.IsFinite);
        if (first == last || _beam.Centre < _places[first] || _beam.Centre > _places[last])
        {
            return null;
        }

        bool[] bears = similar is null ? Array.ConvertAll(levels, double.IsFinite) : [.. similar.Bears];
        int[] bearing = new int[count];

        // Changing the first support at fault, and only that, cannot cycle (Murty's rule).
        for (int tries = 0; tries < 1000 * count; tries++)
        {
            int used = 0;
            for (int i = 0; i < count; i++)
            {
                bearing[used] = i;
                used += bears[i] ? 1 : 0;
            }

            BeamState state = On(bearing.AsSpan(0, used), bears, levels);
            int fault = 0;
            while (fault < count && IsSound(state, fault, levels))
            {
                fault++;
            }

            if (fault == count)
            {
                return state;
            }

            if (bears[fault] && used == 2)
            {
                // The beam turns about its other support until it meets the next one.
                bears[fault == bearing[0]
                    ? Array.FindIndex(levels, bearing[1] + 1, double.IsFinite)
                    : Array.FindLastIndex(levels, bearing[0] - 1, double.IsFinite)] = true;
            }

            bears[fault] = !bears[fault];
        }

        throw new InvalidOperationException("The supports that bear were not found.");
    }

    /// <summary>The state if every support holds the beam, up or down.</summary>
    public BeamState Held(double[] levels) =>
        On([.. Enumerable.Range(0, levels.Length)], Array.ConvertAll(levels, _ => true), levels);

    private bool IsSound(BeamState state, int support, double[] levels) => state.Bears[support]
        ? state.Reaction(support) >= -Rounding * _beam.Weight
        : state.Heights[support] >= levels[support] - Rounding * _beam.End;

    private SpanFlexure Span(int from, int to)
    {
        SpanFlexure[] known = _spans[from] ??= new SpanFlexure[_places.Length - from];
        return known[to - from].First > 0 ? known[to - from] : known[to - from] = _beam.Span(_places[from], _places[to]);
    }

    /// <summary>The state if these supports hold the beam, up or down.</summary>
    private BeamState On(ReadOnlySpan<int> bearing, bool[] bears, double[] levels)
    {
        Span<double> moments = stackalloc double[bearing.Length];
        MomentsOver(bearing, levels, moments);

        // The moment of the reactions alone is a polygon whose slope is their sum so far.
        double[] sums = new double[_places.Length];
        double[] polygon = new double[_places.Length];
        for (int k = 0; k < bearing.Length; k++)
        {
            int own = bearing[k];
            int next = k + 1 < bearing.Length ? bearing[k + 1] : _places.Length;
            double start = moments[k] + _weightMoments[own];
            double slope = next == _places.Length
                ? _beam.Weight
                : (moments[k + 1] + _weightMoments[next] - start) / (_places[next] - _places[own]);
            for (int i = own; i < next; i++)
            {
                sums[i] = slope;
                polygon[i] = start + slope * (_places[i] - _places[own]);
            }
        }

        double[] heights = bearing.Length == _places.Length ? levels : Heights(polygon, bearing[0], bearing[^1], levels);
        return new(_beam, _places, sums, polygon) { Bears = bears, Heights = heights };
    }

    private void MomentsOver(ReadOnlySpan<int> bearing, double[] levels, Span<double> moments)
    {
        int last = bearing.Length - 1;
        Span<double> diagonal = stackalloc double[bearing.Length];
        Span<double> coupling = stackalloc double[bearing.Length];
        Span<double> kink = stackalloc double[bearing.Length];
        moments[0] = -_weightMoments[bearing[0]];
        moments[last] = _beam.Weight * (_places[bearing[last]] - _beam.Centre) - _weightMoments[bearing[last]];
        for (int k = 0; k < last; k++)
        {
            var (from, to) = (bearing[k], bearing[k + 1]);
            SpanFlexure span = Span(from, to);
            double chord = (levels[to] - levels[from]) / (_places[to] - _places[from]);
            diagonal[k] += span.First;
            diagonal[k + 1] += span.Second;
            coupling[k] = span.Coupling;
            kink[k] += span.FirstByWeight - chord;
            kink[k + 1] += span.SecondByWeight + chord;
        }

        kink[1] += coupling[0] * moments[0];
        for (int k = 2; k < last; k++)
        {
            double factor = coupling[k - 1] / diagonal[k - 1];
            diagonal[k] -= factor * coupling[k - 1];
            kink[k] -= factor * kink[k - 1];
        }

        for (int k = last - 1; k > 0; k--)
        {
            moments[k] = -(kink[k] + coupling[k] * moments[k + 1]) / diagonal[k];
        }
    }

    /// <summary>At every place: the curvature, summed span by span, on the line through two supports that bear.</summary>
    private double[] Heights(double[] polygon, int first, int last, double[] levels)
    {
        double[] heights = new double[_places.Length];
        double slope = 0;
        for (int i = 1; i < heights.Length; i++)
        {
            SpanFlexure span = Span(i - 1, i);
            double before = polygon[i - 1] - _weightMoments[i - 1];
            double own = polygon[i] - _weightMoments[i];
            slope += span.First * before + span.Coupling * own + span.FirstByWeight;
            heights[i] = heights[i - 1] + slope * (_places[i] - _places[i - 1]);
            slope += span.Coupling * before + span.Second * own + span.SecondByWeight;
        }

        double atFirst = levels[first] - heights[first];
        double atLast = levels[last] - heights[last];
        for (int i = 0; i < heights.Length; i++)
        {
            heights[i] += double.Lerp(atFirst, atLast, (_places[i] - _places[first]) / (_places[last] - _places[first]));
        }

        return heights;
    }
}

/// <summary>A beam at rest on its supports.</summary>
/// <param name="beam">The beam.</param>
/// <param name="places">Those of the supports.</param>
/// <param name="sums">The sum of the reactions up to each.</param>
/// <param name="polygon">Their moment about it.</param>
internal sealed class BeamState(ContinuousBeam beam, double[] places, double[] sums, double[] polygon)
{
    public required bool[] Bears { get; init; }

    /// <summary>Over each support, how far the beam has moved up from its weightless shape.</summary>
    public required double[] Heights { get; init; }

    public double Reaction(int support) => sums[support] - (support == 0 ? 0 : sums[support - 1]);

    public double Moment(double x)
    {
        int behind = ContinuousBeam.LastUpTo(places, x);
        return (behind < 0 ? 0 : polygon[behind] + sums[behind] * (x - places[behind])) - beam.WeightMoment(x);
    }

    /// <summary>
    /// The moment's slope at a place between a support and the next; -1 stands for the overhang before the first.
    /// </summary>
    public double Shear(double x, int support) => (support < 0 ? 0 : sums[support]) - beam.WeightBefore(x);

    /// <summary>Where the shear force of that span would be zero, if the span were endless.</summary>
    public double Crest(int support) => beam.PlaceOfWeight(support < 0 ? 0 : sums[support]);

    /// <summary>Where the moment is largest in a stretch: the sagging one for a sense of 1, and the hogging one for -1.</summary>
    public double PlaceOfExtreme(Extent along, int sense)
    {
        double best = sense * Moment(along.From) >= sense * Moment(along.To) ? along.From : along.To;
        for (int i = Math.Max(0, ContinuousBeam.LastUpTo(places, along.From)); i < places.Length && places[i] < along.To; i++)
        {
            double place = Math.Clamp(sense > 0 ? Crest(i) : places[i], along.From, along.To);
            best = sense * Moment(place) > sense * Moment(best) ? place : best;
        }

        return best;
    }

    /// <summary>The moments of largest size in a stretch: the sagging one, and the hogging one with a positive sign.</summary>
    public (double Sagging, double Hogging) Extremes(double from, double to)
    {
        double first = Moment(from);
        double last = Moment(to);
        var (most, least) = (Math.Max(first, last), Math.Min(first, last));
        for (int i = ContinuousBeam.LastUpTo(places, from); i < places.Length && (i < 0 || places[i] < to); i++)
        {
            most = Crest(i) is var crest && crest > from && crest < to ? Math.Max(most, Moment(crest)) : most;
            least = i >= 0 && places[i] > from ? Math.Min(least, Moment(places[i])) : least;
        }

        return (Math.Max(most, 0), Math.Max(-least, 0));
    }
}
