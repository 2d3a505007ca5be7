namespace FemPlate.Modelling;

/// <summary>A number for each element that is kept with every frame, and stored under its name.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Read">Works it out.</param>
public sealed record Field(string Name, Func<ElementState, double> Read)
{
    /// <summary>The largest equivalent plastic strain at any point of the element.</summary>
    public static Field PlasticStrain { get; } = new("plastic_strain", state => state.PlasticStrain);

    /// <summary>The same on the mid-surface alone.</summary>
    public static Field MidPlasticStrain { get; } = new("mid_plastic_strain", state => state.MidPlasticStrain);

    /// <summary>The mean membrane stress along the element's first axis.</summary>
    public static Field S11 { get; } = new("membrane_s11", state => state.Stress.S11);

    /// <summary>The mean membrane stress along its second axis.</summary>
    public static Field S22 { get; } = new("membrane_s22", state => state.Stress.S22);

    /// <summary>The mean membrane shear stress.</summary>
    public static Field S12 { get; } = new("membrane_s12", state => state.Stress.S12) { ReversesInMirror = true };

    /// <summary>The components 11, 22 and 12 of <see cref="ElementState.BendingStress"/>.</summary>
    public static IReadOnlyList<Field> Bending { get; } =
    [
        new("bending_s11", state => state.BendingStress.S11),
        new("bending_s22", state => state.BendingStress.S22),
        new("bending_s12", state => state.BendingStress.S12) { ReversesInMirror = true },
    ];

    /// <summary>What a recorder keeps unless it is told otherwise.</summary>
    public static IReadOnlyList<Field> Usual { get; } = [PlasticStrain, MidPlasticStrain, S11, S22, S12];

    /// <summary>Whether it changes its sign in the mirror image of a half model.</summary>
    public bool ReversesInMirror { get; init; }
}
