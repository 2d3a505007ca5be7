using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>Reads the web's shape and plastic strains in the present state.</summary>
internal sealed class WebGauge(LaunchPreset model, Response now)
{
    private readonly IReadOnlyList<Element> _web = model.Mesh.ElementsOf(Parts.Web);

    public double MembraneStrain => _web.Max(element => now[element].MidPlasticStrain);

    public double SurfaceStrain => _web.Max(element => now[element].PlasticStrain);

    /// <summary>Grows whenever an element of any plate yields further than it has.</summary>
    public double Yielding => model.Mesh.Elements.Sum(element => now[element].PlasticStrain + now[element].MidPlasticStrain);

    public static double Distance(double[] shape, double[] other) => shape.Zip(other, (a, b) => Math.Abs(a - b)).Max();

    /// <summary>The lateral position of each of its nodes.</summary>
    public double[] Shape() => [.. model.Panel.Select(Lateral)];

    /// <summary>The largest plastic strain in each of its elements.</summary>
    public double[] SurfaceStrains() => [.. _web.Select(element => now[element].PlasticStrain)];

    public double[] Profile() => [.. model.Profile.Select(Lateral)];

    private double Lateral(Node node) => (now.Position(node) + now.Displacement(node)).Z;
}
