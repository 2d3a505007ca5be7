namespace FemPlate.Fem;

/// <summary>
/// An element that spans no surface: a bar, a beam or a spring. It is drawn from its first node to its last. Unless it says
/// otherwise it has no body, and so no weight.
/// </summary>
internal abstract record Member(int[] Nodes) : FiniteElement(Nodes)
{
    /// <summary>Its axial stress at rest, if it can have one.</summary>
    public double InitialStress { get; init; }

    public override double Thickness => double.PositiveInfinity;

    /// <summary>The freedoms that it gives stiffness or mass to.</summary>
    public virtual IEnumerable<int> Freedoms =>
        Nodes.SelectMany(node => Enumerable.Range(Freedom.Of(node, 0), Type.TurnsNodes ? Freedom.PerNode : Freedom.AboutX));

    public override int DrawnCorner(int corner) => corner is 0 or DrawnCorners - 1 ? Nodes[0] : Nodes[^1];

    public override Lump[] Lumps(ShellModel model) => new Lump[Nodes.Length];

    public override void AddMass(ShellModel model, MassMatrix mass)
    {
    }

    /// <summary>The same without yield.</summary>
    /// <param name="stress">The axial stress that it is to have at rest, if it can.</param>
    /// <param name="turned">If given, it is to be at rest as it lies in this configuration.</param>
    public virtual Member AsElastic(double stress = 0, Configuration? turned = null) => this;

    public override double Area(ShellModel model) => Lumps(model).Sum(lump => lump.Volume) / Thickness;

    /// <summary>
    /// The small motions that it resists, each as a sum of the model's freedoms times factors: for a bar, its stretch. The
    /// <see cref="MechanismSearch"/> takes them as restraints.
    /// </summary>
    public abstract IEnumerable<(int Freedom, double Factor)[]> Strains(ShellModel model);
}
