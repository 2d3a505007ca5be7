using System.Runtime.CompilerServices;
using FemPlate.Numerics;
using Field = FemPlate.Fem.ShellLayout.Field;

namespace FemPlate.Fem;

/// <summary>The strains of a general shell, and their first and second derivatives by the motion of its nodes.</summary>
internal static class GeneralStrains<T, TView>
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    private const int Left = 0, Right = 1;

    /// <summary>Sets the measured strains and their gradients, and clears their stresses.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Measure(TView constants, GeneralScratch<T, TView> scratch, bool finite)
    {
        Move(constants, scratch);
        scratch.ClearMeasures();
        GeneralTerm[] terms = scratch.Layout.Terms;
        for (int index = 0; index < terms.Length; index++)
        {
            GeneralTerm term = terms[index];
            TView directions = constants.Slice(scratch.Layout.Directions + GeneralLayout.TermSize * index);
            Weigh(term.Station, true, directions, scratch.Weights(index, Left));
            Weigh(term.Station, term.Differentiates, directions.Slice(2), scratch.Weights(index, Right));
            Sum(scratch, Field.Position, index, Left);
            Sum(scratch, term.Field, index, Right);
            AddProduct(scratch, term, index);
        }

        if (!finite)
        {
            Linearise(constants, scratch);
        }
    }

    /// <summary>Sets the strains at a point, in its own axes, and clears its stresses and tangent.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Mix(TView constants, GeneralScratch<T, TView> scratch, int point)
    {
        GeneralLayout layout = scratch.Layout;
        TView own = constants.Slice(layout.Points + GeneralLayout.PointSize * point);
        ShareMembrane(own.Slice(GeneralLayout.SkewAxes), layout.MembraneTying.Mix[point], scratch);
        double[][] shear = layout.ShearTying.Mix[point];
        for (int axis = 0; axis < 2; axis++)
        {
            TView direction = own.Slice(GeneralLayout.NaturalAxes + 2 * axis), shares =
                scratch.Shares(GeneralLayout.Shear + axis);
            for (int k = 0; k < shear[0].Length; k++)
            {
                shares[k] = shear[0][k] * direction[0] + shear[1][k] * direction[1];
            }
        }

        for (int row = GeneralLayout.Bending; row < GeneralLayout.Rows; row++)
        {
            scratch.Shares(row)[0] = 1.0;
        }

        scratch.ClearPoint();
        for (int row = 0; row < GeneralLayout.Rows; row++)
        {
            var (first, count) = layout.Sources(point, row);
            scratch.Strains[row] = Dot(scratch.Shares(row), scratch.MeasuredStrains.Slice(first), count);
        }
    }

    /// <summary>As <see cref="StressStiffness{T, TView}"/>.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void AddStressStiffness(GeneralScratch<T, TView> scratch)
    {
        int nodes = scratch.Layout.Nodes;
        NodalScratch<T, TView> nodal = scratch.Nodal;
        Couple(scratch);
        for (int pair = 0; pair < nodes * nodes; pair++)
        {
            var (a, b) = Math.DivRem(pair, nodes);
            for (int field = Field.Director; field < Field.Count; field++)
            {
                scratch.Vector(field, b).Value.AddTo(scratch.Lever(a, b), 0, scratch.Couplings(field, a)[b]);
            }

            TView position = scratch.Vector(Field.Position, a).Components;
            StressStiffness<T, TView>.AddTurning(nodal.Block(b, b), position, scratch.Lever(a, b), 1.0);
        }

        for (int a = 0; a < nodes; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                T direct = scratch.Couplings(Field.Position, a)[b] + scratch.Couplings(Field.Position, b)[a];
                StressStiffness<T, TView>.AddPair(nodal.Block(a, b), direct, scratch.Lever(a, b), scratch.Lever(b, a));
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Move(TView constants, GeneralScratch<T, TView> scratch)
    {
        GeneralLayout layout = scratch.Layout;
        for (int node = 0; node < layout.Nodes; node++)
        {
            NodeMotion<T, TView> motion = scratch.Nodal.Motion(node);
            for (int field = Field.Count - 1; field >= 0; field--)
            {
                var rest = Vec3<T>.Load(constants, layout.AtRest + 3 * (layout.Nodes * field + node));
                scratch.Vector(field, node).Set(rest, field == Field.Position
                    ? motion.Translation + constants[layout.Offsets + node] * scratch.Vector(Field.Director, node).Change
                    : motion.ChangeOf(rest));
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Weigh(Station station, bool differentiates, TView direction, TView weights)
    {
        for (int node = 0; node < station.Values.Length; node++)
        {
            weights[node] = differentiates
                ? station.ByR[node] * direction[0] + station.ByS[node] * direction[1]
                : station.Values[node];
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Sum(GeneralScratch<T, TView> scratch, int field, int term, int side)
    {
        TView weights = scratch.Weights(term, side), sum = scratch.Sum(side).Components;
        GeneralScratch<T, TView>.Clear(sum, ShellLayout.Work.MovedSize);
        for (int node = 0; node < scratch.Layout.Nodes; node++)
        {
            TView vector = scratch.Vector(field, node).Components;
            for (int i = 0; i < ShellLayout.Work.MovedSize; i++)
            {
                sum[i] = T.MulAdd(weights[node], vector[i], sum[i]);
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void AddProduct(GeneralScratch<T, TView> scratch, in GeneralTerm term, int index)
    {
        Vec3<T> left = scratch.Sum(Left).Value, leftChange = scratch.Sum(Left).Change;
        Vec3<T> right = scratch.Sum(Right).Value, rightChange = scratch.Sum(Right).Change;
        scratch.MeasuredStrains[term.Measure] += leftChange.Dot(right) + left.Dot(rightChange) - leftChange.Dot(rightChange);
        TView leftWeights = scratch.Weights(index, Left), rightWeights = scratch.Weights(index, Right);
        TView gradient = scratch.MeasuredGradient(term.Measure);
        bool turns = term.Field != Field.Position;
        for (int node = 0; node < scratch.Layout.Nodes; node++, gradient = gradient.Slice(Freedom.PerNode))
        {
            right.AddTo(gradient, Freedom.X, leftWeights[node]);
            Vec3<T> byRight = turns ? scratch.Vector(term.Field, node).Value.Cross(left) : left;
            byRight.AddTo(gradient, turns ? Freedom.AboutX : Freedom.X, rightWeights[node]);
        }
    }

    /// <summary>Replaces the measured strains by those of the small motions.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void Linearise(TView constants, GeneralScratch<T, TView> scratch)
    {
        GeneralLayout layout = scratch.Layout;
        TView small = scratch.Nodal.SmallMotions;
        for (int node = 0; node < layout.Nodes; node++)
        {
            var rotation = Vec3<T>.Load(small, Freedom.Of(node, Freedom.AboutX));
            Vec3<T> swing = rotation.Cross(scratch.Vector(Field.Director, node).Value);
            swing.AddTo(small, Freedom.Of(node, Freedom.X), constants[layout.Offsets + node]);
        }

        for (int measure = 0; measure < layout.Measures; measure++)
        {
            scratch.MeasuredStrains[measure] = Dot(scratch.MeasuredGradient(measure), small, layout.Freedoms);
        }
    }

    /// <summary>Interpolates the samples, and turns them into the point's axes x and y.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void ShareMembrane(TView axes, double[][] mix, GeneralScratch<T, TView> scratch)
    {
        for (int row = 0; row < mix.Length; row++)
        {
            // The rows are xx, yy and twice xy.
            TView a = axes.Slice(row == 1 ? 2 : 0), b = axes.Slice(row == 0 ? 0 : 2);
            var turn = (row == 2 ? 2.0 : 1.0) * new Vec3<T>(a[0] * b[0], a[1] * b[1], 0.5 * (a[0] * b[1] + a[1] * b[0]));
            TView shares = scratch.Shares(GeneralLayout.Membrane + row);
            for (int k = 0; k < mix[0].Length; k++)
            {
                shares[k] = turn.Dot(new Vec3<T>(mix[0][k], mix[1][k], mix[2][k]));
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Couple(GeneralScratch<T, TView> scratch)
    {
        GeneralLayout layout = scratch.Layout;
        scratch.ClearCouplingsAndLevers();
        for (int index = 0; index < layout.Terms.Length; index++)
        {
            GeneralTerm term = layout.Terms[index];
            TView left = scratch.Weights(index, Left), right = scratch.Weights(index, Right);
            for (int a = 0; a < layout.Nodes; a++)
            {
                T factor = scratch.MeasuredStresses[term.Measure] * left[a];
                TView couplings = scratch.Couplings(term.Field, a);
                for (int b = 0; b < layout.Nodes; b++)
                {
                    couplings[b] = T.MulAdd(factor, right[b], couplings[b]);
                }
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static T Dot(TView a, TView b, int count)
    {
        T sum = 0.0;
        for (int i = 0; i < count; i++)
        {
            sum = T.MulAdd(a[i], b[i], sum);
        }

        return sum;
    }
}
