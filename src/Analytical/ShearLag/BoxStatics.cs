namespace FemPlate.Analytical;

/// <summary>A stretch of a box between two places without a moment. Forces and moments are over the whole load.</summary>
/// <param name="Along">The stretch.</param>
/// <param name="Peak">Where its moment is largest: a point, or a length in pure bending.</param>
/// <param name="IsHogging">Whether the moment compresses the bottom flange.</param>
/// <param name="MomentArm">The size of that moment.</param>
/// <param name="Shear">The largest shear force in the stretch.</param>
/// <param name="IsKinked">Whether a point load or a support stands at the peak.</param>
internal sealed record BoxRegion(Extent Along, Extent Peak, bool IsHogging, double MomentArm, double Shear, bool IsKinked)
{
    public double Section => Peak.Middle;

    /// <summary>Whether the peak lies at a built-in end, which acts as a mirror.</summary>
    public bool IsBuiltIn => Section == Along.From || Section == Along.To;

    /// <summary>The span of the simple beam that it bends like.</summary>
    public double Length => IsBuiltIn ? 2 * Along.Length : Along.Length;

    /// <summary>From the peak to the nearer place without a moment.</summary>
    public double ShearSpan => IsBuiltIn ? Along.Length : Math.Min(Section - Along.From, Along.To - Section);

    /// <summary>The mean shear force along the shear span over the largest: 1 under one point load.</summary>
    public double EvenShear => Math.Min(1, MomentArm / (Shear * ShearSpan));

    public bool IsCentred => ShearSpan > 0.499 * Length;
}

/// <summary>The elastic moments and shear forces of a box, and the stretches of one sense into which they divide it.</summary>
internal sealed class BoxStatics
{
    // Moments that differ by less than this share of the largest are equal, and places closer than this in mm are one.
    private const double SameMoment = 1e-6, SamePlace = 1e-3;

    private readonly BoxGirder _box;
    private readonly GirderBeam _beam;

    public BoxStatics(BoxGirder box)
    {
        _box = box;
        GirderLoad[] loads = box.Distributed
            ? [new LineLoad(1e3 / box.Span)]
            : [.. box.Loaded.Select(x => new GirderPatch(x, 0, 1.0 / box.Loaded.Count))];
        _beam = GirderBeam.Rising(new PlateGirder(box.Web with { Thickness = 2 * box.Web.Thickness }, box.Flange, box.Span)
        {
            BottomFlange = box.Bottom,
            Loads = loads,
            Supports = box.Supports,
        });
        LargestMoment = _beam.Stations.Max(x => Math.Abs(Moment(x)));
        Views = [.. Stretches().Select(RegionOf).Select(View)];
    }

    /// <summary>The box as seen in each stretch. Where it hogs it is upside down, with the compressed flange on top.</summary>
    public IReadOnlyList<BoxGirder> Views { get; }

    /// <summary>The view that is likely to fail first.</summary>
    public BoxGirder Governing => field ??= Weakest(Views)!;

    public double LargestMoment { get; }

    /// <summary>Of like ones, the first. Single precision makes those of a symmetric box equal.</summary>
    public static BoxGirder? Weakest(IEnumerable<BoxGirder> views) => views.MinBy(view => (float)view.RoughLoad());

    /// <summary>Sagging is positive.</summary>
    public double Moment(double x) => 1e3 * _beam.Moment(x);

    /// <summary>The largest shear force within a stretch.</summary>
    public double Shear(Extent along) => _beam.Stations.Where(x => x > along.From && x < along.To - SamePlace)
        .Append(along.From).Append(along.To - GirderBeam.JustBefore).Max(x => Math.Abs(_beam.Shear(x)));

    private BoxGirder View(BoxRegion region) => !region.IsHogging ? _box with { Viewed = region } : _box with
    {
        Viewed = region,
        Flange = _box.Bottom,
        BottomFlange = _box.Flange,
        Stiffeners = _box.BottomStiffeners,
        BottomStiffeners = _box.Stiffeners,
        AxialStrength = _box.BottomAxialStrength,
        Open = false,
    };

    private int Sense(double x) => Math.Abs(Moment(x)) > SameMoment * LargestMoment ? Math.Sign(Moment(x)) : 0;

    private IEnumerable<Extent> Stretches()
    {
        IReadOnlyList<double> stations = _beam.Stations;
        double from = 0;
        for (int k = 1; k < stations.Count; k++)
        {
            double before = stations[k - 1], after = stations[k];
            if (Sense(before) != Sense(after))
            {
                double zero = Snapped(double.Lerp(before, after, Moment(before) / (Moment(before) - Moment(after))));
                if (Sense(before) != 0)
                {
                    yield return new(from, zero);
                }

                from = zero;
            }
        }

        if (Sense(_box.Span) != 0)
        {
            yield return new(from, _box.Span);
        }
    }

    private BoxRegion RegionOf(Extent along)
    {
        double[] within = [.. _beam.Stations.Where(x => x >= along.From && x <= along.To)];
        double largest = within.Max(x => Math.Abs(Moment(x)));
        bool IsPeak(double x) => Math.Abs(Moment(x)) >= (1 - SameMoment) * largest;
        double[] level = [.. within.SkipWhile(x => !IsPeak(x)).TakeWhile(IsPeak)];
        var peak = new Extent(Snapped(level[0]), Snapped(level[^1]));
        bool kinked = peak.Length == 0 && Forces().Contains(peak.From);
        return new(along, peak, Moment(peak.Middle) < 0, largest, Shear(along), kinked);
    }

    private IEnumerable<double> Forces() => _box.Loaded.Concat(_box.ActualSupports.Select(support => support.At));

    private double Snapped(double x) =>
        Forces().Concat([0, _box.Span / 2, _box.Span]).FirstOrDefault(place => Math.Abs(place - x) < SamePlace, x);
}
