using FemPlate.Materials;
using FemPlate.Numerics;

namespace FemPlate.Gpu.Tests;

/// <summary>Models small enough for the emulator.</summary>
internal static class Samples
{
    private const double E = 210000, Fy = 300;

    /// <summary>A warped shell of two steels, one of them offset, with initial stresses.</summary>
    public static Surface Warped(string theory, bool gradual, int along = 2)
    {
        FlowPoint[] flow = FlowCurves.QuadLinear(E, Fy, 450);
        var steel = theory == "Chaboche"
            ? new Material(E, 0.3, [new(0, Fy)]) { Cyclic = new(130, 15, 100, 230, [(26000, 200), (2400, 12)]) }
            : new Material(E, 0.3, flow, 0.4) { Theory = Enum.Parse<SectionTheory>(theory), GradualYield = gradual };
        var section = new ShellSection("shell", 8, steel);
        var shell = new Surface(
            along, 2, (s, t) => new(55 * along * s + 15 * t, 90 * t - 12 * s * t, 14 * s * t + 9 * s * s), section);
        List<ShellElement> elements = shell.Model.Elements;
        elements[0] = elements[0] with { InitialStress = new(100, -50, 20) };
        elements[1] = elements[1] with { Section = new("other", 6, steel with { Flow = FlowCurves.PerfectlyPlastic(Fy) }, 9, 3) };
        return shell;
    }

    /// <summary>A stocky bowed column, pushed through a rigid end plate that a chain of constraints ties to the load.</summary>
    public static Surface Column()
    {
        var steel = new Material(E, 0.3, FlowCurves.PerfectlyPlastic(Fy));
        var column = new Surface(2, 1, (s, t) => new(80 * s, 20 * t, 3 * s * s), new("column", 10, steel));
        int plate = column.Model.AddNode(new(80, 10, 3)), ram = column.Model.AddNode(new(90, 10, 3));
        column.Model.RigidBodies.Add(new(plate, column.End, []));
        column.Model.Constraints.Add(new(Freedom.Of(plate, Freedom.X), (Freedom.Of(ram, Freedom.X), 1)));
        column.Loads.Add(new NodalLoad(ram, new(-Fy * 150, 0, 0)));
        column.Loads.Add(new NodalLoad(plate, new(-Fy * 50, 0, 0)) { Arm = new Vector3D(5, 0, 1) });
        return column.Hold(column.Start, Surface.All);
    }
}
