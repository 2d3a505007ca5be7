namespace FemPlate.Analytical;

/// <summary>A downward load along a shear zone that is even over each of its pieces.</summary>
/// <param name="Intensities">The load on each piece, from the support on. Only their proportions count.</param>
/// <param name="Steps">The distances in mm from the support at which one piece ends and the next begins, rising.</param>
public sealed record SpreadLoad(IReadOnlyList<double> Intensities, IReadOnlyList<double> Steps)
{
    /// <summary>One piece, on the top flange.</summary>
    public static SpreadLoad Even { get; } = new([1], []);

    /// <summary>The flange that it acts on. It presses on the top one, or hangs from the bottom one.</summary>
    public FlangeSide Flange { get; init; } = FlangeSide.Top;

    /// <summary>The pieces in a zone of some length, each with its share of the whole load.</summary>
    internal BeamForce[] Pieces(double length)
    {
        double[] ends = [0, .. Steps, length];
        BeamForce[] pieces =
            [.. Intensities.Select((each, k) => new BeamForce(new(ends[k], ends[k + 1]), each * (ends[k + 1] - ends[k])))];
        double whole = pieces.Sum(piece => piece.Force);
        return Array.ConvertAll(pieces, piece => piece with { Force = piece.Force / whole });
    }
}
