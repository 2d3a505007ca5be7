using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>Where the nodes have moved to.</summary>
internal sealed class Configuration
{
    public Configuration(int nodes)
    {
        Displacements = new double[Freedom.PerNode * nodes];
        Quaternions = new double[4 * nodes];
        for (int node = 0; node < nodes; node++)
        {
            Quaternions[4 * node + 3] = 1;
        }
    }

    /// <summary>Six a node: the translations, and the sums of the rotation increments.</summary>
    public double[] Displacements { get; }

    /// <summary>Each node's rotation, vector part first.</summary>
    public double[] Quaternions { get; }

    public Vector3D Translation(int node) => Vector3D.At(Displacements, Freedom.PerNode * node);

    /// <summary>A vector turned with a node.</summary>
    public Vector3D Turn(int node, Vector3D vector) => RotationOf(node).Turn(vector);

    /// <summary>Moves on by a multiple of an increment, whose rotations are about the fixed axes.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Advance(double[] increment, double scale)
    {
        double[] q = Quaternions;
        Vectors.AddScaled(Displacements, scale, increment);
        for (int node = 0, at = 0; at < q.Length; node++, at += 4)
        {
            var half = 0.5 * scale * Vector3D.At(increment, Freedom.Of(node, Freedom.AboutX));
            double square = half.Dot(half), angle = Math.Sqrt(square);
            Rotation turn = square < 1e-5 ? Rotation.Small(half) : new(Math.Sin(angle) / angle * half, Math.Cos(angle));
            Rotation next = turn.After(RotationOf(node));
            (q[at], q[at + 1], q[at + 2], q[at + 3]) = (next.Axis.X, next.Axis.Y, next.Axis.Z, next.Scalar);
        }
    }

    public void CopyFrom(Configuration other)
    {
        other.Displacements.CopyTo(Displacements, 0);
        other.Quaternions.CopyTo(Quaternions, 0);
    }

    public void SwapWith(Configuration other)
    {
        Swap(Displacements, other.Displacements);
        Swap(Quaternions, other.Quaternions);
    }

    private static void Swap(double[] first, double[] second)
    {
        for (int i = 0; i < first.Length; i++)
        {
            (first[i], second[i]) = (second[i], first[i]);
        }
    }

    [MethodImpl(Jit.Inline)]
    private Rotation RotationOf(int node) => new(Vector3D.At(Quaternions, 4 * node), Quaternions[4 * node + 3]);
}
