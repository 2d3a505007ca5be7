using static System.FormattableString;

namespace FemPlate.Analytical;

/// <summary>Makes a flow curve of a testing machine's record. docs/laboratory.md describes the steps.</summary>
internal sealed class CouponFit
{
    // Readings are averaged over this share of their strain.
    private const double BinWidth = 0.06;

    // Up to so many times that width, a bin takes as many readings as it needs to calm their noise to this share of the stress.
    private const double WidestBin = 4, Calm = 0.002;

    // A plastic strain below this, or below so many standard deviations of its noise, is none.
    private const double LeastPlastic = 2e-6, Significant = 2.5;

    // A point is dropped if the curve without it passes within this share of its stress.
    private const double Accuracy = 0.0007;

    // An upper yield point may be the highest stress of all, so the tensile strength is sought beyond this plastic strain.
    private const double PastUpperYield = 0.005;

    // A record whose modulus differs from E by less than this share, beside its scatter, has the modulus E.
    private const double SameModulus = 0.005;

    // The strain has stalled if the stress later rises by this share of itself without even the elastic strain for it.
    private const double Stalled = 0.05;

    // Noise alone sets a reading back by less than so many of its standard deviations.
    private const double SetBack = 5;

    // A table whose first reading has this plastic strain does not show how the steel begins to yield.
    private const double PastKnee = 0.0005;

    // A modulus beyond these shares of E shows a wrong area or gauge length, or a crosshead's travel.
    private const double Soft = 0.8, Stiff = 1.12;

    private readonly List<string> _doubts = [];
    private readonly CurvePoint[] _record;
    private readonly double _stressNoise;
    private readonly double _strainNoise;
    private readonly FittedLine? _line;
    private readonly double _modulus;
    private readonly double _slack;

    private CouponFit(CurvePoint[] raw, Steel steel, bool isPlastic)
    {
        double[] stresses = [.. raw.Select(point => point.Stress)];
        double[] strains = [.. raw.Select(point => point.Strain + (isPlastic ? point.Stress / steel.E : 0))];
        _stressNoise = Readings.Noise(stresses);
        _strainNoise = Readings.Noise(strains);
        _record = [.. Readings.WithoutSpikes(strains).Zip(Readings.WithoutSpikes(stresses), (x, y) => new CurvePoint(x, y))];
        _line = isPlastic ? null : ElasticLine.Of(_record, steel.Fy);
        _modulus = _line is { } line && Math.Abs(line.Slope - 1 / steel.E) > SameModulus / steel.E + 2 * line.SlopeError
            ? 1 / line.Slope
            : steel.E;

        // A line that is given the modulus E turns about the middle of the elastic range.
        _slack = _line is null ? 0 : _line.Intercept + (_modulus == steel.E ? Turned(_line, steel) : 0);
        _record = UntilStalled(_record);
        if (_modulus / steel.E is < Soft or > Stiff)
        {
            _doubts.Add(Invariant($"has a modulus of {_modulus:0} MPa, although E is {steel.E:0}. ")
                + "Check the area and the gauge length, and whether the strain is an extensometer's.");
        }
    }

