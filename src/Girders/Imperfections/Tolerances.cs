using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>All the deviations that a structure may have. They size its buckling modes, and add what those lack.</summary>
/// <param name="deviations">Its deviations.</param>
/// <param name="usual">In mm: the amplitude of a mode that is none of them, such as a buckle in the wall of a stiffener.</param>
internal sealed class Tolerances(IEnumerable<Deviation> deviations, double usual)
{
    // A mode is one of a part that has this share of its largest translation.
    private const double Notable = 0.3;

    // An outstand turns with the plate that it is welded to. Its twist sizes only a mode of which it has this share.
    private const double OwnTwist = 0.7;

    private readonly List<Deviation> _all = [.. deviations.Where(each => each.Nodes.Count > 0)];

    /// <summary>The types that can be added to a shape.</summary>
    public IEnumerable<Flaw> Flaws => _all.Where(each => !each.OnlyLimits).Select(each => each.Flaw).Distinct().Order();

    /// <summary>The number of panels between stiffeners.</summary>
    public int Panels => _all.Count(each => each.Flaw == Flaw.PanelBuckle && !each.OnlyLimits);

    /// <summary>The amplitude in mm at which a mode reaches the first of the tolerances, and the type of that one.</summary>
    /// <param name="mode">With a largest translation of 1.</param>
    public (double Amplitude, Flaw? Flaw) Size(Shape mode)
    {
        (double Amplitude, Flaw? Flaw) least = (double.PositiveInfinity, null);
        bool known = false;
        foreach (Deviation deviation in _all)
        {
            double share = deviation.Largest(mode);
            if (deviation.Flaw != Flaw.Twist || share >= OwnTwist)
            {
                known |= share >= Notable;
                least = deviation.Tolerance < least.Amplitude * share ? (deviation.Tolerance / share, deviation.Flaw) : least;
            }
        }

        return known || least.Amplitude < usual ? least : (usual, null);
    }

    /// <summary>The tolerance of which a shape, in mm, has the largest share.</summary>
    public (Flaw Flaw, double Mm, double Share)? MostUsed(Shape shape) => _all.Count == 0 ? null
        : _all.Select(each => (each.Flaw, each.Tolerance, Share: each.Largest(shape) / each.Tolerance)).MaxBy(each => each.Share);

    /// <summary>A shape in mm, with each deviation of one type raised to its tolerance.</summary>
    public Shape Filled(Shape shape, Flaw flaw)
    {
        Shape filled = 1 * shape;
        _all.FindAll(each => each.Flaw == flaw && !each.OnlyLimits).ForEach(each => each.AddLacking(shape, filled));
        return filled;
    }

    /// <summary>A mode with the buckles and bows that it lacks. A value of 1 stands for the usual amplitude.</summary>
    public Shape Completed(Shape mode) =>
        1 / usual * Flaws.Where(flaw => flaw != Flaw.Twist).Aggregate(Size(mode).Amplitude * mode, Filled);

    /// <summary>Whether a shape, in mm, has less than a share of the tolerance in every deviation of a type.</summary>
    public bool Lacks(Shape shape, Flaw flaw, double share) =>
        _all.TrueForAll(each => each.Flaw != flaw || each.OnlyLimits || each.Largest(shape) < share * each.Tolerance);
}
