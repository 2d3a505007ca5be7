using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>How one described structure is analysed.</summary>
/// <param name="Build">Builds its shell model, or the first half of that.</param>
internal sealed record Idealisation(Func<AnalysisOptions, bool, ShellPreset> Build)
{
    /// <summary>Whether the structure and its load are their own mirror image in the middle of the length.</summary>
    public bool IsSymmetric { get; init; }

    /// <summary>Whether it is taken to collapse, so that imperfections can be compared by their loads.</summary>
    public bool CanBeSearched { get; init; } = true;

    /// <summary>The restraints that it has, as they are unless the options say otherwise.</summary>
    public Restraints Restraints { get; init; } = new();

    /// <summary>Why only the hand methods can calculate it, if so.</summary>
    public ModelProblem? Gap { get; init; }

    /// <summary>Lays it out in finite differences, if they apply to its kind.</summary>
    public Func<AnalysisOptions, bool, DifferencePreset>? Differences { get; init; }

    /// <summary>The options of a run that it cannot follow.</summary>
    public Func<AnalysisOptions, IReadOnlyList<ModelProblem>> Refuses { get; init; } = _ => [];

    /// <summary>A new kind of model is a preset and a line here.</summary>
    public static Idealisation Of(StructuralModel model) => model switch
    {
        PlateGirder girder => GirderPreset.Of(girder),
        PatchGirder girder => PatchPreset.Of(girder),
        ShearGirder girder => ShearPreset.Of(girder),
        PlatePanel plate => PlatePreset.Of(plate),
        BoxGirder box => BoxPreset.Of(box),
        LaunchGirder launch => LaunchPreset.Of(launch),
        _ => new((_, _) => throw new ModelException([NoModel])) { Gap = NoModel },
    };

    /// <summary>Its shell model, or the first half of that.</summary>
    public ShellPreset Shells(AnalysisOptions options, bool half) =>
        Build(options with { Restraints = Restraint.Resolved(options.Restraints, Restraints) }, half);

    /// <summary>What its options ask for that it does not have.</summary>
    public IEnumerable<ModelProblem> Misplaced(StructuralModel model, AnalysisOptions options) =>
    [
        .. Restraint.Misplaced(options.Restraints, Restraints, model is PatchGirder or LaunchGirder ? ["load.twist"] : []),
        .. new ProblemList()
            .AddIf(
                model.Factors.GammaFE != 1 && !options.ByEurocode,
                "factors.gamma_FE",
                $"serves only the design resistance, which needs imperfection.shape = \"eurocode\".")
            .AddIf(
                options.ResidualStress is { Pattern: StressPattern.Rolled }
                    && model is PlatePanel or BoxGirder or ShearGirder { BuildUp: not null }
                        or PlateGirder { Corrugation: not null },
                "residual_stress.pattern",
                $"\"rolled\" is for plain I-sections. Choose another.")
            .AddIf(
                options.History.Count > 0 && model is LaunchGirder or PatchGirder { WebHeld: true },
                "history",
                $"does not apply to a launch or to a held web. Remove it.")
            .AddIf(
                options.Test is not null && model is LaunchGirder or PlateGirder { RisingForce: 0 },
                "test",
                $"needs a vertical force that rises to collapse. Remove it.")
            .Found,
    ];

    /// <summary>Whether half of it can be analysed with these options.</summary>
    public bool CanBeHalved(AnalysisOptions options) => IsSymmetric && InitialShape.AreSymmetric(options.Imperfections);

    private static ModelProblem NoModel =>
        new("kind", "this kind has no finite-element model. `femplate check` gives its hand methods.");
}