    /// <param name="name">The record's file.</param>
    /// <param name="raw">Its readings in their order, with the strain as a ratio and the stress in MPa.</param>
    /// <param name="steel">Its nominal yield stress and modulus.</param>
    /// <param name="isTrue">Whether the readings are logarithmic strains and true stresses.</param>
    /// <param name="isPlastic">Whether the strains leave out the elastic part.</param>
    /// <exception cref="ModelException">The record shows no yielding.</exception>
    public static Coupon Of(string name, CurvePoint[] raw, Steel steel, bool isTrue = false, bool isPlastic = false)
    {
        var fit = new CouponFit(raw, steel, isPlastic);
        List<Bin> bins = fit.Bins(fit.Envelope());
        double reached = bins.Select(bin => bin.Plastic).DefaultIfEmpty().Max();
        if (reached < TensileTest.ProofStrain)
        {
            throw new ModelException("", Invariant($"ends at a plastic strain of {100 * Math.Max(reached, 0):0.###} %, ")
                + "before the 0.2 % proof stress. Give the whole test, and check which column is the strain.");
        }

        int strongest = bins.IndexOf(bins.Where(bin => bin.Plastic >= Math.Min(PastUpperYield, reached)).Reverse()
            .MaxBy(bin => bin.Stress)!);
        CurvePoint[] curve = fit.Simplified(fit.Hardening(bins[..(strongest + 1)]));
        CurvePoint[] flow = isTrue ? curve
            : TensileTest.Flow(curve.Select(point => point with { Strain = point.Strain + point.Stress / steel.E }), steel.E);
        return new(name, raw, isTrue, TensileTest.WithoutHollows(flow, steel.E))
        {
            ProofStress = StressAt(curve, TensileTest.ProofStrain),
            Modulus = fit._line is null ? null : fit._modulus,
            Slack = fit._slack,
            Necks = strongest < bins.Count - 1,
            IsPlastic = isPlastic,
            Doubts = [.. fit._doubts.Select(doubt => $"The coupon {name} {doubt}")],
        };
    }

    private static double StressAt(CurvePoint[] curve, double strain) =>
        Array.FindIndex(curve, point => point.Strain >= strain) is > 0 and int next
            ? Between(curve[next - 1], curve[next], strain)
            : curve[^1].Stress;

    private static double Between(CurvePoint from, CurvePoint to, double strain) =>
        double.Lerp(from.Stress, to.Stress, (strain - from.Strain) / (to.Strain - from.Strain));

    private static double Turned(FittedLine line, Steel steel) => (line.Slope - 1 / steel.E) * steel.Fy / 3;

    /// <summary>An extensometer that is taken off freezes or falls back, while the stress goes on.</summary>
    private CurvePoint[] UntilStalled(CurvePoint[] record)
    {
        // An unloading below this share of the highest stress so far has a modulus of its own.
        const double Loaded = 0.8;
        double Plastic(int k) => record[k].Strain - _slack - record[k].Stress / _modulus;
        int furthest = 0;
        int strongest = 0;
        int furthestBefore = 0;
        for (int k = 1; k < record.Length; k++)
        {
            bool isLoaded = record[k].Stress > Loaded * record[strongest].Stress;
            bool hasYielded = Plastic(furthest) > TensileTest.ProofStrain;
            furthest = isLoaded && (Plastic(k) > Plastic(furthest) || !hasYielded) ? k : furthest;
            if (record[k].Stress > record[strongest].Stress)
            {
                strongest = k;
                furthestBefore = furthest;
            }
        }

        double highest = record[strongest].Stress;
        double allowed = Stalled * highest / _modulus + SetBack * (_strainNoise + _stressNoise / _modulus);
        if (Plastic(furthestBefore) - Plastic(strongest) <= allowed)
        {
            return record;
        }

        CurvePoint last = record[furthestBefore];
        _doubts.Add(Invariant($"loses its strain at {100 * (last.Strain - _slack):0.##} % and {last.Stress:0} MPa, while the ")
            + Invariant($"stress goes on to {highest:0}. The curve is level from there, which understates the hardening. ")
            + "Continue the strain from the crosshead, or give the hardening in another way.");
        return record[..(furthestBefore + 1)];
    }

    /// <summary>The readings without the loops of unloading and reloading, in which the strain lies below its highest.</summary>
    private List<CurvePoint> Envelope()
    {
        List<CurvePoint> kept = [];
        double furthest = double.NegativeInfinity;
        foreach (var (strain, stress) in _record)
        {
            if (strain > furthest - SetBack * _strainNoise || (strain == furthest && stress < kept[^1].Stress))
            {
                kept.Add(new(strain - _slack, stress));
            }

            furthest = Math.Max(furthest, strain);
        }

        return kept;
    }

