using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>Why a series of passes came to rest.</summary>
internal enum PassEnd
{
    Done,
    Yielded,
    StrainLimit,
    NoConvergence,
    TooManySteps,
    Cancelled,
}

/// <summary>
/// A series of passes from the panel's resting state. It can be suspended between any two steps: its place is the number of
/// passes done and the index of the next stop, and <see cref="State"/> holds the rest.
/// </summary>
internal sealed class PassRun
{
    // Equilibrium, in parts of the work that the force does on the web. Residual deflections are small, so they need more.
    private const double Tolerance = 2e-6, RestingTolerance = 1e-10;
    private readonly LaunchPanel _panel;
    private readonly IReadOnlyList<ShoePass> _plan;
    private readonly Pace _pace;
    private readonly double[] _firstShape;
    private double[] _lastShape;
    private double _lastYielding;
    private int _nextStop;

    public PassRun(LaunchPanel panel, IReadOnlyList<ShoePass> plan, IProgress<CurveStep>? progress)
    {
        _panel = panel;
        _plan = plan;
        State = panel.Resting!;
        Curve = new Curve(panel.Model, progress);
        panel.Travel.Restore(State);
        _pace = new(panel);
        _firstShape = _lastShape = panel.Web.Shape();
        _lastYielding = panel.Web.Yielding;
        InitialProfile = panel.Web.Profile();
        Yielded = panel.Web.MembraneStrain > 0;
        Record(0);
    }

    public Curve Curve { get; }

    public ShoeBookmark State { get; private set; }

    public List<PassResult> Passes { get; } = [];

    public List<(int Pass, double PositionMm)> Travel { get; } = [];

    public double[] InitialProfile { get; }

    /// <summary>Whether the web's mid-surface has yielded.</summary>
    public bool Yielded { get; private set; }

    /// <summary>Whether a step has passed through an unstable state.</summary>
    public bool Snapped { get; private set; }

    /// <summary>The passes that were not analysed, because they repeat one that changed nothing.</summary>
    public int Repeated { get; private set; }

    /// <summary>Goes on until so many passes are done or, if asked, until the web's mid-surface yields.</summary>
    public PassEnd Continue(int passes, bool untilYield, CancellationToken cancellation)
    {
        _panel.Travel.Restore(State);
        PassEnd end = PassEnd.Done;
        while (Passes.Count < passes && (end = Pass(_plan[Passes.Count], untilYield, cancellation)) == PassEnd.Done)
        {
            Close(_plan[Passes.Count]);
        }

        State = _panel.Travel.Save();
        return end;
    }

    private PassEnd Pass(ShoePass pass, bool untilYield, CancellationToken cancellation)
    {
        ShoeTravel stepper = _panel.Travel;
        List<ShoePlace> stops = Itinerary.Of(_panel.Model, pass, _panel.RestingMoment);
        while (_nextStop < stops.Count)
        {
            if (Travel.Count > _panel.Model.Options.MaxSteps)
            {
                return PassEnd.TooManySteps;
            }

            int snaps = stepper.Snaps;
            double tolerance = (_nextStop == stops.Count - 1 ? RestingTolerance : Tolerance) * _panel.Work(pass.ForceKn);
            bool reached = _pace.MoveTo(stops[_nextStop], tolerance, cancellation);
            Yielded = _panel.Web.MembraneStrain > 0;
            Snapped |= stepper.Snaps > snaps;
            if (!reached)
            {
                return cancellation.IsCancellationRequested ? PassEnd.Cancelled
                    : untilYield && Yielded ? PassEnd.Yielded
                    : PassEnd.NoConvergence;
            }

            _nextStop++;
            Record(Passes.Count + 1);
            if (untilYield ? Yielded : Curve.Steps[^1].MembraneStrain > _panel.Model.Options.StrainLimit)
            {
                return untilYield ? PassEnd.Yielded : PassEnd.StrainLimit;
            }
        }

        return PassEnd.Done;
    }

    private void Close(ShoePass pass)
    {
        WebGauge web = _panel.Web;
        double[] shape = web.Shape();
        var result = new PassResult
        {
            ForceKn = pass.ForceKn,
            MomentKnm = pass.MomentKnm,
            ResidualDeflectionMm = WebGauge.Distance(shape, _firstShape),
            GrowthMm = WebGauge.Distance(shape, _lastShape),
            BuckleMm = shape.Max(Math.Abs),
            PlasticMembraneStrain = web.MembraneStrain,
            PlasticSurfaceStrain = web.SurfaceStrain,
            ProfileMm = web.Profile(),
        };
        Passes.Add(result);
        bool unchanged = web.Yielding - _lastYielding < 1e-12 && result.GrowthMm < 1e-5 * _panel.Model.Girder.Web.Thickness;
        for (; unchanged && Passes.Count < _plan.Count && _plan[Passes.Count] == pass; Repeated++)
        {
            Passes.Add(result with { GrowthMm = 0 });
        }

        _lastShape = shape;
        _lastYielding = web.Yielding;
        _nextStop = 0;
    }

    private void Record(int pass)
    {
        State state = _panel.Travel.Observe();
        Travel.Add((pass, _panel.Travel.Place.Position));
        Curve.Record.Add(state with { Load = state.Load / 1000 }, _panel.Simulation.Now);
    }
}
