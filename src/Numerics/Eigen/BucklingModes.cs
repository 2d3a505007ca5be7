namespace FemPlate.Numerics;

/// <summary>Buckling factors in ascending order, and their shapes, each with 1 as the size of its largest entry.</summary>
internal sealed record BucklingModes(double[] Factors, double[][] Shapes);
