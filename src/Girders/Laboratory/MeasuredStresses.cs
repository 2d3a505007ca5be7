using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>Gives the plates of a girder their measured residual stresses, in balance over each cross-section.</summary>
internal sealed class MeasuredStresses(ResidualStress stresses)
{
    public const string Key = "residual_stress.file", BothFlanges = "flange";

    // The fibres of a plate, for the force and the moments.
    private const int Fibres = 400;

    // Readings may lie beyond a plate by this share of its width, and must span that share of it.
    private const double Beyond = 0.05, LeastSpan = 0.6;

    // Balancing may change them by at most this share of the largest.
    private const double LargestCorrection = 0.5;

    private readonly List<Strip> _strips = [];

    public static IReadOnlyList<string> PartNames { get; } =
        [Parts.Web, BothFlanges, Parts.TopFlange, Parts.BottomFlange, Parts.SecondWeb, Parts.Plate];

    /// <summary>A part's own readings, or else those of its like, by rising position.</summary>
    public static StressReading[] Of(ResidualStress stresses, string part)
    {
        string like = part is Parts.TopFlange or Parts.BottomFlange ? BothFlanges : part == Parts.SecondWeb ? Parts.Web : part;
        string name = stresses.Readings.Any(reading => reading.Part == part) ? part : like;
        return [.. stresses.Readings.Where(reading => reading.Part == name).OrderBy(reading => reading.Position)];
    }

    /// <summary>The profile of a plate, which can be read once all plates have been added. Null if it has no readings.</summary>
    public StressProfile? Add(PlateSection section, Lengthwise plate, Func<Xyz, double> across)
    {
        // Readings at one place, as on the two faces, count by their mean.
        (double, double)[] points =
        [
            .. Of(stresses, section.Part).GroupBy(reading => reading.Position, reading => stresses.Tension * reading.Stress)
                .Select(same => (same.Key, same.Average())),
        ];
        if (points.Length == 0 || Math.Abs(plate.Across[Parts.Across(section.Part)]) < 0.5)
        {
            return null;
        }

        var strip = new Strip(section, plate, StressProfile.Polyline(Xyz.Along(Axis.X), across, points));
        _strips.Add(strip);
        var excess = new Lazy<Func<Xyz, double>>(() => Excess(strip));
        return strip.Measured with
        {
            Mean = (start, end) => strip.Measured.Mean(start, end) - excess.Value(strip.At((start + end) / 2)),
        };
    }

    /// <exception cref="ModelException">The readings do not fit the plates.</exception>
    public void Check()
    {
        HashSet<StressReading> used = [];
        foreach (var plates in _strips.GroupBy(strip => strip.Section.Part))
        {
            StressReading[] own = Of(stresses, plates.Key);
            used.UnionWith(own);
            double from = plates.Min(strip => strip.Plate.From);
            double to = plates.Max(strip => strip.Plate.To);
            double first = own[0].Position;
            double last = own[^1].Position;
            if (Math.Max(from - first, last - to) > Beyond * (to - from) || last - first < LeastSpan * (to - from))
            {
                throw new ModelException(
                    Key, Invariant($"the positions on the {plates.Key} run from {first} to {last} mm, but it ")
                    + Invariant($"lies from {from:0.#} to {to:0.#} mm. Give them in mm, over its whole width."));
            }
        }

        if (stresses.Readings.FirstOrDefault(reading => !used.Any(other => other.Part == reading.Part)) is { } idle)
        {
            throw new ModelException(
                Key, $"no plate of this model takes the readings of the {idle.Part}. Remove or rename them.");
        }
    }

    /// <summary>The plane distribution with the same force and moments as the readings, in a plate's cross-section.</summary>
    private Func<Xyz, double> Excess(Strip own)
    {
        double x = (own.Plate.First.X + own.Plate.End) / 2;
        List<Fibre> fibres = [.. _strips.Where(strip => strip.Plate.First.X <= x && x < strip.Plate.End).SelectMany(FibresOf)];
        double area = fibres.Sum(fibre => fibre.Area);
        Xyz centroid = 1 / area * fibres.Aggregate(default(Xyz), (sum, fibre) => sum + fibre.Area * fibre.Position);
        double[] Terms(Xyz at) => [1, at.Y - centroid.Y, at.Z - centroid.Z];

        // A single plate has no second moment about one axis but that of its thickness.
        double Product(int i, int j) => fibres.Sum(fibre => fibre.Area * Terms(fibre.Position)[i] * Terms(fibre.Position)[j])
            + (i == j && i > 0 ? 1e-9 * area : 0);
        int[] terms = [0, 1, 2];
        double[] plane = SmallSystem.Solve(
            [.. terms.Select(i => terms.Select(j => Product(i, j)).ToArray())],
            [.. terms.Select(i => fibres.Sum(fibre => fibre.Area * fibre.Stress * Terms(fibre.Position)[i]))]);
        double Plane(Xyz at) => Terms(at).Zip(plane, (term, factor) => term * factor).Sum();
        double correction = fibres.Max(fibre => Math.Abs(Plane(fibre.Position)));
        return correction <= LargestCorrection * fibres.Max(fibre => Math.Abs(fibre.Stress))
            ? Plane
            : throw new ModelException(Key, Invariant($"the stresses are {correction:0} MPa from being in balance. ")
                + "Give tension as positive and compression as negative, for all plates of the cross-section.");
    }

    private static IEnumerable<Fibre> FibresOf(Strip strip)
    {
        double width = (strip.Plate.To - strip.Plate.From) / Fibres;
        return Enumerable.Range(0, Fibres).Select(k => strip.Plate.From + k * width).Select(start =>
            new Fibre(strip.At(start + width / 2), width * strip.Section.Thickness, strip.Measured.Mean(start, start + width)));
    }

    private sealed record Strip(PlateSection Section, Lengthwise Plate, StressProfile Measured)
    {
        public Xyz At(double position) =>
            Plate.First + (position - Plate.From) * Plate.Across + Section.Offset * Xyz.Along(Axis.X).Cross(Plate.Across);
    }

    private sealed record Fibre(Xyz Position, double Area, double Stress);
}
