using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>A shell element. Its nodes run anticlockwise about its normal.</summary>
internal sealed record ShellElement(int[] Nodes, ShellSection Section) : FiniteElement(Nodes)
{
    /// <summary>The kind of shell element that it is.</summary>
    public IShellShape Shape { get; init; } = Quadrilateral.Shape;

    /// <summary>Membrane stresses s11, s22, s12 at rest, in its own axes, such as <see cref="ShellGeometry.Axes"/>.</summary>
    public Vector3D InitialStress { get; init; }

    public override IElementType Type => Shape.TypeFor(Section);

    public override string Part => Section.Name;

    public override double Thickness => Section.Thickness;

    public override int DrawnCorner(int corner) => Nodes[Math.Min(corner, Shape.Corners - 1)];

    public double ThicknessAt(int node) => Section.Thicknesses?[node] ?? Thickness;

    public double OffsetAt(int node) => Section.Offset * (ThicknessAt(node) / Thickness);

    public override Lump[] Lumps(ShellModel model)
    {
        var (volumes, normals) = Volumes(model);
        var lumps = new Lump[Nodes.Length];
        for (int n = 0; n < lumps.Length; n++)
        {
            lumps[n] = new(Enumerable.Range(0, lumps.Length).Sum(m => volumes[n, m]), OffsetAt(n) * normals[n]);
        }

        return lumps;
    }

    public override void AddMass(ShellModel model, MassMatrix mass)
    {
        var (volumes, normals) = Volumes(model);
        for (int n = 0; n < Nodes.Length; n++)
        {
            for (int m = 0; m < Nodes.Length; m++)
            {
                double own = Section.Density * volumes[n, m];
                mass.Add(own, Nodes[n], OffsetAt(n) * normals[n], Nodes[m], OffsetAt(m) * normals[m]);
                mass.AddTurning(own * ThicknessAt(n) * ThicknessAt(m) / 12, Nodes[n], normals[n], Nodes[m], normals[m]);
            }
        }
    }

    public override double Area(ShellModel model) => Shape.Area(model.Positions(this));

    /// <summary>The unit normal at its centre.</summary>
    public Vector3D Normal(ShellModel model) => Shape.Normal(model.Positions(this));

    /// <summary>The volume that each pair of nodes shares, and the normal at each node.</summary>
    private (double[,] Volumes, Vector3D[] Normals) Volumes(ShellModel model)
    {
        Vector3D[] x = model.Positions(this);
        var normals = new Vector3D[x.Length];
        Shape.Normals(x, normals);
        double[,] volumes = Shape.Overlaps(x);
        for (int pair = 0; pair < volumes.Length; pair++)
        {
            var (n, m) = Math.DivRem(pair, x.Length);
            volumes[n, m] *= (ThicknessAt(n) + ThicknessAt(m)) / 2;
        }

        return (volumes, normals);
    }
}
