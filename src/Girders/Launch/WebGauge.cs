using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>Reads the web's shape and plastic strains in the system's committed state.</summary>
internal sealed class WebGauge(Idealisation idealisation, EquationSystem system)
{
    private readonly int[] nodes = [.. idealisation.Panel.Cast<int>()];
    private readonly int[] elements =
        [.. Enumerable.Range(0, system.Results.Length).Where(e => system.Model.Elements[e].Section.Name == "web")];

    public double MembraneStrain => elements.Max(e => system.Results[e].MidPlasticStrain);

    public double SurfaceStrain => elements.Max(e => system.Results[e].PlasticStrain);

    /// <summary>Grows whenever an element of any plate yields further than it has.</summary>
    public double Yielding => system.Results.Sum(result => result.PlasticStrain + result.MidPlasticStrain);

    public static double Distance(double[] shape, double[] other) => shape.Zip(other, (a, b) => Math.Abs(a - b)).Max();

    /// <summary>The lateral position of each of its nodes.</summary>
    public double[] Shape() => Array.ConvertAll(nodes, Lateral);

    public double[] Profile() => Array.ConvertAll(idealisation.Profile, Lateral);

    private double Lateral(int node) => system.Model.Nodes[node].Z + system.Committed.Translation(node).Z;
}
