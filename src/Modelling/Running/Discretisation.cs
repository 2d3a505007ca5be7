using FemPlate.Fem;

namespace FemPlate.Modelling;

/// <summary>A mesh and its steps in the solver's terms. Nodes and elements keep their numbers.</summary>
internal sealed class Discretisation
{
    // The springs then about equal the plate's bending stiffness, which is still small beside its stiffness in its plane.
    private const double FirmDrilling = 100;

    private readonly Kernels _kernels = new();

    public Discretisation(Mesh mesh)
    {
        ModellingException.Require(mesh.Elements.Count + mesh.Members.Count > 0, "The mesh has no elements.");
        Mesh = mesh;
        Shells = new ShellModel { LeastGaugeRadius = mesh.LeastGaugeRadius };
        foreach (Node node in mesh.Nodes)
        {
            Shells.AddNode(node.Position.Vector);
        }

        Shells.Elements.AddRange(mesh.Elements.Select(ElementOf));
        Shells.Constraints.AddRange(mesh.Ties.Select(ConstraintOf));
        foreach (RigidBody body in mesh.RigidBodies)
        {
            Shells.RigidBodies.Add(new(body.Reference.Index, Indices(body.Tied), Indices(body.Pinned)));
        }

        AddMembers();
        FirmUpDrilling();
        Shoe = mesh.Shoe?.AddTo(Shells);
    }

    public Mesh Mesh { get; }

    public ShellModel Shells { get; }

    public Fem.Shoe? Shoe { get; }

    /// <summary>The force with which the shoe bears where it stands, once it has travelled.</summary>
    public Fem.Load? ShoeContact { get; set; }

    /// <summary>Loads on its own shells, or on others that are the same mesh in another shape.</summary>
    public Fem.Load[] Loads(IEnumerable<Load> loads, ShellModel? shells = null) =>
        [.. loads.SelectMany(load => load.On(this, shells ?? Shells))];

    /// <summary>A step with the supports of a plane of symmetry. A shoe is lifted unless a load presses it.</summary>
    public Stage Stage(Step step)
    {
        Stage stage = StageWithoutShoe(step);
        if (Shoe is null)
        {
            return stage;
        }

        bool pressed = step.Loads.Any(load => load is ShoeForce);
        ModellingException.Require(
            !pressed || ShoeContact is not null, "Set the shoe down with a ShoeTravel before pressing it.");
        return stage with
        {
            Supports = [.. stage.Supports, .. Shoe.Supports(lifted: !pressed)],
            Constant = pressed ? [ShoeContact!, .. stage.Constant] : stage.Constant,
        };
    }

    public Stage StageWithoutShoe(Step step) => new(Supports(step.Supports, Mesh.Mirror?.Symmetric), Loads(step.Loads))
    {
        Constant = Loads(step.ConstantLoads),
        FiniteMotion = !step.SmallDisplacements,
    };

    /// <summary>The supports under which half a structure has the motions that symmetry leaves out.</summary>
    public Fem.Support[] AntisymmetricSupports(Step step) =>
        Supports([.. step.Supports, Mesh.Mirror!.Anchor], Mesh.Mirror.Antisymmetric);

    /// <summary>A fault of the solver's, with its place.</summary>
    public ModellingException Explain(ShellModelException fault)
    {
        Element? element = Mesh.Elements.ElementAtOrDefault(fault.Element ?? -1);
        Member? member = Mesh.Members.ElementAtOrDefault(fault.Element - Mesh.Elements.Count ?? -1);
        int freedom = fault.Freedom ?? -1;
        Node? node = freedom >= 0 && freedom < Freedom.PerNode * Mesh.Nodes.Count ? Mesh.NodeOf(freedom) : null;
        string subject = element is not null ? $"{element}"
            : member is not null ? $"{member}"
            : node is not null ? $"the {Freedom.Name(freedom % Freedom.PerNode)} of {node}"
            : "the model";
        return new($"{char.ToUpperInvariant(subject[0])}{subject[1..]} {fault.Message}", ModellingFault.Mesh)
        {
            Element = element,
            Member = member,
            Node = node,
            Dof = node is null ? Dof.None : Dofs.Of(freedom),
            Complaint = fault.Message,
        };
    }

