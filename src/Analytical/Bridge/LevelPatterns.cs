namespace FemPlate.Analytical;

/// <summary>A setting of the supports with its state, and the indices of the supports between which it is worst.</summary>
internal readonly record struct Setting(Mishap Mishap, BeamState State, int First, int Last);

/// <summary>
/// The settings of the supports that are worst for each reaction, shear force and moment. A raised support of a continuous beam
/// draws force from its neighbours, and gives some to theirs, so the search starts with the supports high and low in turn. Where
/// the girder can lift off, the worst often has a support that just lets go.
/// </summary>
internal sealed class LevelPatterns
{
    // The parts of a span at which its sagging moment is made largest. Between them the worst setting is that of one of them.
    private static readonly double[] InSpan = [0, 0.3, 0.5, 0.7];

    private readonly Stance _stance;
    private readonly double _temperature;
    private readonly (double Lowest, double Range)[] _offsets;
    private readonly List<Setting> _settings = [];
    private readonly LevelSpace[] _starts = new LevelSpace[2];
    private readonly double[] _weights;

    // For each support, where it carries least.
    private LevelSpace[] _lightest = [];

    private LevelPatterns(Stance stance, double temperature, SupportLevel[] levels)
    {
        _stance = stance;
        _temperature = temperature;
        _offsets =
            Array.ConvertAll(levels, level => (-level.Tolerance - level.Settlement, 2 * level.Tolerance + level.Settlement));
        _weights = new double[levels.Length];
    }

    private int Count => _weights.Length;

    public static List<Setting> Of(LaunchLayout layout, Stance stance, double temperature)
    {
        SupportLevel[] levels = Array.ConvertAll(stance.Numbers, number => layout.LevelOf(number!.Value));
        return Array.TrueForAll(levels, level => level is { Settlement: 0, Tolerance: 0 })
            ? []
            : new LevelPatterns(stance, temperature, levels).All();
    }

    private List<Setting> All()
    {
        BeamState Held(int raised) => _stance.Held(MishapOf(i => i == raised ? 1 : 0));
        var space = new LevelSpace(
            Held(-1), [.. Enumerable.Range(0, Count).Select(Held)], Array.ConvertAll(_offsets, each => each.Range));
        for (int parity = 0; parity < 2; parity++)
        {
            bool IsHigh(int support) => support % 2 == parity;
            Mishap mishap = MishapOf(i => IsHigh(i) ? _offsets[i].Range : 0);
            _settings.Add(new(mishap, _stance.Rest(mishap), -1, Count));
            _starts[parity] = space.At(_settings[^1].State, IsHigh);
        }

        _lightest = [.. Enumerable.Range(0, Count).Select(own => Seek(1 - own % 2, i => i == own ? -1 : 0, own, own))];
        double[] stations = _stance.Stations;
        for (int own = 0; own < Count; own++)
        {
            int high = own % 2;
            int low = 1 - high;
            Seek(high, i => i == own ? 1 : 0, own - 1, own + 1, branches: true);
            Seek(high, i => -Math.Max(0, stations[own] - stations[i]), own - 1, own + 1, branches: true);
            Seek(high, i => i < own ? -1 : 0, own - 1, own + 1);
            Seek(high, i => i <= own ? 1 : 0, own - 1, own + 1);
            if (!_lightest[own].IsLifted(own))
            {
                Seek(low, i => i == own ? -1 : 0, own - 1, own + 1, branches: true);
            }

            foreach (double part in own + 1 < Count ? InSpan : [])
            {
                double x = double.Lerp(stations[own], stations[own + 1], part);
                Seek(part > 0.5 ? high : low, i => Math.Max(0, x - stations[i]), part == 0 ? own - 1 : own, own + 1);
                if (part == 0.5)
                {
                    Seek(high, i => -Math.Max(0, x - stations[i]), own, own + 1);
                }
            }
        }

        return _settings;
    }

    /// <summary>Adds the setting that makes a weighted sum of the reactions largest, unless it has been looked at.</summary>
    private LevelSpace Seek(int start, Func<int, double> weight, int first, int last, bool branches = false)
    {
        // In mm: settings that are closer than this are one.
        const double Same = 0.01, Rounding = 1e-6;
        for (int i = 0; i < Count; i++)
        {
            _weights[i] = weight(i);
        }

        LevelSpace worst = (branches ? _starts[start].Landing(first + 1) : _starts[start]).Worst(_weights);
        for (int i = Math.Max(0, first - 1); branches && i <= Math.Min(Count - 1, last + 1); i++)
        {
            // A girder that is clear of a support has states which no climb from a state with that support reaches.
            int own = first + 1;
            LevelSpace other = i == own ? worst
                : worst.IsLifted(i) ? worst.Landing(i).Landing(own).Worst(_weights)
                : _lightest[i].IsLifted(i) ? _lightest[i].Landing(own, lifted: i).Worst(_weights, lifted: i)
                : worst;
            worst = other != worst && other.Sum(_weights) > worst.Sum(_weights) + Rounding ? other : worst;
        }

        if (worst == _starts[start])
        {
            return worst;
        }

        Mishap mishap = MishapOf(i => Math.Clamp(worst.HeightOver(i), 0, _offsets[i].Range));
        Setting before = _settings[^1];
        bool isKnown = before.First <= first && before.Last >= last;
        for (int i = 0; i < Count && isKnown; i++)
        {
            isKnown = Math.Abs(before.Mishap.Offsets[i].Mm - mishap.Offsets[i].Mm) < Same;
        }

        if (!isKnown)
        {
            _settings.Add(new(mishap, _stance.Rest(mishap, _settings[start].State), first, last));
        }

        return worst;
    }

    private Mishap MishapOf(Func<int, double> overLowest)
    {
        var offsets = new (int, double)[Count];
        for (int i = 0; i < Count; i++)
        {
            offsets[i] = (_stance.Numbers[i]!.Value, _offsets[i].Lowest + overLowest(i));
        }

        return new(offsets, _temperature);
    }
}
