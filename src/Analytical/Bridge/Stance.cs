using static System.FormattableString;

namespace FemPlate.Analytical;

/// <summary>A launched girder at one position. The nose's tip is jacked up to each support that it reaches.</summary>
internal sealed class Stance
{
    private readonly LaunchLayout _layout;
    private readonly double _position;
    private readonly SupportedBeam _beam;
    private readonly Dictionary<double, double[]> _levels = [];

    /// <param name="layout">The bridge.</param>
    /// <param name="position">How far the girder's front has passed the abutment.</param>
    /// <param name="watched">Further stations, whose heights are wanted.</param>
    public Stance(LaunchLayout layout, double position, IEnumerable<double>? watched = null)
    {
        const double Apart = 1e-3;
        _layout = layout;
        _position = position;
        (int Number, double Station)[] under = layout.Under(position);
        (int? Number, double Station)[] places = Array.ConvertAll(under, support => ((int?)support.Number, support.Station));
        if (watched is not null)
        {
            var others = watched.Where(station => under.All(support => Math.Abs(support.Station - station) > Apart));
            places = [.. places.Concat(others.Select(station => ((int?)null, station))).OrderBy(place => place.Item2)];
        }

        Numbers = Array.ConvertAll(places, place => place.Number);
        Stations = Array.ConvertAll(places, place => place.Station);
        _beam = new(layout.Beam, Stations);
    }

    /// <summary>Those of its supports, by rising station; null for a station that is only watched.</summary>
    public int?[] Numbers { get; }

    public double[] Stations { get; }

    /// <exception cref="ModelException">The girder tips over.</exception>
    public BeamState Rest(Mishap mishap, BeamState? similar = null) =>
        _beam.Rest(Levels(mishap), similar) ?? throw new ModelException("bridge", Invariant(
            $"the girder tips over {_position / 1000:0.#} m past the abutment. Lengthen the nose or bridge.length, ")
            + "or shorten bridge.yard_spacing; and check that the weights are in kN/m.");

    /// <summary>The state if every support could also pull.</summary>
    public BeamState Held(Mishap mishap) => _beam.Held(Levels(mishap));

    /// <summary>The height of the girder's underside at one of the stations.</summary>
    public double Height(BeamState state, int index, Mishap mishap) =>
        state.Heights[index] + _layout.Underside(Stations[index], mishap.Temperature);

    /// <summary>What the most loaded web carries over one of the supports.</summary>
    public Actions Over(BeamState state, int index)
    {
        double share = _layout.Bridge.WebShare;
        double station = Stations[index];
        double shear = (state.Shear(station, index - 1) + state.Shear(station, index)) / 2;
        return new(share * Math.Max(0, state.Reaction(index)), -share * state.Moment(station), share * shear);
    }

    private double[] Levels(Mishap mishap)
    {
        double[] levels = [.. Planned(mishap.Temperature)];
        for (int k = 0, i = 0; k < mishap.Offsets.Length; k++)
        {
            // Offsets mostly come in the order of the supports.
            var (support, mm) = mishap.Offsets[k];
            i = i < Numbers.Length && Numbers[i] == support ? i : Array.IndexOf(Numbers, support);
            if (i >= 0)
            {
                levels[i] += mm;
            }

            i++;
        }

        return levels;
    }

    private double[] Planned(double temperature)
    {
        if (!_levels.TryGetValue(temperature, out double[]? levels))
        {
            _levels[temperature] = levels = new double[Stations.Length];
            for (int i = 0; i < levels.Length; i++)
            {
                levels[i] = Numbers[i] is { } support
                    ? _layout.LevelOf(support).Level - _layout.Underside(Stations[i], temperature)
                    : SupportedBeam.Absent;
            }
        }

        return levels;
    }
}
