namespace FemPlate.Formats;

/// <summary>Adds every element to the mesh with its section.</summary>
internal static class SectionReader
{
    private static readonly (Family Family, string Keyword)[] Sections =
    [
        (Family.Shell, "SHELL SECTION"), (Family.Shell, "SHELL GENERAL SECTION"), (Family.Beam, "BEAM SECTION"),
        (Family.Beam, "BEAM GENERAL SECTION"), (Family.Truss, "SOLID SECTION"), (Family.Spring, "SPRING"), (Family.Mass, "MASS"),
    ];

    public static void Read(MeshReader root, MaterialReader materials)
    {
        MeshDraft draft = root.Draft;
        var shells = new ShellSectionReader(root, materials);
        var members = new MemberReader(draft, materials);

        // What adds each element, once all are known.
        var additions = new Action<int>?[draft.Elements.Count];
        foreach (var (family, keyword) in Sections)
        {
            foreach (var (card, mesh) in root.Everywhere(Card.Normal(keyword)))
            {
                Action<int> add = family == Family.Shell ? shells.Read(card, mesh) : members.Read(family, card, mesh);
                foreach (int e in mesh.Elements.Find(card.Required("ELSET"), card.Place))
                {
                    additions[draft.Require(e, card.Place, "it", family)] = additions[e] is null
                        ? add
                        : throw card.Fault($"element {draft.ElementLabels[e]} already has a section; give it only one.");
                }
            }
        }

        for (int e = 0; e < additions.Length; e++)
        {
            Label label = draft.ElementLabels[e];
            string needed = Array.Find(Sections, section => section.Family == draft.Elements[e].Kind.Family).Keyword;
            (additions[e] ?? throw label.Place.Fault($"element {label} has no *{needed}."))(e);
        }

        if (draft.GivenNormal is { } place)
        {
            draft.Warnings.Add(draft.Elements.Exists(element => element.Kind.Family == Family.Beam)
                ? throw place.Fault("a normal at a node is not supported beside beams; give their axes in *BEAM SECTION.")
                : $"The entries after x, y and z in line {place.Line} and others are not used: a shell's normals follow from "
                    + "its nodes.");
        }

        foreach (var (card, mesh) in root.Everywhere("NORMAL"))
        {
            card.Lines.ToList().ForEach(line => Array.ForEach(
                mesh.Elements.FindSome(line[0], line.Place), e => draft.Require(e, line.Place, "a given normal", Family.Shell)));
            draft.Warnings.Add($"The *NORMAL of line {card.Place.Line} is not used: a shell's normals follow from its nodes.");
        }
    }
}
