using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>What an element's history says of it.</summary>
/// <param name="MembraneStrain">Strains e11, e22 and the engineering shear at its centre.</param>
/// <param name="MembraneStress">Mean stresses s11, s22, s12.</param>
/// <param name="PlasticStrain">The largest equivalent plastic strain of its points.</param>
/// <param name="MidPlasticStrain">The same on the mid-surface.</param>
/// <param name="BendingStress">The mean moments over the elastic section modulus, positive for tension on the upper face.</param>
internal readonly record struct ElementResult(
    Vector3D MembraneStrain, Vector3D MembraneStress, double PlasticStrain, double MidPlasticStrain,
    Vector3D BendingStress = default)
{
    /// <summary>The larger principal membrane strain, tension positive.</summary>
    public double PrincipalStrain
    {
        get
        {
            var (x, y, shear) = MembraneStrain;
            return 0.5 * (x + y + Math.Sqrt((x - y) * (x - y) + shear * shear));
        }
    }

    /// <summary>The size of the larger principal membrane strain, be it tension or compression.</summary>
    public double LargestStrain => Math.Max(PrincipalStrain, PrincipalStrain - MembraneStrain.X - MembraneStrain.Y);
}
