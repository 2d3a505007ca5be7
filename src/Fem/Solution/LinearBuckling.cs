using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>The outcome of an elastic buckling analysis.</summary>
internal sealed class LinearBuckling(EquationSystem system, BlockMatrix stressStiffness, BucklingModes modes, bool buckled)
{
    /// <summary>The lowest positive load factors, ascending.</summary>
    public double[] Factors => modes.Factors;

    /// <summary>The modes, six freedoms a node, with a largest translation of 1.</summary>
    public double[][] Shapes => modes.Shapes;

    /// <summary>If the constant loads alone cause buckling, factors and modes are those found without them.</summary>
    public bool ConstantLoadsBuckle => buckled;

    /// <summary>Counts the modes below a factor with other freedoms held. Valid until the system assembles again.</summary>
    public int CountBelow(double factor, bool[] held) =>
        system.Solver.Factorize(new MatrixSum(system.Tangent, factor, stressStiffness), held) ? system.Solver.NegativePivots : 1;
}
