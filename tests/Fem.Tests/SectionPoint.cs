using FemPlate.Materials;
using FemPlate.Numerics;
using Response = FemPlate.Materials.SectionResponse<
    FemPlate.Numerics.Lane64, FemPlate.Numerics.PointerView<FemPlate.Numerics.Lane64>>;

namespace FemPlate.Fem.Tests;

/// <summary>
/// One section by itself. Its strains are the membrane's and t/4 times the curvatures; its stresses N/t and 4 M/t^2.
/// </summary>
internal sealed class SectionPoint
{
    private const double Thickness = 8;
    private readonly SectionConstants constants;
    private readonly LaneBuffer flow = new(64), work = new(Response.WorkSize);
    private LaneBuffer committed, trial;

    public SectionPoint(Material material, int points = 5)
    {
        constants = new SectionConstants(material, points);
        (committed, trial) = (new(constants.StateSize), new(constants.StateSize));
        foreach (var (i, value) in material.FlowTable().Index())
        {
            flow[i] = value;
        }
    }

    public double PlasticStrain => trial[SectionConstants.LargestPlasticStrain];

    public double[] Respond(params double[] strain)
    {
        for (int i = 0; i < 6; i++)
        {
            work[Response.Strain + i] = strain[i] / Arm(i);
        }

        Response.Respond(
            constants, flow.View<Lane64>(0), Thickness, committed.View<Lane64>(0), trial.View<Lane64>(0), work.View<Lane64>(0));
        return [.. Enumerable.Range(0, 6).Select(i => work[i / 3 * Response.Moment + i % 3] / (Thickness * Arm(i)))];
    }

    public void Commit() => (committed, trial) = (trial, committed);

    /// <summary>The derivative of stress i by strain j in the last response.</summary>
    public double Tangent(int i, int j)
    {
        if (i / 3 > j / 3)
        {
            return Tangent(j, i);
        }

        int a = i % 3, b = j % 3;
        double skew = i / 3 != j / 3 && a != b ? Math.Sign(b - a) * work[Response.Skew + a + b - 1] : 0;
        return (work[(i / 3 + j / 3) * Response.Moment + 3 + (a == b ? a : a + b + 2)] + skew) / (Thickness * Arm(i) * Arm(j));
    }

    private static double Arm(int i) => i < 3 ? 1 : Thickness / 4;
}
