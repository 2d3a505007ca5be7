using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>Moves the nodes of a perfect model to its imperfect shape.</summary>
internal static class InitialShape
{
    /// <summary>The number of buckling modes that the shapes refer to; at least the one that gives the critical load.</summary>
    public static int ModesNeeded(IReadOnlyList<Imperfection> shapes) =>
        shapes.Aggregate(1, (most, shape) => shape.Shape == ImperfectionShape.Mode ? Math.Max(most, shape.Mode) : most);

    /// <summary>Whether a half model can hold the shapes. Of the modes only the first is known to be the whole model's.</summary>
    public static bool AreSymmetric(IReadOnlyList<Imperfection> shapes) =>
        shapes.All(shape => shape.Shape == ImperfectionShape.Mode ? shape.Mode == 1 : shape.WavesAlong % 2 == 1);

    public static Assumption Apply(
        Idealisation idealisation, IReadOnlyList<Imperfection> shapes, double[][] modes, List<string> warnings)
    {
        List<Vector3D> nodes = idealisation.Model.Nodes;
        var offsets = new Vector3D[nodes.Count];
        List<string> parts = [];
        if (idealisation.CompleteMode is { } complete && modes.Length > 0)
        {
            complete(modes[0]);
        }

        foreach (Imperfection shape in shapes)
        {
            double amplitude = shape.AmplitudeFor(idealisation.PanelSide);
            bool sine = shape.Shape == ImperfectionShape.Sine;
            bool completed = shape.Mode == 1 && idealisation.CompleteMode is not null;
            if (!sine && shape.Mode > modes.Length)
            {
                throw new ModelException("imperfection.mode", Invariant(
                    $"is {shape.Mode}, but the structure has {modes.Length} buckling mode(s); use shape = \"sine\"."));
            }

            for (int node = 0; node < nodes.Count; node++)
            {
                offsets[node] += amplitude
                    * (sine ? idealisation.Sine(nodes[node], shape) : Vector3D.At(modes[shape.Mode - 1], Freedom.Of(node, 0)));
            }

            parts.Add(Invariant($"{amplitude:0.###} mm of ") + (sine
                ? Invariant($"{shape.WavesAlong} x {shape.WavesAcross} sine half-waves")
                : Invariant($"buckling mode {shape.Mode}") + (completed ? ", completed where it is flat" : "")));
            bool onePlate = idealisation.Model.Elements[0].Section == idealisation.Model.Elements[^1].Section;
            if (!sine && !completed && !onePlate && amplitude != 0 && Bulge(idealisation.Panel, modes[shape.Mode - 1]) < 0.3)
            {
                warnings.Add(Invariant($"Buckling mode {shape.Mode} is mainly one of a flange, a stiffener or the whole ")
                    + "girder, and leaves the web almost flat. Add a sine imperfection or a higher mode.");
            }
        }

        for (int node = 0; node < nodes.Count; node++)
        {
            nodes[node] += offsets[node];
        }

        return new("Imperfection", parts.Count == 0 ? "None." : string.Join(" plus ", parts) + ", free of stress.");
    }

    /// <summary>The largest deflection of a panel from the straight lines between its two long edges.</summary>
    private static double Bulge(int[,] panel, double[] mode)
    {
        double largest = 0;
        for (int i = 0; i < panel.GetLength(0); i++)
        {
            double[] line = Array.ConvertAll(Sheet.Line(panel, i), node => mode[Freedom.Of(node, Freedom.Z)]);
            double low = Math.Min(line[0], line[^1]), high = Math.Max(line[0], line[^1]);
            Array.ForEach(line, deflection => largest = Math.Max(largest, Math.Max(deflection - high, low - deflection)));
        }

        return largest;
    }
}
