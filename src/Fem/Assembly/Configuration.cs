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
    public Vector3D Turn(int node, Vector3D vector)
    {
        Vector3D axis = Vector3D.At(Quaternions, 4 * node), turn = 2 * axis.Cross(vector);
        return vector + Quaternions[4 * node + 3] * turn + axis.Cross(turn);
    }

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
            var (sinc, cos) = square < 1e-5
                ? (1 - square / 6 * (1 - square / 20), 1 - square / 2 * (1 - square / 12))
                : (Math.Sin(angle) / angle, Math.Cos(angle));
            Vector3D turn = sinc * half, old = Vector3D.At(q, at), axis = cos * old + q[at + 3] * turn + turn.Cross(old);
            double scalar = cos * q[at + 3] - turn.Dot(old), unit = 1 / Math.Sqrt(scalar * scalar + axis.Dot(axis));
            (q[at], q[at + 1], q[at + 2], q[at + 3]) = (unit * axis.X, unit * axis.Y, unit * axis.Z, unit * scalar);
        }
    }

    public void CopyFrom(Configuration other)
    {
        other.Displacements.CopyTo(Displacements, 0);
        other.Quaternions.CopyTo(Quaternions, 0);
    }
}
