using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>The probes that every kind has, and its path in the terms of a <see cref="CollapseResult"/>.</summary>
internal sealed class Curve
{
    private const string Deflection = "deflection", Reaction = "reaction";

    private readonly Preset _preset;
    private readonly IProgress<CurveStep>? _progress;
    private readonly double _opposingForce;
    private readonly IReadOnlyList<GaugeChannel> _channels;

    public Curve(Preset preset, IProgress<CurveStep>? progress)
    {
        _preset = preset;
        _progress = progress;
        _opposingForce = preset.OpposingForce;
        _channels = preset.Channels();
        Record = new Recorder
        {
            Probes =
            [
                Probe.Largest(Deflection, preset.Panel, Axis.Z),
                new(Reaction, response => 0 - response.Resultants.ReactionForce.Dot(preset.Direction)),
                .. _channels.Select(channel => channel.Probe),
            ],
            Fields = preset is ShellPreset ? [.. Field.Usual, .. Field.Bending] : Field.Usual,
            Observer = Observe,
        };
    }

    public Recorder Record { get; }

    public List<CurveStep> Steps { get; } = [];

    public static RunStatus StatusOf(Verdict verdict) => verdict.Outcome switch
    {
        Outcome.Peak => RunStatus.Peak,
        Outcome.Completed => RunStatus.Completed,
        _ => RunStatus.Stopped,
    };

    /// <summary>The lateral position of a line of nodes in each frame.</summary>
    public static WebProfile[] Profiles(Recorder record, IReadOnlyList<Node> line)
    {
        WebProfile Profile(Frame frame)
        {
            double load = record.States[frame.Step].Load;
            var profile = new WebProfile(frame.Step, load, new double[line.Count], new double[line.Count]);
            for (int k = 0; k < line.Count; k++)
            {
                int at = 3 * line[k].Index;
                profile.HeightMm[k] = record.Mesh.Coordinates[at + (int)Axis.Y];
                profile.LateralMm[k] = record.Mesh.Coordinates[at + (int)Axis.Z] + frame.Displacement(line[k]).Z;
            }

            return profile;
        }

        return line.Count == 0 ? [] : [.. record.Frames.Select(Profile)];
    }

    /// <summary>Adds the path and its verdict to a result, and has the preset interpret it.</summary>
    public CollapseResult Conclude(Collapse collapse, CollapseResult result)
    {
        Verdict verdict = collapse.Verdict;
        string detours = verdict.Detours(_preset.Wording);
        result = AddTo(result) with
        {
            Status = StatusOf(verdict),
            Reason = verdict.Reason(_preset.Wording),
            PeakLoadFactor = verdict.Load,
            Assumptions = detours == "" ? result.Assumptions : [.. result.Assumptions, new("Snaps and branches", detours)],
            Warnings = [.. result.Warnings, .. verdict.Warnings(_preset.Wording)],
            Iterations = collapse.Iterations,
        };
        return _preset.Interpret(SecondRise.AddTo(result, _preset, collapse.Backbone), Record);
    }

    /// <summary>Adds the curve and the fields to a result.</summary>
    public CollapseResult AddTo(CollapseResult result) => result with
    {
        KnPerFactor = _preset.KnPerFactor,
        ByFactor = _preset.ByFactor,
        Curve = Steps,
        Gauges = _channels.Count == 0 ? [] : GaugeChannel.Readings(_channels, Record.States),
        PeakStep = Record.Highest.Index,
        Resultants = Record.AtHighest,
        Mesh = Record.Mesh,
        Frames = Record.Frames,
        Profiles = Profiles(Record, _preset.Profile),
    };

    private void Observe(State state, Response response)
    {
        const double NewtonsPerKn = 1000;
        Steps.Add(new CurveStep
        {
            Step = state.Index,
            LoadFactor = state.Load,
            LoadKn = state.Load * _preset.KnPerFactor,
            DisplacementMm = state.Displacement - Record.States[0].Displacement,
            WebDeflectionMm = state[Deflection],
            ReactionKn = (state[Reaction] + _opposingForce * state.Load) / (NewtonsPerKn * _preset.Share),
            PlasticStrain = state.PlasticStrain,
            MembraneStrain = state.MembraneStrain,
            Iterations = state.Iterations,
            NegativePivots = state.NegativePivots,
        });
        _preset.Observe(state, response);
        _progress?.Report(Steps[^1]);
    }
}
