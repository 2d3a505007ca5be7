using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>The plane x = constant at which a half model is cut.</summary>
internal sealed class MirrorPlane
{
    /// <param name="model">The half model, constraints included.</param>
    /// <param name="x">Where it is cut.</param>
    /// <param name="supports">Its own supports.</param>
    /// <param name="anchor">Holds the whole structure along x; the plane does that for symmetric motion.</param>
    public MirrorPlane(ShellModel model, double x, List<Support> supports, Support anchor)
    {
        X = x;
        OnPlane = new bool[model.Nodes.Count];
        for (int node = 0; node < OnPlane.Length; node++)
        {
            OnPlane[node] = Math.Abs(model.Nodes[node].X - x) < 1e-9 * x;
        }

        Support[] With(List<Support> own, int[] freedoms)
        {
            HashSet<int> taken = [];
            model.Constraints.ForEach(constraint => taken.Add(constraint.Follower));
            for (int node = 0; node < OnPlane.Length; node++)
            {
                for (int k = 0; OnPlane[node] && k < freedoms.Length; k++)
                {
                    own.Add(new Support(Freedom.Of(node, freedoms[k])));
                }
            }

            return [.. own.FindAll(support => taken.Add(support.Freedom))];
        }

        Symmetric = With([.. supports], [Freedom.X, Freedom.AboutY, Freedom.AboutZ]);
        Antisymmetric = With([.. supports, anchor], [Freedom.Y, Freedom.Z, Freedom.AboutX]);
    }

    public double X { get; }

    public bool[] OnPlane { get; }

    public Support[] Symmetric { get; }

    /// <summary>The supports under which the half model has the motions that symmetry leaves out.</summary>
    public Support[] Antisymmetric { get; }
}
