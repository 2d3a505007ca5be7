using System.Numerics;
using System.Runtime.CompilerServices;

namespace FemPlate.Analytical;

/// <summary>
/// The states that a beam can have on supports whose levels lie within ranges, and the simplex method over them. Each support has
/// three quantities that cannot be negative: the beam's height over its lowest level, the depth below its highest, and its
/// reaction. The depth may be negative while the reaction is zero, since the beam has then lifted off.
/// </summary>
internal sealed class LevelSpace
{
    private const int Height = 0, Depth = 1, Reaction = 2, PerSupport = 3;

    // A gain below this share of the first steepest is of a support too far away to count. A rate below that is rounding.
    private const double Slight = 1e-3, Rounding = 1e-9;

    // For each support. Only a cycle among steps of no length could take more.
    private const int MostSteps = 6;

    private readonly int _count;

    // Each quantity as a sum: of rates times the quantities that are held at zero, and in the last place its value.
    private readonly double[] _rows;
    private readonly int[] _held;

    /// <param name="lowest">The state if each support holds the beam, up or down, at its lowest level.</param>
    /// <param name="raised">The same for each support, with that one a millimetre higher.</param>
    /// <param name="ranges">From the lowest level of each to its highest.</param>
    public LevelSpace(BeamState lowest, BeamState[] raised, double[] ranges)
    {
        _count = ranges.Length;
        _rows = new double[PerSupport * _count * (_count + 1)];
        _held = new int[_count];

        // Reactions are measured by the mean stiffness, which makes them lengths too.
        double stiffness = raised.Select((state, i) => state.Reaction(i) - lowest.Reaction(i)).Average();
        double unit = Math.Max(stiffness, Rounding * Math.Abs(lowest.Reaction(0)) + Rounding);
        for (int i = 0; i < _count; i++)
        {
            _held[i] = PerSupport * i + Height;
            Row(PerSupport * i + Height)[i] = 1;
            Row(PerSupport * i + Depth)[i] = -1;
            Row(PerSupport * i + Depth)[_count] = ranges[i];
            Span<double> reaction = Row(PerSupport * i + Reaction);
            reaction[_count] = lowest.Reaction(i) / unit;
            for (int j = 0; j < _count; j++)
            {
                reaction[j] = (raised[j].Reaction(i) - lowest.Reaction(i)) / unit;
            }
        }
    }

    private LevelSpace(LevelSpace other)
    {
        _count = other._count;
        _rows = [.. other._rows];
        _held = [.. other._held];
    }

    /// <summary>Of the beam at a support, over its lowest level.</summary>
    public double HeightOver(int support) => Row(PerSupport * support + Height)[_count];

    /// <summary>Whether a support's reaction is held at zero.</summary>
    public bool IsLifted(int support) => _held.AsSpan().Contains(PerSupport * support + Reaction);

    /// <summary>A weighted sum of the reactions, in its own unit.</summary>
    public double Sum(ReadOnlySpan<double> weights)
    {
        double sum = 0;
        for (int i = 0; i < _count; i++)
        {
            sum += weights[i] * Row(PerSupport * i + Reaction)[_count];
        }

        return sum;
    }

    /// <summary>From the first space, that of a state whose supports are each at one end of their range.</summary>
    public LevelSpace At(BeamState state, Func<int, bool> isHigh)
    {
        var space = new LevelSpace(this);
        for (int i = 0; i < _count; i++)
        {
            space.Hold(i, PerSupport * i + (!state.Bears[i] ? Reaction : isHigh(i) ? Depth : Height));
        }

        return space;
    }

    /// <summary>Climbs to where a weighted sum of the reactions is largest. Returns itself if it is there already.</summary>
    /// <param name="weights">One for each support.</param>
    /// <param name="lifted">A support that is not to bear again.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LevelSpace Worst(ReadOnlySpan<double> weights, int lifted = -1)
    {
        Span<double> gains = stackalloc double[_count + 1];
        for (int i = 0; i < _count; i++)
        {
            Add(gains, weights[i], Row(PerSupport * i + Reaction));
        }

        return Climb(gains, lifted, enough: double.PositiveInfinity);
    }

    /// <summary>Brings the beam down to a support that it is clear of, if it can be.</summary>
    public LevelSpace Landing(int support, int lifted = -1) =>
        Row(PerSupport * support + Depth) is var depth && depth[_count] < 0 ? Climb(depth.ToArray(), lifted, enough: 0) : this;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private LevelSpace Climb(Span<double> gains, int lifted, double enough)
    {
        double least = 0;
        foreach (double gain in gains[.._count])
        {
            least = Math.Max(least, Slight * Math.Abs(gain));
        }

        LevelSpace space = this;
        for (int step = 0; step < MostSteps * _count && gains[_count] < enough; step++)
        {
            int column = space.Steepest(gains, least, lifted);
            int quantity = column < 0 ? -1 : space.Blocking(column, Math.Sign(gains[column]));
            if (quantity < 0)
            {
                break;
            }

            space = space == this ? new(this) : space;
            Substitute(gains, column, space.Row(quantity));
            space.Hold(column, quantity);
        }

        return space;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Span<double> sum, double factor, ReadOnlySpan<double> row)
    {
        int k = 0;
        for (; k + Vector<double>.Count <= sum.Length; k += Vector<double>.Count)
        {
            (new Vector<double>(sum[k..]) + factor * new Vector<double>(row[k..])).CopyTo(sum[k..]);
        }

        for (; k < sum.Length; k++)
        {
            sum[k] += factor * row[k];
        }
    }

    /// <summary>Rewrites a sum for another quantity in one column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Substitute(Span<double> sum, int column, ReadOnlySpan<double> quantity)
    {
        if (sum[column] != 0)
        {
            double factor = sum[column] / quantity[column];
            Add(sum, -factor, quantity);
            sum[column] = factor;
        }
    }

    private Span<double> Row(int quantity) => _rows.AsSpan(quantity * (_count + 1), _count + 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Hold(int column, int quantity)
    {
        Span<double> own = stackalloc double[_count + 1];
        Row(quantity).CopyTo(own);
        for (int other = 0; other < PerSupport * _count && _held[column] != quantity; other++)
        {
            Substitute(Row(other), column, own);
        }

        _held[column] = quantity;
    }

    /// <summary>The held quantity whose release gains most; -1 if none gains.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Steepest(ReadOnlySpan<double> gains, double least, int lifted)
    {
        int best = -1;
        for (int column = 0; column < _count; column++)
        {
            var (support, kind) = Math.DivRem(_held[column], PerSupport);
            if (Math.Abs(gains[column]) > least && (gains[column] > 0
                ? kind != Reaction || (support != lifted && Row(PerSupport * support + Depth)[_count] > -Rounding)
                : kind == Depth && IsLifted(support)))
            {
                best = column;
                least = Math.Abs(gains[column]);
            }
        }

        return best;
    }

    /// <summary>The quantity that first falls to zero as a held one is moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Blocking(int column, int sense)
    {
        int first = -1;
        double shortest = double.PositiveInfinity;
        for (int quantity = 0; quantity < PerSupport * _count; quantity++)
        {
            Span<double> row = Row(quantity);
            double fall = -sense * row[column];
            var (support, kind) = Math.DivRem(quantity, PerSupport);
            if (fall > Rounding && Math.Max(0, row[_count]) < shortest * fall
                && (kind != Depth || _held[column] == PerSupport * support + Reaction || !IsLifted(support)))
            {
                first = quantity;
                shortest = Math.Max(0, row[_count]) / fall;
            }
        }

        return first;
    }
}
