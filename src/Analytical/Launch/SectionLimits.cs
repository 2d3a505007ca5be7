using System.Collections.Concurrent;

namespace FemPlate.Analytical;

/// <summary>The resistances of one cross-section of a launched girder, in N and Nmm, and the checks against them.</summary>
internal sealed class SectionLimits
{
    // A use is at most this, as where a method leaves no resistance at all.
    public const double MostUse = 999;

    private readonly PartialFactors _factors;
    private readonly int _index;
    private readonly LaunchCriterion? _service;
    private readonly LaunchCriterion _ultimate;
    private readonly ConcurrentDictionary<LaunchCriterion, double> _forces = [];
    private readonly double _serviceForce;
    private readonly double _ultimateForce;
    private readonly double _innerShear;
    private readonly double _endShear;

    /// <param name="launch">It gives the methods and the factors.</param>
    /// <param name="girder">The cross-section with its panel and the shoe.</param>
    /// <param name="index">Its place among the sections, from 0.</param>
    public SectionLimits(LaunchGirder launch, PatchGirder girder, int index)
    {
        Girder = girder;
        _factors = launch.Factors;
        _index = index;
        _service = LaunchCriterion.Named(launch.ServiceabilityMethod);
        _ultimate = LaunchCriterion.Named(launch.PatchMethod)!;
        _serviceForce = _service is null ? double.PositiveInfinity : Force(_service);
        _ultimateForce = Force(_ultimate);
        Hogging = Bending.Of(girder.Web, girder.Flange, girder.Bottom);
        Sagging = Bending.Of(girder.Web, girder.Bottom, girder.Flange);
        double Shear(EndPost post) =>
            EurocodeShear.OfWeb(girder.Web, girder.PanelLength, post, new Worksheet()) / _factors.GammaM1;
        _innerShear = Shear(EndPost.Rigid);
        _endShear = Shear(EndPost.NonRigid);
    }

    public PatchGirder Girder { get; }

    public Bending Hogging { get; }

    public Bending Sagging { get; }

    /// <summary>A criterion's design limit for the force alone.</summary>
    private double Force(LaunchCriterion criterion)
    {
        if (!_forces.TryGetValue(criterion, out double force))
        {
            PatchGirder unbent =
                Girder with { Load = Girder.Load with { Moment = 0, Shear = 0 }, Factors = criterion.Dividing(_factors) };
            _forces[criterion] = force = 1e3 * criterion.Method.Evaluate(unbent).ResistanceKn ?? double.Epsilon;
        }

        return force;
    }

    /// <summary>Checks the section over a shoe. Returns its largest use in service, and at the ultimate limit state.</summary>
    public (double Service, double Ultimate) OverShoe(in Actions actions, bool isEndPanel, in Occasion occasion, Tally tally)
    {
        double moment = Math.Abs(actions.Hogging) / Against(actions.Hogging).Resistance;
        double service = 0;
        if (_service is not null)
        {
            double force = Math.Min(_factors.GammaGSer * actions.Force / _serviceForce, MostUse);
            double bending = _factors.GammaGSer * moment;
            service =
                tally.Note(LaunchCheck.Reversible, _service.Use(force, bending), new(bending, force), actions, occasion, _index);
        }

        double eta1 = _factors.GammaG * _factors.GammaM0 * moment;
        double eta2 = Math.Min(_factors.GammaG * actions.Force / _ultimateForce, MostUse);
        double eta3 = ShearUse(actions.Shear, isEndPanel);
        double withBending = _ultimate.WithBending(eta2, eta1);
        double withShear = _ultimate.WithShear(eta2, eta3);
        tally.Note(LaunchCheck.Patch, eta2, new(Eta2: eta2), actions, occasion, _index);
        tally.Note(LaunchCheck.PatchAndBending, withBending, new(eta1, eta2), actions, occasion, _index);
        tally.Note(LaunchCheck.PatchAndShear, withShear, new(null, eta2, eta3), actions, occasion, _index);
        return (service, Math.Max(withBending, withShear));
    }

    /// <summary>Checks the section in bending and shear. Returns its largest use.</summary>
    public double AsBeam(in Actions actions, bool isEndPanel, in Occasion occasion, Tally tally)
    {
        Bending bending = Against(actions.Hogging);
        double moment = _factors.GammaG * _factors.GammaM0 * Math.Abs(actions.Hogging);
        double eta1 = moment / bending.Resistance;
        double eta3 = ShearUse(actions.Shear, isEndPanel);

        // Outside the range of the interaction, one of its terms is the limit.
        double both = Math.Max(ShearResistance.Interaction(eta3, moment, bending), Math.Max(moment / bending.Plastic, eta3));
        tally.Note(actions.Hogging > 0 ? LaunchCheck.Hogging : LaunchCheck.Sagging, eta1, new(eta1), actions, occasion, _index);
        tally.Note(LaunchCheck.Shear, eta3, new(Eta3: eta3), actions, occasion, _index);
        tally.Note(LaunchCheck.BendingAndShear, both, new(moment / bending.Plastic, null, eta3), actions, occasion, _index);
        return Math.Max(Math.Max(eta1, eta3), both);
    }

    /// <summary>
    /// The factored force over the largest that a criterion allows beside the rest of the moment, which is all but the
    /// panel's own F a / 4. Infinite if that moment leaves none.
    /// </summary>
    public double ForceOverLimit(LaunchCriterion criterion, in Actions actions)
    {
        const int Halvings = 36;
        double gamma = criterion.LoadFactor(_factors);
        double lever = Girder.PanelLength / 4;
        double constant = gamma * (actions.Hogging - actions.Force * lever);
        double resistance = Force(criterion);
        double gammaM0 = criterion.IsUltimate ? _factors.GammaM0 : 1;
        double Bent(double moment) => gammaM0 * Math.Abs(moment) / Against(moment).Resistance;
        return gamma * actions.Force
            / Search.Largest(
                resistance, force => criterion.Use(force / resistance, Bent(constant + force * lever)) <= 1, Halvings);
    }

    private Bending Against(double hogging) => hogging >= 0 ? Hogging : Sagging;

    private double ShearUse(double shear, bool isEndPanel) =>
        _factors.GammaG * Math.Abs(shear) / (isEndPanel ? _endShear : _innerShear);
}
