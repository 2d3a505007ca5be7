namespace FemPlate.Fem;

/// <summary>A mesh as it is drawn and stored.</summary>
/// <param name="Coordinates">Three a node.</param>
/// <param name="Connectivity">Four nodes an element, from 0.</param>
/// <param name="Parts">For each element, an index into <paramref name="PartNames"/>.</param>
/// <param name="PartNames">The plates: web, top flange and so on.</param>
internal sealed record FieldMesh(double[] Coordinates, int[] Connectivity, int[] Parts, IReadOnlyList<string> PartNames)
{
    public static FieldMesh Empty { get; } = new([], [], [], []);
}

/// <summary>The fields of one state of equilibrium.</summary>
/// <param name="Step">The step on the path.</param>
/// <param name="Displacements">Three translations a node.</param>
/// <param name="PlasticStrain">For each element, the largest equivalent plastic strain at any of its points.</param>
/// <param name="MidPlasticStrain">The same on the mid-surface alone.</param>
/// <param name="MembraneStress">
/// For each element the mean stresses s11, s22 and s12. Axis 1 runs from its first node towards its second.
/// </param>
internal sealed record FieldFrame(
    int Step, float[] Displacements, float[] PlasticStrain, float[] MidPlasticStrain, float[] MembraneStress);
