using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>One flat, angle or tee along x. Its web starts on the mid-surface of the plate that it stiffens.</summary>
/// <param name="Web">Nodes by station, then from the root to the tip.</param>
/// <param name="Flange">Nodes by station, then across, on the flange's inner face. Null for a flat.</param>
internal sealed record StiffenerMesh(int[,] Web, int[,]? Flange)
{
    /// <summary>Adds a stiffener to a model.</summary>
    /// <param name="model">The model to add to.</param>
    /// <param name="sections">The model's sections.</param>
    /// <param name="root">The plate's nodes under it, by rising x.</param>
    /// <param name="outward">The unit vector towards the tip. An angle's flange points along outward cross x.</param>
    /// <param name="plateThickness">The thickness of the plate that it stands on.</param>
    /// <param name="stiffeners">Its cross-section.</param>
    /// <param name="options">The refinement and the welding stresses.</param>
    public static StiffenerMesh Add(
        ShellModel model, Sections sections, int[] root, Vector3D outward, double plateThickness, FlangeStiffeners stiffeners,
        AnalysisOptions options)
    {
        Stiffener plate = stiffeners.Plate;
        double height = plate.Width + plateThickness / 2;
        double[] heights = Grid.Lines([0, height], _ => height / 4, options.Refine);
        int[,] web = Sheet.Add(
            model,
            root.Length,
            heights.Length,
            (i, k) => k == 0 ? root[i] : model.AddNode(model.Nodes[root[i]] + heights[k] * outward),
            sections.Of("stiffeners", plate.Thickness, plate.Steel),
            WeldStress.Across(options.ResidualStress, heights, [0], plate.Thickness, plate.Steel));
        if (stiffeners.Flange is not { } flange)
        {
            return new(web, null);
        }

        // With this direction across, the flange's normal is the outward one.
        Vector3D sideways = outward.Cross(new Vector3D(1, 0, 0));
        double[] breaks = stiffeners.Shape == StiffenerShape.Tee ? [-flange.Width / 2, 0, flange.Width / 2] : [0, flange.Width];
        double[] across = Grid.Lines(breaks, _ => flange.Width / 4, options.Refine);
        int tip = heights.Length - 1;
        return new(web, Sheet.Add(
            model,
            root.Length,
            across.Length,
            (i, k) => across[k] == 0 ? web[i, tip] : model.AddNode(model.Nodes[web[i, tip]] + across[k] * sideways),
            sections.Of("stiffener flanges", flange.Thickness, flange.Steel, flange.Thickness / 2)));
    }

    /// <summary>The nodes at one station, without the root.</summary>
    public int[] CrossSection(int station) =>
        [.. Sheet.Line(Web, station)[1..].Union(Flange is null ? [] : Sheet.Line(Flange, station))];
}
