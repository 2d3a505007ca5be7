using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>The bilinear surface through four corners.</summary>
internal sealed class Quadrilateral : IShellShape
{
    // A corner's normal is usable while its cosine with that of the centre exceeds this. A straight or re-entrant one fails.
    private const double Usable = 0.5;

    private Quadrilateral()
    {
    }

    public static Quadrilateral Shape { get; } = new();

    /// <summary>The natural coordinates of the corners.</summary>
    public static ReadOnlySpan<double> Xi => [-1, 1, 1, -1];

    public static ReadOnlySpan<double> Eta => [-1, -1, 1, 1];

    public int Corners => Nodes;

    public IElementType TypeFor(ShellSection section) =>
        section.IsPlain ? new FourNodeShell(section.Material, section.Points) : GeneralShape.Of(Nodes).TypeFor(section);

    /// <summary>That of its projection on its mean plane.</summary>
    public double Area(ReadOnlySpan<Vector3D> x) => ShellGeometry.Area(x);

    public Vector3D Normal(ReadOnlySpan<Vector3D> x) => ShellGeometry.Axes(x).Normal;

    public void Normals(ReadOnlySpan<Vector3D> x, Span<Vector3D> normals)
    {
        Vector3D centre = Normal(x);
        for (int n = 0; n < Nodes; n++)
        {
            Vector3D corner = (x[(n + 1) % Nodes] - x[n]).Cross(x[(n + Nodes - 1) % Nodes] - x[n]).Unit;
            normals[n] = corner.Dot(centre) > Usable ? corner : centre;
        }
    }

    public void Shares(ReadOnlySpan<Vector3D> x, Span<Vector3D> shares)
    {
        var (a, b, c) = Coefficients(x);
        for (int n = 0; n < Nodes; n++)
        {
            shares[n] = a.Cross(b) + Xi[n] / 3 * a.Cross(c) + Eta[n] / 3 * c.Cross(b);
        }
    }

    public void Spins(ReadOnlySpan<Vector3D> x, Span<Vector3D> spins)
    {
        var (a, b, c) = Coefficients(x);
        for (int n = 0; n < Nodes; n++)
        {
            for (int m = 0; m < Nodes; m++)
            {
                spins[Nodes * n + m] = 0.25 * (
                    Eta[m] * (1 + Xi[n] * Xi[m] / 3) * a
                    - Xi[m] * (1 + Eta[n] * Eta[m] / 3) * b
                    + (Eta[n] * Eta[m] - Xi[n] * Xi[m]) / 3 * c);
            }
        }
    }

    /// <summary>The surface is its centre + A xi + B eta + C xi eta.</summary>
    private static (Vector3D A, Vector3D B, Vector3D C) Coefficients(ReadOnlySpan<Vector3D> x)
    {
        Vector3D a = default, b = default, c = default;
        for (int n = 0; n < Nodes; n++)
        {
            Vector3D quarter = 0.25 * x[n];
            a += Xi[n] * quarter;
            b += Eta[n] * quarter;
            c += Xi[n] * Eta[n] * quarter;
        }

        return (a, b, c);
    }
}