    private static int[] Indices(IReadOnlyList<Node> nodes)
    {
        int[] indices = new int[nodes.Count];
        for (int n = 0; n < indices.Length; n++)
        {
            indices[n] = nodes[n].Index;
        }

        return indices;
    }

    /// <summary>The links of couplings follow the mesh's own members.</summary>
    private void AddMembers()
    {
        foreach (Member member in Mesh.Members)
        {
            Shells.Members.Add(member.ToKernel(_kernels));
        }

        if (Mesh.Couplings.Count > 0)
        {
            LinkScale scale = LinkScale.Of(Shells)
                ?? throw new ModellingException("A coupling needs a shell, a beam or a truss.");
            Shells.Members.AddRange([.. Mesh.Couplings.SelectMany(coupling => coupling.ToKernel(Mesh, Shells, scale))]);
        }
    }

    /// <summary>Elements at a fold are left as they are: the other plate holds the node.</summary>
    private void FirmUpDrilling()
    {
        if (Mesh.TurnedNodes.Count == 0)
        {
            return;
        }

        HashSet<int> turned = [.. Mesh.TurnedNodes.Select(node => Mesh.Own(node).Index)];
        Numerics.Vector3D[] normals = Directors.AtNodes(Shells);
        for (int e = 0; e < Shells.Elements.Count; e++)
        {
            ShellElement element = Shells.Elements[e];
            if (element.Nodes.Any(turned.Contains) && Array.TrueForAll(element.Nodes, node => normals[node] != default))
            {
                Shells.Elements[e] = element with { Section = element.Section with { DrillingScale = FirmDrilling } };
            }
        }
    }

    private LinearConstraint ConstraintOf(Tie tie)
    {
        var terms = new (int Leader, double Factor)[tie.Motion.Terms.Count];
        for (int k = 0; k < terms.Length; k++)
        {
            MotionTerm term = tie.Motion.Terms[k];
            terms[k] = (Mesh.Own(term.Node).Number(term.Dof), term.Factor);
        }

        return new(tie.Node.Number(tie.Dof), terms);
    }

    private ShellElement ElementOf(Element element)
    {
        ShellSection section = _kernels.Of(element.Section);
        if (element.Thicknesses is { } thicknesses)
        {
            ModellingException.Require(thicknesses.Count == element.Nodes.Count, $"Give {element} one thickness for each node.");
            section =
                section with { Thicknesses = [.. thicknesses.Select(each => ModellingException.Positive(each, "A thickness"))] };
        }

        ModellingException.Require(
            section.Material.Theory == Materials.SectionTheory.Layered || (section.IsPlain && element.Nodes.Count == 4),
            "Plasticity in forces and moments needs four-node shells of even thickness, without expansion.");
        var (s11, s22, s12) = element.InitialStress;
        return new(Indices(element.Nodes), section) { Shape = element.Shape, InitialStress = new(s11, s22, s12) };
    }

    private Fem.Support[] Supports(IReadOnlyList<Support> supports, Dof? onMirror)
    {
        List<Fem.Support> held = [];
        double?[] motions = new double?[Freedom.PerNode * Mesh.Nodes.Count];
        void Hold(Support support, bool spareTied)
        {
            foreach (Node node in support.Nodes)
            {
                for (Dof dof = Dof.X; dof <= Dof.AboutZ; dof = (Dof)((int)dof << 1))
                {
                    int freedom = Mesh.Own(node).Number(dof);
                    if ((support.Dofs & dof) == 0 || motions[freedom] == support.Motion || (spareTied && Mesh.IsTied(node, dof)))
                    {
                        continue;
                    }

                    if (motions[freedom] is not null)
                    {
                        throw new ModellingException($"Two supports move {dof} of {node} differently.", ModellingFault.Mesh);
                    }

                    motions[freedom] = support.Motion;
                    held.Add(new(freedom, support.Motion));
                }
            }
        }

        foreach (Support support in supports)
        {
            ModellingException.Require(
                support.Nodes.Count > 0, $"A support of {support.Dofs} has no nodes; check its coordinates.");
            Hold(support, spareTied: onMirror is not null);
        }

        if (onMirror is { } dofs)
        {
            Hold(Mesh.Mirror!.Nodes(Mesh).Held(dofs), spareTied: true);
        }

        return [.. held];
    }
}
