using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// Gives a model the temperatures of a stage, and finds the forces with which they act as its load factor rises.
/// </summary>
internal sealed class Heating(EquationSystem system)
{
    // The step of the load factor over which those forces are found. They are linear in it while nothing yields.
    private const double Step = 1e-4;

    private double[]? _warmer;

    public static bool IsIn(Load[] loads) => Array.Exists(loads, static load => load is Heat);

    /// <summary>Sets the model's temperatures.</summary>
    public void Set(Stage stage, double factor)
    {
        ShellModel model = system.Model;
        if (model.Temperatures is null && !IsIn(stage.Constant) && !IsIn(stage.Scaled))
        {
            return;
        }

        Array.Clear(model.Temperatures ??= new double[NodalLayout.HeatSize * model.Nodes.Count]);
        Add(stage.Constant, 1, model.Temperatures);
        Add(stage.Scaled, factor, model.Temperatures);
    }

    /// <summary>
    /// Finds the elements' forces a step further on. It must come before their evaluation at the factor itself.
    /// </summary>
    public void LookAhead(Stage stage, double factor, Kinematics kinematics)
    {
        Set(stage, factor + Step);
        system.Elements.Assemble(system.Trial, kinematics, _warmer ??= system.NewVector(), null);
    }

    /// <summary>Adds to the system's scaled load what <see cref="LookAhead"/> has found.</summary>
    public void AddRate()
    {
        Vectors.AddScaled(_warmer!, -1, system.Internal);
        system.Constraints.Fold(_warmer!);
        Vectors.AddScaled(system.ScaledLoad, -1 / Step, _warmer!);
    }

    /// <summary>Sets the elastic forces that hold a structure still under the temperatures of a stage.</summary>
    public void Restrained(Stage stage, double factor, double[] forces)
    {
        Set(stage, factor);
        Array.Clear(forces);
        if (system.Model.Temperatures is not null)
        {
            system.Elements.Assemble(system.Rest, Kinematics.Elastic, forces, null);
        }
    }

    private static void Add(Load[] loads, double scale, double[] temperatures)
    {
        foreach (Load load in loads)
        {
            foreach (var (node, rise, gradient) in (load as Heat)?.Nodes ?? [])
            {
                temperatures[NodalLayout.HeatSize * node + NodalLayout.Rise] += scale * rise;
                temperatures[NodalLayout.HeatSize * node + NodalLayout.Gradient] += scale * gradient;
            }
        }
    }
}
