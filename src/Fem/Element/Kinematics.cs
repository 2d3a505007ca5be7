using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>What the elements are asked for.</summary>
internal enum Kinematics
{
    /// <summary>The response to finite displacements and rotations.</summary>
    Finite,

    /// <summary>The response to small displacements, with plasticity.</summary>
    Small,

    /// <summary>The elastic response to small displacements, without history or initial stress.</summary>
    Elastic,

    /// <summary>The stress stiffness alone, for the elastic stresses of small displacements.</summary>
    StressStiffness,

    /// <summary>In place of the forces, a <see cref="ShellBound{T, TView}"/> of the stiffness if the material unloaded.</summary>
    FiniteBound,

    /// <summary>The same for small displacements.</summary>
    SmallBound,
}

internal static class KinematicsExtensions
{
    [MethodImpl(Jit.Inline)]
    public static bool IsFinite(this Kinematics kinematics) => kinematics is Kinematics.Finite or Kinematics.FiniteBound;
}
