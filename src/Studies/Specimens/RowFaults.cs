using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>Collects the faults of a table, so that all are told at once.</summary>
internal sealed class RowFaults
{
    private const int Most = 50;
    private readonly List<ModelProblem> found = [];

    /// <summary>Notes what is wrong in a reading, and goes on.</summary>
    public void Note(Action reading)
    {
        try
        {
            reading();
        }
        catch (ModelException error)
        {
            found.AddRange([.. error.Problems.Except(found)]);
            if (found.Count >= Most)
            {
                ThrowIfAny();
            }
        }
    }

    public void ThrowIfAny()
    {
        if (found.Count > 0)
        {
            throw new ModelException([.. found.OrderBy(problem => problem.Line)]);
        }
    }
}
