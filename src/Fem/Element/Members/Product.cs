using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>How a vector of a member moves with its nodes.</summary>
internal enum Moves
{
    /// <summary>It stays as it is.</summary>
    Not,

    /// <summary>It gains the translation of its node.</summary>
    Shifting,

    /// <summary>It reaches from one node to its own.</summary>
    Spanning,

    /// <summary>It turns with its node.</summary>
    Turning,
}

/// <summary>A vector of a member. Its nodes are counted within the member.</summary>
internal readonly record struct Carried(Moves Moves, Vector3D Rest, int Node = 0, int From = 0)
{
    /// <summary>The most freedoms that one depends on.</summary>
    public const int MostFreedoms = 6;

    public static Carried Fixed(Vector3D vector) => new(Moves.Not, vector);

    public static Carried Shift(int node) => new(Moves.Shifting, default, node);

    public static Carried Span(Vector3D[] x, int from, int to) => new(Moves.Spanning, x[to] - x[from], to, from);

    public static Carried Turning(int node, Vector3D vector) => new(Moves.Turning, vector, node);

    public int Freedoms => Moves == Moves.Not ? 0 : Moves == Moves.Spanning ? MostFreedoms : 3;

    public Vector3D Change(ScalarElement element) => Moves switch
    {
        Moves.Shifting => element.Translation(Node),
        Moves.Spanning => element.Translation(Node) - element.Translation(From),
        Moves.Turning => element.Rotation(Node).Turn(Rest) - Rest,
        _ => default,
    };

    /// <summary>One of its <see cref="Freedoms"/>, and its derivative by that while it has a given value.</summary>
    public (int Freedom, Vector3D Rate) Derivative(int index, Vector3D value)
    {
        var axis = Vector3D.Axis(index % 3);
        return Moves == Moves.Turning ? (Freedom.Of(Node, Freedom.AboutX + index), axis.Cross(value))
            : index < 3 ? (Freedom.Of(Node, index), axis)
            : (Freedom.Of(From, index - 3), -1 * axis);
    }
}

/// <summary>
/// One term of a member's strain: the change of a scalar product, times a weight. Between vectors that both move with the member,
/// no rigid motion changes it.
/// </summary>
internal readonly record struct Product(int Strain, double Weight, Carried Left, Carried Right)
{
    /// <summary>The two terms of the sine of one node's rotation against another's, about an axis that turns with them.</summary>
    /// <param name="strain">The strain that they add to.</param>
    /// <param name="weight">Their weight.</param>
    /// <param name="axis">A unit vector.</param>
    /// <param name="node">The node that turns.</param>
    /// <param name="against">The other; null for the ground.</param>
    public static Product[] Twist(int strain, double weight, Vector3D axis, int node, int? against)
    {
        Vector3D first = axis.Across, second = axis.Cross(first);
        Carried Other(Vector3D vector) => against is { } other ? Carried.Turning(other, vector) : Carried.Fixed(vector);
        return
        [
            new(strain, weight / 2, Carried.Turning(node, first), Other(second)),
            new(strain, -weight / 2, Carried.Turning(node, second), Other(first)),
        ];
    }

    /// <summary>Adds its derivatives by the member's freedoms, while its vectors have given values.</summary>
    public void AddGradient(Vector3D left, Vector3D right, Span<double> gradient)
    {
        AddGradient(Left, left, Weight * right, gradient);
        AddGradient(Right, right, Weight * left, gradient);
    }

    /// <summary>Adds its second derivatives times a stress to the stiffness.</summary>
    public void AddStiffness(Vector3D left, Vector3D right, double stress, ScalarElement element)
    {
        double scale = stress * Weight;
        for (int pair = 0; pair < Left.Freedoms * Right.Freedoms; pair++)
        {
            var (row, byRow) = Left.Derivative(pair / Right.Freedoms, left);
            var (column, byColumn) = Right.Derivative(pair % Right.Freedoms, right);
            element.AddStiffness(row, column, scale * byRow.Dot(byColumn));
            element.AddStiffness(column, row, scale * byRow.Dot(byColumn));
        }

        AddTurning(Left, left, scale * right, element);
        AddTurning(Right, right, scale * left, element);
    }

    private static void AddGradient(in Carried vector, Vector3D value, Vector3D other, Span<double> gradient)
    {
        for (int index = 0; index < vector.Freedoms; index++)
        {
            var (freedom, rate) = vector.Derivative(index, value);
            gradient[freedom] += rate.Dot(other);
        }
    }

    private static void AddTurning(in Carried vector, Vector3D arm, Vector3D force, ScalarElement element)
    {
        int first = Freedom.Of(vector.Node, Freedom.AboutX);
        for (int pair = 0; pair < 9 && vector.Moves == Moves.Turning; pair++)
        {
            var (i, j) = Math.DivRem(pair, 3);
            element.AddStiffness(
                first + i, first + j, (arm[i] * force[j] + arm[j] * force[i]) / 2 - (i == j ? arm.Dot(force) : 0));
        }
    }
}
