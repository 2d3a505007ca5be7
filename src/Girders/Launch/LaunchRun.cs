using FemPlate.Analytical;
using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>
/// A launch from the perfect model to its verdict: buckling, imperfection, moment, the passes, and what remains.
/// </summary>
internal sealed class LaunchRun(
    LaunchPreset model, Simulation simulation, IProgress<CurveStep>? progress, CancellationToken cancellation)
{
    // A buckle has settled once a pass adds less than this part of the web's depth: a hundredth of the usual imperfection.
    private const double Settled = 5e-5;
    private readonly List<string> _warnings = [];
    private readonly List<SearchTrial> _trials = [];
    private readonly LaunchGirder _launch = model.Launch;

    // Why the given passes ended.
    private PassEnd _end = PassEnd.NoConvergence;

    public CollapseResult Execute()
    {
        LaunchEnvelope? envelope = model.Envelope;
        AnalysisOptions options = model.Options;
        var (critical, modes) = Buckle();
        var imperfection = new InitialShape(model, options.Imperfections, modes);
        _warnings.AddRange(imperfection.Warnings);
        simulation.Distort(imperfection.Shape);
        if (_launch.Shoe.Eccentricity != 0 && !_launch.Girder.Load.FreeToTwist)
        {
            _warnings.Add(
                "The eccentric shoe is held level, so it still bears over the web if it reaches it. With load.twist = \"free\" "
                + "its force acts at shoe.eccentricity.");
        }

        if (options.Searches && !model.Symmetries.Any())
        {
            _warnings.Add("The panel is not symmetric about its web, so the other sign of the imperfection may be worse. "
                + "Run it also with imperfection.reversed = true.");
        }

        _warnings.AddRange(LaunchOptions.Idle(options, _launch, searches: envelope is null && _launch.Force is null));
        var panel = new LaunchPanel(model, simulation);
        IReadOnlyList<ShoePass>? plan =
            envelope?.PassesOf(model.OfBridge!).ToArray() ?? (_launch.Force is { } force ? Plan(force) : null);
        CollapseResult result = !panel.Prepare(cancellation) ? Unprepared() : plan is null ? Search(panel) : Given(panel, plan);
        _end = panel.Resting is null && cancellation.IsCancellationRequested ? PassEnd.Cancelled : _end;
        LaunchVerdict? verdict = plan is null ? null : new ShellCheck(panel, plan, cancellation).Verdict(result.Launch!, _end);
        var steel = SolverAssumptions.Path(options, model.LoadDrop).Where(choice => choice.Topic != "Path");
        return result with
        {
            CriticalLoadFactor = critical,
            Assumptions = [.. SolverAssumptions.Mesh(model), imperfection.Assumption, .. steel],
            Warnings = _warnings,
            Scans = imperfection.Scans,
            ResidualStresses = PlateStress.Of(model),
            Elements = model.Mesh.Elements.Count,
            Equations = simulation.Equations,
            Iterations = result.Iterations + panel.Travel.Iterations,
            Launch = result.Launch! with { Trials = _trials, Envelope = envelope, Panel = model.OfBridge, Verdict = verdict },
        };
    }

    /// <summary>
    /// The critical load beside the constant moment, and the modes without it, so that a panel has one imperfection.
    /// </summary>
    private (double? Critical, IReadOnlyList<Shape> Modes) Buckle()
    {
        Buckling alone =
            simulation.Buckle(model.Step with { ConstantLoads = [] }, InitialShape.ModesNeeded(model.Options.Imperfections));
        Buckling beside = model.Step.ConstantLoads.Count == 0 ? alone : simulation.Buckle(model.Step);
        return (beside is { ConstantLoadsBuckle: false, Factors: [double lowest, ..] } ? lowest : null, alone.Modes);
    }

    private ShoePass[] Plan(double force) =>
        [.. Enumerable.Repeat(new ShoePass(force, _launch.Girder.Load.Moment), _launch.Passes)];

    private CollapseResult Unprepared() => new()
    {
        Status = RunStatus.Stopped,
        Reason = cancellation.IsCancellationRequested
            ? "The run was interrupted."
            : "No equilibrium was found under the constant moment alone; reduce load.moment.",
        Launch = new LaunchResult(),
    };

    private CollapseResult Given(LaunchPanel panel, IReadOnlyList<ShoePass> plan)
    {
        var run = new PassRun(panel, plan, progress);
        _end = run.Continue(plan.Count, false, cancellation);
        return Conclude(panel, run, _end);
    }

    private CollapseResult Search(LaunchPanel panel)
    {
        (double Force, PassRun? Run) best = default;
        PassRun last = new(panel, [], null);
        PassEnd end = PassEnd.Done;
        bool? Survives(double force, bool all)
        {
            last = best.Force == force ? best.Run! : new PassRun(panel, Plan(force), progress);
            end = last.Continue(all ? _launch.Passes : 1, true, cancellation);
            _trials.RemoveAll(trial => trial.ForceKn == force);
            _trials.Add(new SearchTrial(force, last.Passes.Count, end == PassEnd.Yielded));
            best = end == PassEnd.Done ? (force, last) : best;
            return end == PassEnd.Done ? true : end == PassEnd.Yielded ? false : null;
        }

        // Gozzi's own analyses lie 13 % above his criterion on average.
        HandResult hand = HandMethods.Evaluate(_launch with { Factors = new() }, GozziLaunch.Method.Id);
        double guess = 1.13 * Math.Max(hand.WithInteractionKn ?? 0, 0.2 * hand.ResistanceKn!.Value);
        double? limit = last.Yielded ? 0 : new LoadSearch(Survives).From(guess);
        if (limit == 0)
        {
            CollapseResult none = Conclude(panel, last, PassEnd.Yielded);
            return none with { Launch = none.Launch! with { ReversibleLoadKn = 0 } };
        }

        CollapseResult result = limit is null
            ? Conclude(panel, last, end is PassEnd.Cancelled or PassEnd.TooManySteps ? end : PassEnd.NoConvergence)
            : Conclude(panel, best.Run!, PassEnd.Done);
        return result with { Launch = result.Launch! with { ReversibleLoadKn = limit } };
    }

    private CollapseResult Conclude(LaunchPanel panel, PassRun run, PassEnd end)
    {
        if (run.Snapped)
        {
            _warnings.Add(
                "A step passed through an unstable state, as when a buckle snaps. It was followed without inertia.");
        }

        var test = new ResistanceTest(panel, _launch.Remaining, cancellation);
        RemainingResistance? remaining = null;
        if (_launch.Remaining != Resistance.None && end == PassEnd.Done)
        {
            // A panel that has never yielded is as it was built.
            double? fresh = test.Of(panel.Fresh!, "fresh", _warnings);
            bool isUnchanged = model.Envelope is not null && run.Curve.Steps[^1].PlasticStrain == 0;
            remaining = new(_launch.Remaining, fresh, isUnchanged ? fresh : test.Of(run.State, "launched", _warnings));
        }

        bool untested =
            remaining is { Fresh: null } or { After: null } || (remaining is not null && cancellation.IsCancellationRequested);
        bool stopped = end is PassEnd.NoConvergence or PassEnd.TooManySteps or PassEnd.Cancelled || untested;
        return run.Curve.AddTo(new CollapseResult
        {
            Status = stopped ? RunStatus.Stopped : RunStatus.Completed,
            Reason = Reason(run, end) + (untested ? " The test of the remaining resistance stopped short." : ""),
            PeakLoadFactor = remaining is { Kind: not Resistance.Bending } ? remaining.After : null,
            Iterations = test.Iterations,
            Launch = new LaunchResult
            {
                Passes = run.Passes,
                Reversible = run.Yielded ? false : end == PassEnd.Done ? true : null,
                Ratchets = end == PassEnd.Done ? Ratchets(run.Passes) : null,
                Remaining = remaining,
                HeightsMm = [.. model.Profile.Select(node => simulation.Now.Position(node).Y)],
                InitialProfileMm = run.InitialProfile,
                Travel = run.Travel,
            },
        });
    }

    private bool? Ratchets(List<PassResult> passes)
    {
        double settled = Settled * _launch.Girder.Web.Depth;
        return passes is [.., var before, var last] && (before.ForceKn, before.MomentKnm) == (last.ForceKn, last.MomentKnm)
            ? last.GrowthMm > settled
            : passes.TrueForAll(pass => pass.GrowthMm <= settled) ? false : null;
    }

    private string Reason(PassRun run, PassEnd end)
    {
        ShoePlace stop = run.State.Place;
        string place = Invariant($"in pass {run.Passes.Count + 1}, with {stop.Force / 1000:0.#} kN at {stop.Position:0} mm");
        return end switch
        {
            PassEnd.Done => Invariant($"{run.Passes.Count} pass(es) were completed")
                + (run.Repeated > 0
                    ? Invariant($"; {run.Repeated} of them repeat one that changed nothing, and were not analysed.")
                    : "."),
            PassEnd.Yielded => "The web's mid-surface yields without any force on the shoe to speak of; reduce load.moment"
                + (model.Options.ResidualStress is null ? "." : " or residual_stress.tension."),
            PassEnd.StrainLimit =>
                Invariant($"The tensile membrane strain reached the limit of {100 * model.Options.StrainLimit:0.##} % {place}."),
            PassEnd.TooManySteps =>
                Invariant($"The limit of {model.Options.MaxSteps} steps (analysis.max_steps) was reached {place}."),
            PassEnd.Cancelled => "The run was interrupted.",
            _ => $"No equilibrium was found beyond the state {place}. The force may exceed what the panel carries.",
        };
    }
}
