using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// The surface that a kind of shell element spans, for directors, loads and checks. Each method is given the positions of all
/// the element's nodes, and must not allocate.
/// </summary>
internal interface IShellShape
{
    /// <summary>So many of its first nodes are its corners, anticlockwise about its normal: three or four.</summary>
    int Corners { get; }

    /// <summary>Its mechanics in a given section.</summary>
    IElementType TypeFor(ShellSection section);

    double Area(ReadOnlySpan<Vector3D> x);

    /// <summary>The unit normal at its centre.</summary>
    Vector3D Normal(ReadOnlySpan<Vector3D> x);

    /// <summary>Its own unit normal at each node.</summary>
    void Normals(ReadOnlySpan<Vector3D> x, Span<Vector3D> normals);

    /// <summary>The area, as a vector, that belongs to each node: its force under a unit pressure.</summary>
    void Shares(ReadOnlySpan<Vector3D> x, Span<Vector3D> shares);

    /// <summary>A motion of node m changes the share of node n by entry n * nodes + m crossed with that motion.</summary>
    void Spins(ReadOnlySpan<Vector3D> x, Span<Vector3D> spins);

    /// <summary>The integrals of the products of two nodes' shape functions, for weight and mass. This one allocates.</summary>
    /// <remarks>By default each node's area is lumped on the diagonal.</remarks>
    double[,] Overlaps(ReadOnlySpan<Vector3D> x)
    {
        var shares = new Vector3D[x.Length];
        Shares(x, shares);
        double[,] overlaps = new double[x.Length, x.Length];
        for (int n = 0; n < x.Length; n++)
        {
            overlaps[n, n] = shares[n].Length;
        }

        return overlaps;
    }
}
