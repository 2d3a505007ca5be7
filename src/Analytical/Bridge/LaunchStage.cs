namespace FemPlate.Analytical;

/// <summary>What one support carries at one position of a launch.</summary>
/// <param name="Support">0 is the abutment, 1 the first pier; the supports of the yard are negative.</param>
/// <param name="PositionMm">How far the girder's front has passed the abutment.</param>
/// <param name="StationMm">The point of the girder over the support, from the front; negative on the nose.</param>
/// <param name="ReactionKn">The reaction.</param>
/// <param name="MomentKnm">The moment there, positive when hogging: it then compresses the flange on the shoe.</param>
internal sealed record SupportAction(int Support, double PositionMm, double StationMm, double ReactionKn, double MomentKnm);

/// <summary>The worst that one support does to one part of a panel at one position.</summary>
/// <param name="Part">The index of the part.</param>
/// <param name="Ratio">The use of the check.</param>
/// <param name="Actions">What acts.</param>
/// <param name="Occasion">Where and when.</param>
internal sealed record ShoeUse(int Part, double Ratio, Actions Actions, Occasion Occasion);

/// <summary>One support at one position: as planned for the mean web, and at its extremes for the most loaded one.</summary>
internal sealed class SupportRange(SupportAction planned)
{
    public SupportAction Planned => planned;

    public double LeastKn { get; set; } = planned.ReactionKn;

    public double MostKn { get; set; } = planned.ReactionKn;

    public double MostKnm { get; set; } = planned.MomentKnm;

    /// <summary>The largest use of any check over it.</summary>
    public double Utilisation { get; set; }

    /// <summary>For the part before its station and the one behind it, which differ only at the end of one.</summary>
    public ShoeUse?[] Service { get; } = new ShoeUse?[2];

    public ShoeUse?[] Ultimate { get; } = new ShoeUse?[2];
}

/// <summary>All checks of a launched girder at one position, over every setting of the supports and every temperature.</summary>
internal sealed class LaunchStage
{
    // In N: a support with less has let go.
    private const double LeastForce = 1;

    private readonly LaunchLayout _layout;
    private readonly BracedBay[] _bays;
    private readonly Stance _stance;

    /// <exception cref="ModelException">The girder tips over.</exception>
    public LaunchStage(LaunchLayout layout, BracedBay[] bays, double position)
    {
        _layout = layout;
        _bays = bays;
        PositionMm = position;
        _stance = new(layout, position);
        SpanUses = new float[layout.Parts.Length];
        BeamState planned = _stance.Rest(Mishap.None);
        Supports = [.. _stance.Stations.Select((station, i) => new SupportRange(new(
            _stance.Numbers[i]!.Value,
            position,
            station,
            Math.Max(0, planned.Reaction(i)) / 1e3,
            -planned.Moment(station) / 1e6)))];

        // Between a warm and a cold top, the planned state is no extreme.
        IReadOnlyList<double> given = layout.Bridge.TemperatureDifferences;
        foreach (double temperature in new[] { given.Append(0).Min(), given.Append(0).Max() }.Distinct())
        {
            var bare = new Mishap([], temperature);
            BeamState unset = temperature == 0 ? planned : _stance.Rest(bare, planned);
            Check(unset, bare, -1, Supports.Length);
            foreach (var (mishap, state, first, last) in LevelPatterns.Of(layout, _stance, temperature))
            {
                Check(state, mishap, first, last);
            }
        }
    }

    public double PositionMm { get; }

    public Tally Tally { get; } = new();

    /// <summary>Those under the girder or its nose, by rising station.</summary>
    public SupportRange[] Supports { get; }

    /// <summary>For each part of a panel, the largest use of a check that needs no shoe.</summary>
    public float[] SpanUses { get; }

    /// <summary>At the joint of the nose: the largest sagging moment, hogging moment and shear force, in Nmm and N.</summary>
    public (double Sagging, double Hogging, double Shear) Joint { get; private set; }

    /// <summary>Null once the girder has left the yard.</summary>
    public double? LargestInYardKn => Supports.Where(range => range.Planned.Support < 0).Max(range => (double?)range.MostKn);

    /// <summary>Null if the girder is not over that support.</summary>
    public SupportRange? Over(int support) => Array.Find(Supports, range => range.Planned.Support == support);

