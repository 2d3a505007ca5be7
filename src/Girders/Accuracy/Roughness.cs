using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>How well a mesh follows the structure in one state, by the jumps from each element to its neighbours.</summary>
/// <param name="Waves">The mean jump of the slope over the mean slope: pi over the number of elements in a half-wave.</param>
/// <param name="Hinges">The same of the plastic strain: 1 if that lies in single elements, and 0 if it is even.</param>
internal sealed record Roughness(double Waves, double Hinges)
{
    // Neighbours whose normals have at least this cosine lie in one plate.
    private const double InPlane = 0.999;

    // Less plastic strain than this is first yield at a few points, and no hinge.
    private const double LeastHinge = 0.003;

    private const int Sides = 4;

    public static Roughness Of(Mesh mesh, Frame frame)
    {
        float[] plastic = frame[Field.PlasticStrain];
        var facets = new Facet[mesh.Elements.Count];
        double slopes = 0;
        double largest = 0;
        foreach (Element element in mesh.Elements)
        {
            Facet facet = facets[element.Index] = Facet.Of(element, frame);
            slopes += facet.Area * facet.Turn.Dot(facet.Turn);
            largest = Math.Max(largest, plastic[element.Index]);
        }

        double kinks = 0;
        double jumps = 0;
        double strains = 0;
        ForNeighbours(mesh, (first, second) =>
        {
            PlateSection section = mesh.Elements[first].Section;
            if (section.Part == mesh.Elements[second].Section.Part && facets[first].Normal.Dot(facets[second].Normal) > InPlane)
            {
                double area = (facets[first].Area + facets[second].Area) / 2;
                Xyz kink = facets[first].Turn - facets[second].Turn;
                kinks += area * kink.Dot(kink);
                jumps += area * section.Thickness * Math.Pow(plastic[first] - plastic[second], 2);
                strains += area * section.Thickness * Math.Pow(plastic[first] + plastic[second], 2);
            }
        });
        bool hinged = largest > LeastHinge && strains > 0;
        return new(slopes > 0 ? Math.Sqrt(kinks / slopes) : 0, hinged ? Math.Sqrt(jumps / strains) : 0);
    }

    /// <summary>Visits each pair of elements that share a side.</summary>
    private static void ForNeighbours(Mesh mesh, Action<int, int> visit)
    {
        // The sides are chained by their lower node. They count from 1, so that 0 ends a chain.
        int[] first = new int[mesh.Nodes.Count];
        int[] next = new int[Sides * mesh.Elements.Count + 1];
        int[] higher = new int[next.Length];
        for (int side = 1; side < next.Length; side++)
        {
            Element element = mesh.Elements[(side - 1) / Sides];
            int from = element.Nodes[(side - 1) % Sides].Index;
            int to = element.Nodes[side % Sides].Index;
            int lower = Math.Min(from, to);
            higher[side] = Math.Max(from, to);
            for (int other = first[lower]; other > 0; other = next[other])
            {
                if (higher[other] == higher[side])
                {
                    visit(element.Index, (other - 1) / Sides);
                }
            }

            next[side] = first[lower];
            first[lower] = side;
        }
    }

    /// <summary>An element's area and normal at rest, and the change of that normal.</summary>
    private sealed record Facet(double Area, Xyz Normal, Xyz Turn)
    {
        public static Facet Of(Element element, Frame frame)
        {
            Xyz Rest(int corner) => element.Nodes[corner].Position;
            Xyz Now(int corner) => Rest(corner) + frame.Displacement(element.Nodes[corner]);
            Xyz rest = (Rest(2) - Rest(0)).Cross(Rest(3) - Rest(1));
            return new(rest.Length / 2, rest.Unit, (Now(2) - Now(0)).Cross(Now(3) - Now(1)).Unit - rest.Unit);
        }
    }
}
