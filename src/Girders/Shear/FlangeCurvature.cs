using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>Where the tension field bends a flange most.</summary>
/// <param name="Distance">In mm from the corner that anchors the field.</param>
/// <param name="Yielded">Whether the curvature alone yields the flange's faces.</param>
internal sealed record FlangeHinge(double Distance, bool Yielded);

/// <summary>The bending of a flange towards the web, within one panel.</summary>
/// <param name="edge">The web's edge, along the girder.</param>
/// <param name="inwards">The sign of y towards the web.</param>
/// <param name="depth">The flange's depth over all.</param>
/// <param name="steel">Its steel.</param>
internal sealed class FlangeCurvature(NodeSet edge, int inwards, double depth, Steel steel)
{
    // From this multiple of the yield curvature a hinge's place is plain, and at that one it has 92 % of the plastic moment.
    private const double Forming = 0.25, Formed = 2;

    /// <summary>The hinge as it has formed, or else in the last state. Later it would drift with the length of the run.</summary>
    public FlangeHinge? Hinge(IReadOnlyList<Frame> frames, double anchor)
    {
        if (edge.Count < 3)
        {
            return null;
        }

        var (at, share) = frames.Select(Peak).FirstOrDefault(peak => peak.Share >= Formed, Peak(frames[^1]));
        return share >= Forming ? new(Math.Abs(at - anchor), share >= 1) : null;
    }

    /// <summary>The largest curvature over that of yield, and its place by a parabola through three stations.</summary>
    private (double At, double Share) Peak(Frame frame)
    {
        double X(int i) => edge[i].Position.X;
        double Slope(int i) => inwards * (frame.Displacement(edge[i + 1]) - frame.Displacement(edge[i])).Y / (X(i + 1) - X(i));
        double Curvature(int i) => 2 * (Slope(i - 1) - Slope(i)) / (X(i + 1) - X(i - 1));
        int top = Enumerable.Range(1, edge.Count - 2).MaxBy(Curvature);
        double at = X(top);
        if (top > 1 && top < edge.Count - 2)
        {
            double rise = (Curvature(top) - Curvature(top - 1)) / (X(top) - X(top - 1));
            double fall = (Curvature(top) - Curvature(top + 1)) / (X(top + 1) - X(top));
            at = rise > 0 ? (double.Lerp(X(top - 1), X(top + 1), rise / (rise + fall)) + X(top)) / 2 : at;
        }

        return (at, Curvature(top) * depth / 2 * steel.E / steel.Fy);
    }
}
