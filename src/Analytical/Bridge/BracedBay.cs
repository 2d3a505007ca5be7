using static System.Math;

namespace FemPlate.Analytical;

/// <summary>
/// A length of a launched girder between two cross-frames, which may buckle laterally: EN 1993-1-1, 6.3.2.2 and 6.3.4. Each
/// flange is checked under the moments that compress it, as if the others were zero.
/// </summary>
internal sealed class BracedBay
{
    // An end without a cross-frame buckles as a bay so many times as long.
    private const double FreeEnd = 2.5;

    // The gain from the moment's diagram is at most that of a moment which falls to zero.
    private const double LargestGain = 1.8;

    private readonly PartialFactors _factors;
    private readonly bool _isFree;
    private readonly (int Index, Extent Along, SectionLimits Limits)[] _pieces;
    private readonly double _imperfection;
    private readonly double _criticalHogging;
    private readonly double _criticalSagging;

    private BracedBay(LaunchLayout layout, Extent along, bool isFree)
    {
        Along = along;
        _factors = layout.Launch.Factors;
        _isFree = isFree;
        _pieces =
        [
            .. from k in Enumerable.Range(0, layout.Extents.Length)
               let own = layout.Extents[k]
               where own.Overlaps(along)
               select (k, new Extent(Max(along.From, own.From), Min(along.To, own.To)), layout.Sections[k]),
        ];

        // Sections count by the buckle's energy within them, so a splice that moves a little changes little.
        double Share(double x) => (x - along.From) / along.Length is var t && isFree ? t : t - Sin(2 * PI * t) / (2 * PI);
        double Mean(Func<PatchGirder, double> value) =>
            _pieces.Sum(piece => (Share(piece.Along.To) - Share(piece.Along.From)) * value(piece.Limits.Girder));
        double length = (isFree ? FreeEnd : 1) * along.Length;
        _criticalHogging = 1 / Mean(girder => 1 / CriticalMoment(girder.Web, girder.Flange, girder.Bottom, length));
        _criticalSagging = 1 / Mean(girder => 1 / CriticalMoment(girder.Web, girder.Bottom, girder.Flange, length));
        _imperfection = Mean(girder => LateralTorsional.CurveOf(new(0, 0, girder.Web, girder.Flange, girder.Bottom)));
    }

    public Extent Along { get; }

    /// <summary>From the front backwards; none if there are no cross-frames.</summary>
    public static BracedBay[] Of(LaunchLayout layout)
    {
        IReadOnlyList<double> frames = layout.Bridge.CrossFrames;
        double[] ends = frames.Count == 0 ? [] : [.. frames.Prepend(0).Append(layout.Length).Distinct()];
        return [.. ends.Zip(
            ends.Skip(1), (from, to) => new BracedBay(layout, new(from, to), from < frames[0] || to > frames[^1]))];
    }

    /// <summary>Of a uniform moment between two forks.</summary>
    public static double CriticalMoment(Web web, Flange compressed, Flange stretched, double length)
    {
        var section = new BeamSection(new(0, length, web, compressed, stretched), null);
        double euler = PI * PI * section.LateralBending / (length * length);
        double monosymmetry = -section.Wagner / 2;
        return euler * (monosymmetry + Sqrt(
            monosymmetry * monosymmetry + section.Warping / section.LateralBending + section.Torsion / euler));
    }

    /// <summary>Returns its largest use.</summary>
    public double Check(BeamState state, double share, in Occasion occasion, Tally tally) =>
        Max(Check(state, share, sense: 1, occasion, tally), Check(state, share, sense: -1, occasion, tally));

    /// <summary>The sense is 1 for sagging and -1 for hogging.</summary>
    private double Check(BeamState state, double share, int sense, in Occasion occasion, Tally tally)
    {
        var (largest, used, moment, section) = (0.0, 0.0, 0.0, 0);
        foreach (var (index, along, limits) in _pieces)
        {
            var (sagging, hogging) = state.Extremes(along.From, along.To);
            double own = sense > 0 ? sagging : hogging;
            double ratio = own / (sense > 0 ? limits.Sagging : limits.Hogging).Resistance;
            largest = Max(largest, own);
            (used, moment, section) = ratio > used ? (ratio, own, index) : (used, moment, section);
        }

        if (used == 0)
        {
            return 0;
        }

        // Serna's formula for C_1, from the moments at the quarter points.
        double Quarter(int k) => Max(0, sense * state.Moment(Along.From + k * Along.Length / 4)) / largest;
        var (a, b, c) = (Quarter(1), Quarter(2), Quarter(3));
        double gain = _isFree ? 1 : Min(LargestGain, Sqrt(35 / (1 + 9 * a * a + 16 * b * b + 9 * c * c)));
        double critical = gain * (sense > 0 ? _criticalSagging : _criticalHogging);
        double eta1 = _factors.GammaG * _factors.GammaM1 * share * used;
        double use = eta1 / EffectiveWidth.Column(Sqrt(largest / critical / used), _imperfection);
        if (use > tally.RatioOf(LaunchCheck.LateralBuckling))
        {
            double station = state.PlaceOfExtreme(Array.Find(_pieces, piece => piece.Index == section).Along, sense);
            Occasion there = occasion with { StationMm = station };
            var found =
                new CheckUse(LaunchCheck.LateralBuckling, use, new(eta1), new(0, -sense * share * moment, 0), there, section);
            tally.Add(found with { Bay = new(Along, critical, gain) });
        }

        return use;
    }
}
