using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>Reads <c>*INITIAL CONDITIONS</c>: Abaqus's stresses in local directions, and CalculiX's global tensors.</summary>
internal static class InitialStressReader
{
    public static void Read(Card card, MeshDraft draft, Numbering elements)
    {
        Mesh mesh = draft.Mesh;
        card.Required("TYPE");
        bool strain = card.Choice("TYPE", "STRESS", "PLASTIC STRAIN", "TEMPERATURE") != "STRESS";
        Dictionary<int, (Xyz Stress, int Points)> given = [];
        foreach (DataLine line in card.Lines)
        {
            bool global = line.Count == 8;
            if (!global && (strain || line.Count > 4))
            {
                throw line.Fault("write element, point, xx, yy, zz, xy, xz, yz"
                    + (strain ? "." : ", or element, S11, S22, S12."));
            }

            foreach (int e in elements.FindSome(line[0], line.Place))
            {
                if (!global && e >= mesh.Elements.Count && line.Vector(2, "a stress") == default)
                {
                    int rod = draft.Require(e, line.Place, "an initial stress", Family.Beam, Family.Truss);
                    draft.MemberAt(rod).InitialStress = line.Number(1, "the stress");
                    continue;
                }

                Element element = mesh.Elements[draft.Require(e, line.Place, "more than an axial stress", Family.Shell)];
                SymmetricTensor tensor = global
                    ? new SymmetricTensor(line.Vector(2, "a component"), line.Vector(5, "a component"))
                    : Local(line.Vector(1, "a stress"), element, draft.MaterialAxes);
                var (s11, s22, s12) = tensor.InPlane(element.FirstAxis, element.Normal.Cross(element.FirstAxis));
                Xyz stress = strain ? -Elastic(new(s11, s22, s12), element.Section) : new(s11, s22, s12);
                var (before, points) = given.GetValueOrDefault(e);
                if (global && points > 0 && (stress - before).Length > 1e-3 * before.Length)
                {
                    throw line.Fault($"the values vary within element {elements.Labels[e]}; give all its points their mean.");
                }

                given[e] = (stress, points + (global ? 1 : 0));
            }
        }

        foreach (var (e, (stress, points)) in given)
        {
            // CalculiX expands each shell to a solid, which has one of these numbers of points.
            mesh.Elements[e].InitialStress = points is 0 or 1 or 8
                || (mesh.Elements[e].Nodes.Count != 4 && points is 2 or 9 or 27)
                ? new(stress.X, stress.Y, stress.Z)
                : throw card.Fault($"element {elements.Labels[e]} has values at {points} points; give all eight.");
        }
    }

    private static SymmetricTensor Local(Xyz stress, Element element, Dictionary<int, Xyz> axes)
    {
        var (first, second) = LocalDirections.Of(element, axes);
        return SymmetricTensor.Of(new(stress.X, stress.Y, stress.Z), first, second);
    }

    private static Xyz Elastic(Xyz strain, PlateSection section)
    {
        double e = section.Material.E, nu = section.Material.Nu;
        return e / (1 - nu * nu) * new Xyz(strain.X + nu * strain.Y, strain.Y + nu * strain.X, (1 - nu) * strain.Z);
    }
}
