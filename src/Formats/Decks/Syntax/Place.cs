using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>A line of a deck or of a file that it includes, and the keyword that the line belongs to.</summary>
internal readonly record struct Place(string File, int Line, string Keyword)
{
    public ModelProblem Problem(string message) => new(Keyword, message) { File = File, Line = Line };

    public ModelException Fault(string message) => new([Problem(message)]);
}
