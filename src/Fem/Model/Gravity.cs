using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>The weight of elements. It keeps its size and direction, and acts on their mid-surfaces.</summary>
internal sealed record Gravity : Load
{
    private readonly double[] forces;
    private readonly List<NodalLoad> eccentric = [];

    /// <param name="model">The structure.</param>
    /// <param name="weights">Density times acceleration, for each loaded element.</param>
    public Gravity(ShellModel model, IEnumerable<(int Element, Vector3D PerVolume)> weights)
    {
        forces = new double[Freedom.PerNode * model.Nodes.Count];
        foreach (var (element, perVolume) in weights)
        {
            var (nodes, section) = model.Elements[element];
            var face = Pressure.Face.Of(model, null, nodes);
            for (int n = 0; n < 4; n++)
            {
                Vector3D area = face.Share(n), weight = area.Length * section.Thickness * perVolume;
                if (section.Offset == 0)
                {
                    weight.AddTo(forces, Freedom.Of(nodes[n], Freedom.X));
                }
                else
                {
                    eccentric.Add(new NodalLoad(nodes[n], weight) { Arm = section.Offset * area.Unit });
                }
            }
        }
    }

    public override void AddForce(Configuration configuration, double scale, double[] force)
    {
        Vectors.AddScaled(force, scale, forces);
        foreach (NodalLoad load in eccentric)
        {
            load.AddForce(configuration, scale, force);
        }
    }

    public override void AddStiffness(Configuration configuration, double scale, BlockMatrix stiffness)
    {
        foreach (NodalLoad load in eccentric)
        {
            load.AddStiffness(configuration, scale, stiffness);
        }
    }
}