    private List<Bin> Bins(List<CurvePoint> envelope)
    {
        List<Bin> bins = [];
        for (int first = 0, end; first < envelope.Count; first = end)
        {
            var (strain, stress) = envelope[first];
            double width = BinWidth * Math.Abs(strain);
            double needed = Math.Pow(_stressNoise / (Calm * Math.Max(stress, 1)), 2);
            bool Fits(int next) => envelope[next].Strain - strain < (next - first < needed ? WidestBin : 1) * width;
            for (end = first + 1; end < envelope.Count && Fits(end);)
            {
                end++;
            }

            List<CurvePoint> own = envelope[first..end];
            double mean = own.Average(point => point.Stress);
            bins.Add(new(own.Average(point => point.Strain) - mean / _modulus, mean, own.Count));
        }

        return bins;
    }

    /// <summary>The bins from the last elastic one on, with a plastic strain that rises and a stress that never falls.</summary>
    private List<Bin> Hardening(List<Bin> bins)
    {
        double noise = _line?.Scatter ?? 0;
        int proof = bins.FindIndex(bin => bin.Plastic >= TensileTest.ProofStrain);
        int elastic = bins.FindLastIndex(
            proof < 0 ? bins.Count - 1 : proof,
            bin => bin.Plastic <= Math.Max(LeastPlastic, Significant * noise / Math.Sqrt(bin.Count)));
        List<Bin> yielded = bins[(elastic + 1)..];
        double[] strains = Readings.Rising([.. yielded.Select(bin => bin.Plastic)], [.. yielded.Select(bin => 1.0 * bin.Count)]);
        List<Bin> distinct =
        [
            .. yielded.Zip(strains).GroupBy(pair => pair.Second, pair => pair.First)
                .Select(same => new Bin(same.Key, same.Average(bin => bin.Stress), same.Sum(bin => bin.Count))),
        ];

        // Weighted by their stretch of strain, the few readings of an upper yield point hardly lift the plateau.
        double[] stretches = [.. distinct.Select((bin, k) => bin.Plastic - (k == 0 ? 0 : distinct[k - 1].Plastic))];
        double[] stresses = Readings.Rising([.. distinct.Select(bin => bin.Stress)], stretches);

        // Without an elastic line, the last elastic reading may be the origin, which says nothing of first yield.
        bool knowsYield = elastic >= 0 && (_line is not null || bins[elastic].Stress > stresses[0] / 2);
        double first = knowsYield ? Math.Min(bins[elastic].Stress, stresses[0]) : stresses[0];
        if (!knowsYield && distinct[0].Plastic > PastKnee)
        {
            _doubts.Add(Invariant($"has no reading below {first:0} MPa, where the plastic strain is already ")
                + Invariant($"{100 * distinct[0].Plastic:0.##} %. It is taken as elastic up to there, which overstates a ")
                + "rounded steel. Add readings from the elastic line through the knee.");
        }

        return [new(0, first, 1), .. distinct.Select((bin, k) => bin with { Stress = stresses[k] })];
    }

    /// <summary>Douglas and Peucker's choice of the points that the curve needs.</summary>
    private CurvePoint[] Simplified(List<Bin> bins)
    {
        IEnumerable<CurvePoint> After(int from, int to)
        {
            double Miss(int k) => Math.Abs(bins[k].Stress - Between(bins[from].Point, bins[to].Point, bins[k].Plastic))
                / Math.Max(Accuracy * bins[k].Stress, 2 * _stressNoise / Math.Sqrt(bins[k].Count));
            int worst = Enumerable.Range(from + 1, to - from - 1).DefaultIfEmpty(to).MaxBy(Miss);
            return Miss(worst) > 1 ? After(from, worst).Concat(After(worst, to)) : [bins[to].Point];
        }

        return [bins[0].Point, .. After(0, bins.Count - 1)];
    }

    /// <summary>The mean of some readings that follow one another.</summary>
    private sealed record Bin(double Plastic, double Stress, int Count)
    {
        public CurvePoint Point => new(Plastic, Stress);
    }
}
