using System.Runtime.CompilerServices;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>
/// The stresses times the second derivative of the strains. Rotations vary as exp(increment) R, so the result is symmetric.
/// </summary>
internal static class StressStiffness<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    // The first of a node's rotations.
    private const int About = Freedom.AboutX;

    [MethodImpl(Jit.Kernel)]
    public static void Add(ShellConstants<T, TView> constants, ShellScratch<T, TView> scratch)
    {
        Couple(constants, scratch);
        for (int a = 0; a < Nodes; a++)
        {
            for (int b = 0; b < Nodes; b++)
            {
                TView lever = scratch.Lever(a, b);
                for (int field = Field.Director; field < Field.Count; field++)
                {
                    scratch.Vector(field, b).Value.AddTo(lever, 0, scratch.Couplings(field, a)[b]);
                }

                AddTurning(scratch.Block(b, b), scratch.Vector(Field.Position, a).Components, lever, 1.0);
            }
        }

        AddPairs(scratch);
    }

    /// <summary>Adds to a node's own block the stiffness of a force that acts on an arm turning with the node.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void AddTurning(StiffnessBlock<T, TView> block, TView force, TView arm, T scale)
    {
        Vec3<T> f = 0.5 * scale * Vec3<T>.Load(force, 0);
        var r = Vec3<T>.Load(arm, 0);
        T along = 2.0 * f.Dot(r);
        for (int j = 0; j < 3; j++)
        {
            TView column = block.Column(About + j);
            f.AddTo(column, About, arm[j]);
            r.AddTo(column, About, 0.5 * scale * force[j]);
            column[About + j] -= along;
        }
    }

    /// <summary>Couples one node's translation with another's, and by a cross product with its rotation.</summary>
    [MethodImpl(Jit.Inline)]
    public static void AddPair(StiffnessBlock<T, TView> block, T direct, TView ab, TView ba)
    {
        // The axes i, j and k run through their three cyclic orders.
        for (int i = 0, j = 1, k = 2; i < 3; j = k, k = i, i++)
        {
            T forward = ab[k], backward = ba[k];
            block[i, i] += direct;
            block[i, About + j] += forward;
            block[j, About + i] -= forward;
            block[About + j, i] += backward;
            block[About + i, j] -= backward;
        }
    }

    /// <summary>Finds the factor of each product of a node's position with a node's field in the stress energy.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void Couple(ShellConstants<T, TView> constants, ShellScratch<T, TView> scratch)
    {
        scratch.ClearCouplingsAndLevers();
        for (int index = 0; index < StrainTerm.Count; index++)
        {
            var term = StrainTerm.At(index);
            T stress = term.Factor * scratch.Stresses[term.Strain];
            TView leftWeights = constants.Weights(term.Left), rightWeights = constants.Weights(term.Right);
            for (int a = 0; a < Nodes; a++)
            {
                T left = stress * leftWeights[a];
                TView couplings = scratch.Couplings(term.RightField, a);
                for (int b = 0; b < Nodes; b++)
                {
                    couplings[b] = T.MulAdd(left, rightWeights[b], couplings[b]);
                }
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void AddPairs(ShellScratch<T, TView> scratch)
    {
        for (int a = 0; a < Nodes; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                T direct = scratch.Couplings(Field.Position, a)[b] + scratch.Couplings(Field.Position, b)[a];
                AddPair(scratch.Block(a, b), direct, scratch.Lever(a, b), scratch.Lever(b, a));
            }
        }
    }
}
