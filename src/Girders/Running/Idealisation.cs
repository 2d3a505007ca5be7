using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>A described structure as a perfect shell model in N and mm, with what is needed to read its results.</summary>
/// <param name="Model">The mesh.</param>
/// <param name="Stage">Supports and loads. The load factor is the whole structure's load in kN.</param>
internal sealed record Idealisation(ShellModel Model, Stage Stage)
{
    /// <summary>The plane of symmetry, if only half is modelled.</summary>
    public MirrorPlane? Mirror { get; init; }

    /// <summary>The scaled loads whose displacement is reported.</summary>
    public required Load[] MainLoads { get; init; }

    /// <summary>The direction of the main load. Reactions, and any loads that oppose it, are summed along this.</summary>
    public required Vector3D Direction { get; init; }

    /// <summary>A first guess that sizes the steps. The result does not depend on it.</summary>
    public required double RoughResistanceKn { get; init; }

    /// <summary>The shorter side of the panel that buckles, for the default imperfection.</summary>
    public required double PanelSide { get; init; }

    /// <summary>A sine imperfection of unit amplitude at a point.</summary>
    public required Func<Vector3D, Imperfection, Vector3D> Sine { get; init; }

    /// <summary>The fall from a peak that ends a run, unless the options give one.</summary>
    public double LoadDrop { get; init; } = 0.02;

    /// <summary>Adds to a finished result what only this kind can read from its fields.</summary>
    public Func<CollapseResult, CollapseResult> Interpret { get; init; } = result => result;

    /// <summary>Is shown the perfect structure's linear displacements under 1 kN, six a node.</summary>
    public Action<double[]>? ReadElastic { get; init; }

    /// <summary>Is shown the fields of every step, also of those that are not kept.</summary>
    public Action<FieldFrame>? ReadStep { get; init; }

    /// <summary>Adds to the first buckling mode, in place, a deviation of the parts that it leaves flat.</summary>
    public Action<double[]>? CompleteMode { get; init; }

    /// <summary>The load at which the mean compressive stress is the yield stress, where psi has a meaning.</summary>
    public double? SquashLoadKn { get; init; }

    /// <summary>The nodes of the plate that buckles. It lies in the x-y plane.</summary>
    public required int[,] Panel { get; init; }

    /// <summary>The line of the panel's nodes whose deflection is plotted, by rising y.</summary>
    public required int[] Profile { get; init; }

    public required List<Assumption> Assumptions { get; init; }

    /// <summary>The part of the structure that is modelled.</summary>
    public double Share => Mirror is null ? 1 : 0.5;

    /// <summary>Builds the model of any kind that has one.</summary>
    public static Idealisation Of(StructuralModel model, AnalysisOptions options, bool half) => model switch
    {
        PatchGirder girder => PatchModel.Build(girder, options, half),
        LaunchGirder launch => new LaunchModel(LaunchEnvelope.Of(launch)?.Panel ?? launch, options).Idealisation,
        ShearGirder girder => ShearModel.Build(girder, options),
        PlatePanel plate => PlateModel.Build(plate, options),
        BoxGirder box => BoxModel.Build(box, options, half),
        _ => throw new ModelException("kind", "has no finite-element model; 'femplate check' gives its hand methods."),
    };

    /// <summary>Whether the structure and its load are their own mirror image in the middle of the length.</summary>
    public static bool IsSymmetric(StructuralModel model) =>
        model is PatchGirder { Load.Case: not PatchCase.End } || (model is BoxGirder box && box.CriticalSection == box.Span / 2);
}
