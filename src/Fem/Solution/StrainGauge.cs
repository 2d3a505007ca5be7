using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// The tensile membrane strain that the strain limit is compared with. Strain at a point grows with every refinement of the
/// mesh, so it is averaged around each plate's most strained element, over a radius of five thicknesses.
/// </summary>
internal sealed class StrainGauge
{
    private const double Radius = 5;
    private readonly ShellModel model;
    private readonly Vector3D[] centres;
    private readonly double[] areas;
    private readonly int[] parts, worst;

    public StrainGauge(ShellModel model)
    {
        this.model = model;
        FieldMesh mesh = FieldRecorder.Mesh(model);
        (parts, worst) = (mesh.Parts, new int[mesh.PartNames.Count]);
        (centres, areas) = (new Vector3D[parts.Length], new double[parts.Length]);
        var x = new Vector3D[4];
        for (int e = 0; e < parts.Length; e++)
        {
            model.Corners(model.Elements[e], x);
            (centres[e], areas[e]) = (0.25 * (x[0] + x[1] + x[2] + x[3]), ShellGeometry.Area(x));
            worst[parts[e]] = e;
        }
    }

    public double Read(ElementResult[] results)
    {
        for (int e = 0; e < parts.Length; e++)
        {
            ref int part = ref worst[parts[e]];
            part = results[e].PrincipalStrain > results[part].PrincipalStrain ? e : part;
        }

        double largest = 0;
        foreach (int centre in worst)
        {
            largest = results[centre].PrincipalStrain > largest ? Math.Max(largest, Around(centre, results)) : largest;
        }

        return largest;
    }

    private double Around(int centre, ElementResult[] results)
    {
        double radius = Math.Max(Radius * model.Elements[centre].Section.Thickness, model.LeastGaugeRadius), sum = 0, total = 0;
        for (int e = 0; e < parts.Length; e++)
        {
            Vector3D apart = centres[e] - centres[centre];
            double nearness = 1 - apart.Dot(apart) / (radius * radius);
            if (nearness > 0 && parts[e] == parts[centre])
            {
                total += nearness * areas[e];
                sum += nearness * areas[e] * results[e].PrincipalStrain;
            }
        }

        return sum / total;
    }
}
