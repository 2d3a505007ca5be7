namespace FemPlate.Numerics;

/// <summary>Factorises K + shift G, and compares its pivot count with the factors found. The solver starts with K.</summary>
internal sealed class ShiftedPencil(
    BlockMatrix stiffness, BlockMatrix geometric, bool[] held, LdltSolver solver, List<double> found)
{
    private double _current;

    public int FoundBelow(double shift)
    {
        int count = 0;
        while (count < found.Count && found[count] < shift)
        {
            count++;
        }

        return count;
    }

    /// <summary>How many factors between 0 and the shift have not been found. Not 0 if the shift meets a zero pivot.</summary>
    public int Missing(double shift) => Factorize(shift) ? solver.NegativePivots - FoundBelow(shift) : -1;

    public bool Factorize(double shift)
    {
        if (shift != _current)
        {
            _current = solver.Factorize(new MatrixSum(stiffness, shift, geometric), held) ? shift : double.NaN;
        }

        return shift == _current;
    }
}
