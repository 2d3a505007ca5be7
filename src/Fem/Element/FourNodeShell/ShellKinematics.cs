using System.Runtime.CompilerServices;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>From the motion of the nodes to the generalised strains and their gradient, on the mid-surface.</summary>
internal static class ShellKinematics<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    /// <summary>Moves the nodes' vectors. The position comes last, since it is offset along the director.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Move(ShellConstants<T, TView> constants, ShellScratch<T, TView> scratch)
    {
        for (int node = 0; node < Nodes; node++)
        {
            NodeMotion<T, TView> motion = scratch.Motion(node);
            for (int field = Field.Count - 1; field >= 0; field--)
            {
                Vec3<T> rest = constants.AtRest(field, node);
                scratch.Vector(field, node).Set(rest, field == Field.Position
                    ? motion.Translation + constants.Offset * scratch.Vector(Field.Director, node).Change
                    : motion.ChangeOf(rest));
            }
        }
    }

    /// <summary>Sums the nodes' vectors to each pattern that a strain needs.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Combine(ShellConstants<T, TView> constants, ShellScratch<T, TView> scratch)
    {
        const int Next = Work.MovedSize;
        for (int field = 0; field < Field.Count; field++)
        {
            // The four nodes' vectors follow one another.
            TView v = scratch.Vector(field, 0).Components;
            int patterns = field < Field.Tangent1 ? Pattern.Count : Pattern.Hourglass + 1;
            for (int pattern = 0; pattern < patterns; pattern++)
            {
                TView w = constants.Weights(pattern), mode = scratch.Mode(field, pattern).Components;
                for (int i = 0; i < Work.MovedSize; i++)
                {
                    mode[i] = T.MulAdd(
                        w[0], v[i], T.MulAdd(w[1], v[Next + i], T.MulAdd(w[2], v[2 * Next + i], w[3] * v[3 * Next + i])));
                }
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    public static void Strain(ShellConstants<T, TView> constants, ShellScratch<T, TView> scratch)
    {
        scratch.ClearStrainsAndGradients();
        for (int index = 0; index < StrainTerm.Count; index++)
        {
            var term = StrainTerm.At(index);
            MovedVector<T, TView> leftMode = scratch.Mode(Field.Position, term.Left);
            MovedVector<T, TView> rightMode = scratch.Mode(term.RightField, term.Right);
            Vec3<T> left = term.Factor * leftMode.Value, leftChange = term.Factor * leftMode.Change;
            Vec3<T> right = rightMode.Value, rightChange = rightMode.Change;
            scratch.Strains[term.Strain] += leftChange.Dot(right) + left.Dot(rightChange) - leftChange.Dot(rightChange);
            TView leftWeights = constants.Weights(term.Left), rightWeights = constants.Weights(term.Right);
            for (int node = 0; node < Nodes; node++)
            {
                TView gradient = scratch.Gradient(term.Strain).Slice(Freedom.PerNode * node);
                right.AddTo(gradient, Freedom.X, term.Factor * leftWeights[node]);
                if (term.RightField == Field.Position)
                {
                    left.AddTo(gradient, Freedom.X, rightWeights[node]);
                }
                else
                {
                    scratch.Vector(term.RightField, node).Value.Cross(left).AddTo(gradient, Freedom.AboutX, rightWeights[node]);
                }
            }
        }
    }

    /// <summary>Replaces the strains by those of the small motions.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Linearise(ShellConstants<T, TView> constants, ShellScratch<T, TView> scratch)
    {
        TView small = scratch.SmallMotions;
        for (int node = 0; node < Nodes; node++)
        {
            TView own = small.Slice(Freedom.PerNode * node);
            Vec3<T> director = scratch.Vector(Field.Director, node).Value;
            Vec3<T>.Load(own, Freedom.AboutX).Cross(director).AddTo(own, Freedom.X, constants.Offset);
        }

        for (int row = 0; row < Row.Count; row++)
        {
            TView gradient = scratch.Gradient(row);
            T sum = 0.0;
            for (int i = 0; i < Freedoms; i++)
            {
                sum = T.MulAdd(gradient[i], small[i], sum);
            }

            scratch.Strains[row] = sum;
        }
    }
}
