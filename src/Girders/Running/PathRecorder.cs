using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>Turns each state of equilibrium into a point of the curve, and keeps its fields.</summary>
internal sealed class PathRecorder(Idealisation idealisation, EquationSystem system, IProgress<CurveStep>? progress)
{
    // Beyond this many frames, every other one is dropped.
    private const int MostFrames = 64;
    private readonly List<FieldFrame> frames = [];
    private int stride = 1;
    private double origin;

    public List<CurveStep> Curve { get; } = [];

    public int PeakStep { get; private set; }

    public Balance Balance { get; private set; } = Balance.Zero;

    /// <summary>The work of the main loads on a motion, per kN of load, over the displacement that it stands for.</summary>
    public double WorkPerMillimetre => 1000 * idealisation.Share;

    /// <summary>Records the system's committed state.</summary>
    public void Add(Stage stage, PathPoint point, double loadKn)
    {
        double[] loads = system.NewVector();
        Array.ForEach(idealisation.MainLoads, load => load.AddForce(system.Rest, 1, loads));
        double moved = 0, opposing = 0;
        for (int node = 0; node < system.Model.Nodes.Count; node++)
        {
            Vector3D force = Vector3D.At(loads, Freedom.Of(node, 0));
            moved += force.Dot(system.Committed.Translation(node)) / WorkPerMillimetre;
            opposing += Math.Min(0, force.Dot(idealisation.Direction));
        }

        double deflection = 0;
        foreach (int node in idealisation.Panel)
        {
            deflection = Math.Max(deflection, Math.Abs(system.Committed.Translation(node).Z));
        }

        origin = Curve.Count == 0 ? moved : origin;
        Balance balance = FieldRecorder.Balance(system, stage, point);
        double supported = Vector3D.At(balance.Reactions, 0).Dot(idealisation.Direction);
        var step = new CurveStep
        {
            Step = Curve.Count,
            LoadKn = loadKn,
            DisplacementMm = moved - origin,
            WebDeflectionMm = deflection,
            ReactionKn = (0 - supported - opposing * loadKn) / WorkPerMillimetre,
            PlasticStrain = point.PlasticStrain,
            MembraneStrain = point.MembraneStrain,
            Iterations = point.Iterations,
            NegativePivots = point.NegativePivots,
        };
        Curve.Add(step);
        if (loadKn >= Curve[PeakStep].LoadKn)
        {
            (PeakStep, Balance) = (step.Step, balance);
        }

        stride *= frames.Count > MostFrames ? 2 : 1;
        frames.RemoveAll(frame => frame.Step % stride != 0 && frame.Step != PeakStep);
        frames.Add(FieldRecorder.Frame(system, step.Step));
        idealisation.ReadStep?.Invoke(frames[^1]);
        progress?.Report(step);
    }

    /// <summary>Adds the curve and the fields to a result.</summary>
    public CollapseResult Complete(CollapseResult result)
    {
        var whole = new WholeMesh(system.Model, idealisation.Mirror);
        return result with
        {
            Curve = Curve,
            PeakStep = PeakStep,
            Balance = Balance,
            Mesh = whole.Mesh,
            Frames = frames.ConvertAll(whole.Frame),
            Profiles = frames.ConvertAll(Profile),
        };
    }

    private WebProfile Profile(FieldFrame frame) => new(
        frame.Step,
        Curve[frame.Step].LoadKn,
        Array.ConvertAll(idealisation.Profile, node => system.Model.Nodes[node].Y),
        Array.ConvertAll(idealisation.Profile, node => system.Model.Nodes[node].Z + frame.Displacements[3 * node + 2]));
}
