using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>
/// The imperfect panel under its shoe, with the two states that every series of passes and every test starts from.
/// </summary>
internal sealed class LaunchPanel
{
    public LaunchPanel(LaunchModel model, EquationSystem system)
    {
        (Model, System, Web) = (model, system, new WebGauge(model.Idealisation, system));
        Stepper = new ShoeStepper(system, model.Shoe, model.Bending);
    }

    public LaunchModel Model { get; }

    public EquationSystem System { get; }

    public ShoeStepper Stepper { get; }

    public WebGauge Web { get; }

    /// <summary>The moment in kNm that acts between the passes.</summary>
    public double RestingMoment => Model.Launch.Girder.Load.Moment;

    /// <summary>As built: the welding stresses have settled, and no load acts.</summary>
    public StepperState? Fresh { get; private set; }

    /// <summary>Before the first pass, under the constant moment.</summary>
    public StepperState? Resting { get; private set; }

    /// <summary>The order of the work that a force does on the web, in Nmm: the yardstick of equilibrium.</summary>
    public double Work(double forceKn)
    {
        var web = Model.Launch.Girder.Web;
        double force = 1000 * Math.Max(forceKn, 0.05 * Model.Idealisation.RoughResistanceKn);
        return 10 * force * force / (web.Steel.E * web.Thickness);
    }

    /// <summary>Finds both states; false if the panel does not carry the constant moment.</summary>
    public bool Prepare(CancellationToken cancellation)
    {
        if (!Ramp(new(0, 0, 0), 1, cancellation))
        {
            return false;
        }

        Fresh = Stepper.Save();
        Resting = RestingMoment == 0 ? Fresh : Ramp(new(0, 0, RestingMoment), 3, cancellation) ? Stepper.Save() : null;
        return Resting is not null;
    }

    /// <summary>Goes to a stop in even steps.</summary>
    public bool Ramp(ShoeStop target, int steps, CancellationToken cancellation)
    {
        ShoeStop start = Stepper.Stop with { Position = target.Position };
        double work = Work(Model.Idealisation.RoughResistanceKn);
        return Enumerable.Range(1, steps)
            .All(k => Stepper.MoveTo(start.Towards(target, (double)k / steps), (k == steps ? 1e-11 : 1e-6) * work, cancellation));
    }
}
