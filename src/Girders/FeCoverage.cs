using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>The models that only the hand methods can calculate.</summary>
internal static class FeCoverage
{
    /// <summary>Why there is no finite-element model of this one, or null if there is.</summary>
    public static ModelProblem? Gap(StructuralModel model) => model switch
    {
        PatchGirder { Load.Shear: 0 } or ShearGirder or PlatePanel => null,
        LaunchGirder { Girder.Load.Bearing: Bearing.Pressure } =>
            new("load.bearing", "a shoe is made of plates or rollers. Choose one of them, or use `femplate check`."),
        LaunchGirder launch => Gap(launch.Girder),
        PatchGirder => new("load.shear",
            "the finite-element model carries no other shear. Remove it, or use kind = \"shear\" with [patch]."),
        BoxGirder box => box.Open || box.Bottom.Width == box.Flange.Width ? null
            : new("bottom_flange.width", "a closed box needs flanges of one width. Remove it, or set section.open = true."),
        _ => new("kind", "this kind has no finite-element model. `femplate check` gives its hand methods."),
    };
}
