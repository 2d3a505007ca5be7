using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>Tells shapes that are the same, or mirror images in a plane of symmetry, and so give the same load.</summary>
internal sealed class Likeness
{
    // Shapes are compared at about so many nodes, and are alike if they differ there by this share of their size.
    private const int Samples = 400;
    private const double Alike = 0.04;

    // Modes are the same buckles with other signs if their critical loads and the sizes of their motions differ by no more.
    private const double SameLoad = 0.02, SameBuckles = 0.2;

    // Each mirror image, as the planes that give it. The first is the shape itself.
    private readonly List<(Plane[] Planes, ShapeTransfer Points)> _views = [];

    public Likeness(Mesh mesh, IEnumerable<Plane> symmetries)
    {
        // A stride of no whole number keeps the samples off the lines of a regular mesh.
        double stride = Math.Max(1, (double)mesh.Elements.Count / Samples) * Math.Sqrt(1.01);
        Xyz[] points =
            [.. Enumerable.Range(0, (int)(mesh.Elements.Count / stride)).Select(k => mesh.Elements[(int)(k * stride)].Centre)];
        List<Plane[]> images = [[]];
        foreach (Plane plane in symmetries)
        {
            images.AddRange([.. images.Select(planes => (Plane[])[.. planes, plane])]);
        }

        foreach (Plane[] planes in images)
        {
            IEnumerable<Xyz> mirrored = points.Select(point => planes.Aggregate(point, (each, plane) => plane.Image(each)));
            _views.Add((planes, new ShapeTransfer(mesh, mirrored)));
        }
    }

    /// <summary>The candidates that are like none before them.</summary>
    public List<Candidate> Distinct(IEnumerable<Candidate> candidates)
    {
        List<Candidate> kept = [];
        List<Xyz[]> seen = [];
        foreach (Candidate candidate in candidates)
        {
            Xyz[][] views = [.. _views.Select(view => Seen(candidate.Shape, view))];
            if (!seen.Exists(earlier => Differ(earlier, views[0]) <= Alike))
            {
                int along = _views.FindIndex(view => view.Planes is [{ Normal: Axis.X }]);
                kept.Add(candidate with { IsSymmetric = along >= 0 && Differ(views[0], views[along]) <= Alike });
                seen.AddRange(views);
            }
        }

        return kept;
    }

    /// <summary>
    /// Like panels, such as the two webs of a box, buckle in every combination of signs at almost one load. One such mode with
    /// both its signs stands for the others. A symmetric one is preferred, since half of the structure may do for it.
    /// </summary>
    public List<Candidate> WithoutTwins(List<Candidate> candidates, IReadOnlyList<double> critical)
    {
        List<(int Mode, Xyz[] Sizes)> kept = [];
        foreach (Candidate candidate in candidates.Where(each => each.Mode is not null).OrderBy(each => !each.IsSymmetric))
        {
            int mode = candidate.Mode!.Value;
            Xyz[] sizes = Array.ConvertAll(Seen(candidate.Shape, _views[0]), moved => new Xyz(moved.Length, 0, 0));
            if (!kept.Exists(other =>
                Math.Abs(critical[other.Mode] / critical[mode] - 1) <= SameLoad && Differ(other.Sizes, sizes) <= SameBuckles))
            {
                kept.Add((mode, sizes));
            }
        }

        return candidates.FindAll(each => each.Mode is null || kept.Exists(other => other.Mode == each.Mode));
    }

    private static Xyz[] Seen(Shape shape, (Plane[] Planes, ShapeTransfer Points) view) =>
        Array.ConvertAll(view.Points.Read(shape), moved => view.Planes.Aggregate(moved, (each, plane) => plane.Reflect(each)));

    private static double Differ(Xyz[] first, Xyz[] second)
    {
        double difference = 0;
        double size = double.Epsilon;
        for (int k = 0; k < first.Length; k++)
        {
            difference += (first[k] - second[k]).Dot(first[k] - second[k]);
            size += first[k].Dot(first[k]);
        }

        return Math.Sqrt(difference / size);
    }
}
