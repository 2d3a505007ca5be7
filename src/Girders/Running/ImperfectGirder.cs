using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>A described structure, meshed and imperfect, for another program to analyse past its peak.</summary>
/// <param name="Preset">Its mesh, supports and loads.</param>
/// <param name="Imperfection">What moves its nodes from the perfect shape.</param>
/// <param name="TravelMm">How far to drive the loads: their work over <see cref="ForcePerFactor"/>.</param>
/// <param name="Trial">The analysis that found that distance, on a mesh no finer than the default.</param>
internal sealed record ImperfectGirder(ShellPreset Preset, Shape Imperfection, double TravelMm, CollapseResult Trial)
{
    // Another element, or a finer mesh, may reach its peak later.
    private const double BeyondPeak = 0.25;

    /// <summary>
    /// In N: the main load on the part that is modelled, at a load factor of 1; 1000 if there is no such force.
    /// </summary>
    public double ForcePerFactor => ForceOf(Preset);

    public static ImperfectGirder Of(StructuralModel model, AnalysisOptions options) => Analysis.Explaining(() =>
    {
        var idealisation = Idealisation.Of(model);
        bool half = options.Symmetry == true && idealisation.CanBeHalved(options);
        AnalysisOptions own = options with { Symmetry = half };
        ShellPreset preset = idealisation.Shells(own, half);
        ShellPreset coarse = idealisation.Shells(own with { Refine = Math.Min(options.Refine, 1) }, half);
        using Simulation simulation = coarse.Simulate();
        Shape imperfection;
        CollapseResult trial;
        if (options.Searches)
        {
            var search = new ImperfectionSearch(idealisation, coarse.Options);
            search.Run(coarse.Options.Refine, null, default);
            imperfection = search.Governing.Imperfection.On(preset.Mesh);
            coarse.Prepare(simulation);
            trial = coarse.Follow(simulation, search.Governing, null, default)!;
        }
        else
        {
            imperfection = preset.InitialTranslations();
            trial = coarse.Run(simulation, null, default)!;
        }

        if (trial.Curve.Count < 2)
        {
            throw new ModelException("", "cannot be exported, as it carries no main load. " + trial.Reason);
        }

        Response last = simulation.Now;
        double work = coarse.Step.Loads.Cast<PointLoad>().Sum(load => load.Force.Dot(last.Displacement(load.Node))
            + (load.Moment + load.Arm.Cross(load.Force)).Dot(last.Rotation(load.Node)));

        // The margin is on the main load's own travel: constant loads may have moved it either way.
        double travel = work / ForceOf(coarse);
        double main = coarse.KnPerFactor == 0 ? Math.Abs(travel) : trial.Curve.Max(step => step.DisplacementMm);
        return new ImperfectGirder(
            preset, imperfection, travel + (trial.Status == RunStatus.Completed ? 0 : BeyondPeak * main), trial);
    });

    public Xyz Position(Node node) => node.Position + Imperfection[node];

    private static double ForceOf(ShellPreset preset) =>
        1000 * preset.Share * (preset.KnPerFactor == 0 ? 1 : Math.Abs(preset.KnPerFactor));
}