    /// <summary>Checks the girder from one support to another. An index beyond them stands for the girder's end.</summary>
    private void Check(BeamState state, Mishap mishap, int first, int last)
    {
        double StationOf(int i) => i < 0 ? -_layout.NoseLength : i < Supports.Length ? _stance.Stations[i] : _layout.Length;
        var occasion = new Occasion(PositionMm, 0, null, mishap);
        for (int i = first; i <= last; i++)
        {
            if (i >= 0 && i < Supports.Length)
            {
                CheckShoe(state, i, occasion with { StationMm = StationOf(i), Support = _stance.Numbers[i] });
            }

            if (i < last && StationOf(i + 1) > 0)
            {
                CheckSpan(state, i, new(StationOf(i), StationOf(i + 1)), occasion);
            }
        }

        var stretch = new Extent(StationOf(first), StationOf(last));
        foreach (BracedBay bay in _bays)
        {
            if (bay.Along.Overlaps(stretch))
            {
                NoteSpan(bay.Along, bay.Check(state, _layout.Bridge.WebShare, occasion, Tally));
            }
        }
    }

    private void CheckShoe(BeamState state, int index, in Occasion occasion)
    {
        Actions actions = _stance.Over(state, index);
        SupportRange range = Supports[index];
        double share = _layout.Bridge.WebShare;

        // What one web gains, another loses.
        range.LeastKn = Math.Min(range.LeastKn, actions.Force / 1e3 * (2 - share) / share);
        range.MostKn = Math.Max(range.MostKn, actions.Force / 1e3);
        range.MostKnm = Math.Max(range.MostKnm, actions.Hogging / 1e6);
        var (first, last) = _layout.PartsAt(occasion.StationMm);
        for (int part = first; part <= last && actions.Force > LeastForce; part++)
        {
            PanelPart panel = _layout.Parts[part];
            var (service, ultimate) = _layout.Sections[panel.Section].OverShoe(actions, panel.IsEnd, occasion, Tally);
            int side = Math.Min(1, part - first);
            range.Utilisation = Math.Max(range.Utilisation, Math.Max(service, ultimate));
            Keep(ref range.Service[side], part, service > 0 ? service : ultimate, actions, occasion);
            Keep(ref range.Ultimate[side], part, ultimate, actions, occasion);
        }

        static void Keep(ref ShoeUse? worst, int part, double ratio, in Actions actions, in Occasion occasion) =>
            worst = ratio > (worst?.Ratio ?? 0) ? new(part, ratio, actions, occasion) : worst;
    }

    /// <summary>
    /// Within a part the shear force is largest at an end, and the moment there or where the shear force is zero.
    /// </summary>
    private void CheckSpan(BeamState state, int support, Extent span, in Occasion occasion)
    {
        double share = _layout.Bridge.WebShare;
        Actions At(double x) => new(0, -share * state.Moment(x), share * state.Shear(x, support));
        if (span.From <= 0 && _layout.Bridge.Nose is { } nose)
        {
            CheckJoint(nose, At(0), occasion);
        }

        double crest = state.Crest(support);
        double from = Math.Max(0, span.From);
        Actions start = At(from);
        var (first, last) = (_layout.PartsAt(from).Last, _layout.PartsAt(span.To).First);
        for (int part = first; part <= last; part++)
        {
            var (_, _, along, section, isEnd) = _layout.Parts[part];
            double to = Math.Min(span.To, along.To);
            Actions end = At(to);
            double Use(in Actions actions, double x, int index, in Occasion when)
            {
                int? over = index >= 0 && index < Supports.Length && x == _stance.Stations[index] ? _stance.Numbers[index] : null;
                return _layout.Sections[section].AsBeam(actions, isEnd, when with { StationMm = x, Support = over }, Tally);
            }

            double use = Math.Max(Use(start, from, support, occasion), Use(end, to, support + 1, occasion));
            use = crest > from && crest < to ? Math.Max(use, Use(At(crest), crest, -1, occasion)) : use;
            SpanUses[part] = Math.Max(SpanUses[part], (float)use);
            (from, start) = (to, end);
        }
    }

    private void CheckJoint(Nose nose, in Actions actions, in Occasion occasion)
    {
        Joint = (
            Math.Max(Joint.Sagging, -actions.Hogging),
            Math.Max(Joint.Hogging, actions.Hogging),
            Math.Max(Joint.Shear, Math.Abs(actions.Shear)));
        double gamma = _layout.Launch.Factors.GammaG;
        var terms = new Terms(
            gamma * Math.Abs(actions.Hogging) / 1e6 / nose.JointMoment,
            null,
            gamma * Math.Abs(actions.Shear) / 1e3 / nose.JointShear);
        NoteSpan(
            new(0, 1),
            Tally.Note(LaunchCheck.NoseJoint, Math.Max(terms.Eta1 ?? 0, terms.Eta3 ?? 0), terms, actions, occasion, 0));
    }

    private void NoteSpan(Extent along, double use)
    {
        for (int part = _layout.PartsAt(along.From).Last, last = _layout.PartsAt(along.To).First; part <= last; part++)
        {
            SpanUses[part] = Math.Max(SpanUses[part], (float)use);
        }
    }
}
