namespace FemPlate.Numerics;

/// <summary>
/// A matrix to factorise, perhaps with a multiple of another. The sum is formed block by block, so it needs no memory.
/// </summary>
internal readonly record struct MatrixSum(BlockMatrix First, double Factor = 0, BlockMatrix? Second = null);
