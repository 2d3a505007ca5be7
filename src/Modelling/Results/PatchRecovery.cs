namespace FemPlate.Modelling;

/// <summary>
/// Reads between the centres of elements, where their strains are most accurate, by a quadratic through an element and its
/// neighbours. It does not reach across a weld, where the curvature jumps.
/// </summary>
internal static class PatchRecovery
{
    // Where the centres cannot tell a term, as in a strip two elements wide, these penalties drop the quadratic one first.
    private static readonly double[] Penalties = [0, 1e-9, 1e-9, 1e-4, 1e-4, 1e-4];

    /// <summary>The share of each element's value in that at a point of one of them.</summary>
    public static (Element Element, double Weight)[] Weights(Mesh mesh, Element own, Xyz point)
    {
        const double Coplanar = 0.99;
        List<Element> touching = [.. mesh.Elements.Where(other => other.Nodes.Any(own.Nodes.Contains))];
        bool IsAlike(Element other) => other.Section == own.Section && Math.Abs(other.Normal.Dot(own.Normal)) > Coplanar;
        HashSet<Node> inner = [.. own.Nodes.Except(touching.Where(other => !IsAlike(other)).SelectMany(other => other.Nodes))];
        List<Element> patch = touching.FindAll(other => other == own || other.Nodes.Any(inner.Contains));

        Xyz first = own.FirstAxis;
        Xyz second = own.Normal.Cross(first);
        double Reach(Xyz axis) => 2 * own.Nodes.Max(node => Math.Abs((node.Position - own.Centre).Dot(axis)));
        double[] Terms(Xyz at)
        {
            double u = (at - own.Centre).Dot(first) / Reach(first);
            double v = (at - own.Centre).Dot(second) / Reach(second);
            return [1, u, v, u * v, u * u, v * v];
        }

        double[][] terms = [.. patch.Select(element => Terms(element.Centre))];
        double[] dual = SolveNormal(terms, Terms(point));
        return [.. patch.Zip(terms, (element, row) => (element, row.Zip(dual, (term, factor) => term * factor).Sum()))];
    }

    /// <summary>The normal equations are positive definite, so they need no pivoting.</summary>
    private static double[] SolveNormal(double[][] terms, double[] right)
    {
        int count = right.Length;
        double Entry(int i, int j) => j == count ? right[i] : terms.Sum(row => row[i] * row[j]) + (i == j ? Penalties[i] : 0);
        double[][] rows =
            [.. Enumerable.Range(0, count).Select(i => Enumerable.Range(0, count + 1).Select(j => Entry(i, j)).ToArray())];
        for (int k = 0; k < count; k++)
        {
            foreach (double[] row in rows.Where(row => row != rows[k]))
            {
                double factor = row[k] / rows[k][k];
                for (int j = k; j <= count; j++)
                {
                    row[j] -= factor * rows[k][j];
                }
            }
        }

        return [.. rows.Select((row, k) => row[count] / row[k])];
    }
}
