namespace FemPlate.Modelling;

/// <summary>A stress in one direction that varies across a plate, as welding leaves it. Tension is positive.</summary>
/// <param name="Direction">The direction of the stress. It is projected on the plate.</param>
/// <param name="Across">A point's position across the plate.</param>
/// <param name="Mean">
/// The mean stress between two positions. Each element takes that over its width, so a balance is kept.
/// </param>
public sealed record StressProfile(Xyz Direction, Func<Xyz, double> Across, Func<double, double, double> Mean)
{
    /// <summary>A band of tension beside each weld, balanced by an even compression of the rest of the plate.</summary>
    /// <param name="direction">The direction of the welds.</param>
    /// <param name="across">A point's position across the plate.</param>
    /// <param name="from">The position of one edge.</param>
    /// <param name="to">The position of the other, which is the greater.</param>
    /// <param name="welds">The positions of the welds.</param>
    /// <param name="reach">The band's width on each side of a weld.</param>
    /// <param name="tension">The stress in the bands.</param>
    /// <exception cref="ModellingException">The bands leave nothing of the plate.</exception>
    public static StressProfile Welded(
        Xyz direction, Func<Xyz, double> across, double from, double to, IReadOnlyList<double> welds,
        double reach, double tension)
    {
        double[] sorted = [.. welds];
        Array.Sort(sorted);
        double Banded(double start, double end)
        {
            double sum = 0;
            foreach (double weld in sorted)
            {
                double first = Math.Max(start, weld - reach);
                double last = Math.Min(end, weld + reach);
                if (last > first)
                {
                    sum += last - first;
                    start = last;
                }
            }

            return sum;
        }

        double rest = to - from - Banded(from, to);
        ModellingException.Require(rest > 0, "The bands of welding stress cover the whole plate; make them narrower.");
        double compression = tension * Banded(from, to) / rest;
        return new(direction, across, (start, end) => (tension + compression) * Banded(start, end) / (end - start) - compression);
    }

    /// <summary>A stress that is linear between some positions, and level beyond the first and the last.</summary>
    /// <param name="direction">The direction of the stress.</param>
    /// <param name="across">A point's position across the plate.</param>
    /// <param name="points">At least one, by rising position. Two at one position make a jump.</param>
    public static StressProfile Polyline(
        Xyz direction, Func<Xyz, double> across, IReadOnlyList<(double Position, double Stress)> points)
    {
        ModellingException.Require(
            points.Count > 0 && points.Zip(points.Skip(1)).All(pair => pair.First.Position <= pair.Second.Position),
            "A stress profile needs points in the order of their positions.");
        double Integral(double to)
        {
            double sum = points[0].Stress * Math.Min(0, to - points[0].Position)
                + points[^1].Stress * Math.Max(0, to - points[^1].Position);
            for (int k = 1; k < points.Count && points[k - 1].Position < to; k++)
            {
                var (start, first) = points[k - 1];
                var (end, last) = points[k];
                double length = Math.Min(end, to) - start;
                sum += length > 0 ? length * double.Lerp(first, last, length / (end - start) / 2) : 0;
            }

            return sum;
        }

        return new(direction, across, (start, end) => (Integral(end) - Integral(start)) / (end - start));
    }

    internal PlaneStress In(Element element)
    {
        double least = double.PositiveInfinity;
        double most = double.NegativeInfinity;
        foreach (Node node in element.Nodes)
        {
            least = Math.Min(least, Across(node.Position));
            most = Math.Max(most, Across(node.Position));
        }

        double stress = Mean(least, most);
        double along = Direction.Dot(element.FirstAxis);
        double aside = Direction.Dot(element.Normal.Cross(element.FirstAxis));
        double scale = stress / (along * along + aside * aside);
        ModellingException.Require(
            double.IsFinite(scale), $"The initial stress of '{element.Section.Part}' is not a finite number.");
        return new(scale * along * along, scale * aside * aside, scale * along * aside);
    }
}
