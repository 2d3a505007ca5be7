namespace FemPlate.Fem;

/// <summary>The one step of a stage that scales nothing and only has to find equilibrium, as with initial stresses.</summary>
internal sealed class SettlingStep(PathDriver path, NewtonCorrector corrector, PathSettings settings) : IStepRule
{
    public double Length { get; set; }

    public int MostFailures => 0;

    public bool OnlySettles => true;

    private Aim Aim => new(settings.SettledFactor, StepControl.Load);

    public Equilibrium Start() => Equilibrium.Start;

    public StepVerdict Attempt(int failures)
    {
        if (corrector.Residual > settings.Tolerance && !path.Correct(Aim) && !Sinks())
        {
            return StepVerdict.Failed(1);
        }

        corrector.LoadSupports(settings.SettledFactor);
        return StepVerdict.Accepted;
    }

    public Equilibrium Advance() => corrector.Describe() with { Factor = settings.SettledFactor, Rising = true };

    /// <summary>Initial stresses may buckle a plate further than Newton's method reaches.</summary>
    private bool Sinks()
    {
        Array.Clear(corrector.Increment);
        return corrector.CanSink && path.Correct(Aim with { Sinks = true });
    }
}
