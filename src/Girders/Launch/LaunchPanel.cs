using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// The imperfect panel under its shoe, with the two states that every series of passes and every test starts from.
/// </summary>
internal sealed class LaunchPanel(LaunchPreset model, Simulation simulation)
{
    // Equilibrium on the way to a place and at the end of it, in parts of the work that the force does on the web.
    private const double Passing = 1e-6, Arrived = 1e-11;

    public LaunchPreset Model => model;

    public Simulation Simulation => simulation;

    public ShoeTravel Travel { get; } = new(simulation, model.Bending, model.Shear.Loads);

    public WebGauge Web { get; } = new(model, simulation.Now);

    /// <summary>The moment in kNm that acts between the passes.</summary>
    public double RestingMoment => model.Girder.Load.Moment;

    /// <summary>As built: the welding stresses have settled, and no load acts.</summary>
    public ShoeBookmark? Fresh { get; private set; }

    /// <summary>Before the first pass, under the constant moment.</summary>
    public ShoeBookmark? Resting { get; private set; }

    /// <summary>The order of the work that a force does on the web, in Nmm: the yardstick of equilibrium.</summary>
    public double Work(double forceKn)
    {
        var web = model.Girder.Web;
        double force = 1000 * Math.Max(forceKn, 0.05 * model.ExpectedFactor);
        return 10 * force * force / (web.Steel.E * web.Thickness);
    }

    /// <summary>Finds both states; false if the panel does not carry the constant moment.</summary>
    public bool Prepare(CancellationToken cancellation)
    {
        if (!Ramp(new(0, 0, 0), 1, cancellation))
        {
            return false;
        }

        Fresh = Travel.Save();
        Resting = RestingMoment == 0 ? Fresh : Ramp(new(0, 0, RestingMoment), 3, cancellation) ? Travel.Save() : null;
        return Resting is not null;
    }

    /// <summary>Goes to a place in even steps.</summary>
    public bool Ramp(ShoePlace target, int steps, CancellationToken cancellation)
    {
        ShoePlace start = Travel.Place with { Position = target.Position };
        double work = Work(model.ExpectedFactor);
        return Enumerable.Range(1, steps)
            .All(k => Travel.MoveTo(
                start.Towards(target, (double)k / steps), (k == steps ? Arrived : Passing) * work, cancellation));
    }
}
