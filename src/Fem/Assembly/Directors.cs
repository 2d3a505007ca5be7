using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// The shell's normal at each corner of each element. Neighbours that meet at less than 20 degrees are one smooth surface
/// and share it; at a sharper fold each keeps its own.
/// </summary>
internal static class Directors
{
    private static readonly double Smooth = Math.Cos(20 * Math.PI / 180);

    /// <summary>One for each node; zero at a fold and where there is no element.</summary>
    public static Vector3D[] AtNodes(ShellModel model)
    {
        Vector3D[] corners = Of(model), normals = new Vector3D[model.Nodes.Count];
        var met = new bool[normals.Length];
        for (int corner = 0; corner < corners.Length; corner++)
        {
            int node = model.Elements[corner / 4].Nodes[corner % 4];
            normals[node] = !met[node] || Math.Abs(normals[node].Dot(corners[corner])) > Smooth ? corners[corner] : default;
            met[node] = true;
        }

        return normals;
    }

    /// <summary>Four for each element.</summary>
    public static Vector3D[] Of(ShellModel model)
    {
        int corners = 4 * model.Elements.Count;
        var own = new Vector3D[corners];
        int[] next = new int[corners], first = new int[model.Nodes.Count];
        Array.Fill(first, -1);
        Span<Vector3D> x = stackalloc Vector3D[4];
        for (int e = 0; e < model.Elements.Count; e++)
        {
            model.Corners(model.Elements[e], x);
            Vector3D centre = ShellGeometry.Axes(x).Normal;
            for (int n = 0; n < 4; n++)
            {
                // A straight or re-entrant corner has no usable normal of its own.
                Vector3D corner = (x[(n + 1) % 4] - x[n]).Cross(x[(n + 3) % 4] - x[n]).Unit;
                own[4 * e + n] = corner.Dot(centre) > 0.5 ? corner : centre;
                int node = model.Elements[e].Nodes[n];
                next[4 * e + n] = first[node];
                first[node] = 4 * e + n;
            }
        }

        var shared = new Vector3D[corners];
        for (int corner = 0; corner < corners; corner++)
        {
            Vector3D sum = default;
            for (int other = first[model.Elements[corner / 4].Nodes[corner % 4]]; other >= 0; other = next[other])
            {
                double cosine = own[corner].Dot(own[other]);
                if (Math.Abs(cosine) > Smooth)
                {
                    sum += Math.Sign(cosine) * own[other];
                }
            }

            shared[corner] = sum.Unit;
        }

        return shared;
    }
}
