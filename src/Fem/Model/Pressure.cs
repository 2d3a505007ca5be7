using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// Pressures on the surface of the nodes. They act along the elements' normals, and turn and stretch with them.
/// </summary>
internal sealed record Pressure(ShellModel Model, (int Element, double Value)[] Faces) : Load
{
    private static ReadOnlySpan<double> Xi => [-1, 1, 1, -1];

    private static ReadOnlySpan<double> Eta => [-1, -1, 1, 1];

    public override void AddForce(Configuration configuration, double scale, double[] force)
    {
        foreach (var (element, value) in Faces)
        {
            int[] nodes = Model.Elements[element].Nodes;
            var face = Face.Of(Model, configuration, nodes);
            for (int n = 0; n < 4; n++)
            {
                (scale * value * face.Share(n)).AddTo(force, Freedom.Of(nodes[n], Freedom.X));
            }
        }
    }

    public override void AddStiffness(Configuration configuration, double scale, BlockMatrix stiffness)
    {
        foreach (var (element, value) in Faces)
        {
            int[] nodes = Model.Elements[element].Nodes;
            var face = Face.Of(Model, configuration, nodes);
            for (int pair = 0; pair < 16; pair++)
            {
                // The symmetric part of a cross product has no diagonal blocks.
                int n = pair / 4, m = pair % 4;
                if (nodes[n] > nodes[m])
                {
                    Vector3D spin = 0.5 * scale * value * (face.Spin(m, n) - face.Spin(n, m));
                    int block = stiffness.Offset(nodes[n], nodes[m]);
                    for (int j = 0; j < 3; j++)
                    {
                        spin.Cross(Vector3D.Axis(j)).AddTo(stiffness.Values, block + Freedom.PerNode * j);
                    }
                }
            }
        }
    }

    /// <summary>The bilinear surface centre + A xi + B eta + C xi eta.</summary>
    internal readonly record struct Face(Vector3D A, Vector3D B, Vector3D C)
    {
        public static Face Of(ShellModel model, Configuration? configuration, int[] nodes)
        {
            Vector3D a = default, b = default, c = default;
            for (int n = 0; n < 4; n++)
            {
                Vector3D x = 0.25 * (model.Nodes[nodes[n]] + (configuration?.Translation(nodes[n]) ?? default));
                (a, b, c) = (a + Xi[n] * x, b + Eta[n] * x, c + Xi[n] * Eta[n] * x);
            }

            return new(a, b, c);
        }

        /// <summary>The area, as a vector, that belongs to a corner.</summary>
        public Vector3D Share(int n) => A.Cross(B) + Xi[n] / 3 * A.Cross(C) + Eta[n] / 3 * C.Cross(B);

        /// <summary>A motion of corner m changes the share of corner n by this vector crossed with it.</summary>
        public Vector3D Spin(int n, int m) => 0.25 * (
            Eta[m] * (1 + Xi[n] * Xi[m] / 3) * A
            - Xi[m] * (1 + Eta[n] * Eta[m] / 3) * B
            + (Eta[n] * Eta[m] - Xi[n] * Xi[m]) / 3 * C);
    }
}
