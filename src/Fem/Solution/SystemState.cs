namespace FemPlate.Fem;

/// <summary>A state of equilibrium, set aside. Its history fits a system of the same model on the same lanes.</summary>
internal sealed record SystemState(double[] Displacements, double[] Quaternions, double[] History, ElementResult[] Results);
