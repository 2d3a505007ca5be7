using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>The flat or curved surface through three, four, six or nine nodes.</summary>
internal sealed class GeneralShape : IShellShape
{
    // As for a quadrilateral: a node's normal is usable while its cosine with that of the centre exceeds this.
    private const double Usable = 0.5;

    private static readonly Lazy<GeneralShape> Three = new(() => new(3, 1)), Four = new(() => new(4, 1));
    private static readonly Lazy<GeneralShape> Six = new(() => new(3, 2)), Nine = new(() => new(4, 2));

    private GeneralShape(int corners, int order)
    {
        Functions = new Interpolation(corners, order);
        Layout = new GeneralLayout(Functions);
    }

    public Interpolation Functions { get; }

    public GeneralLayout Layout { get; }

    public int Corners => Functions.Corners;

    public static GeneralShape Of(int nodes) => (nodes switch { 3 => Three, 4 => Four, 6 => Six, _ => Nine }).Value;

    public IElementType TypeFor(ShellSection section) => new GeneralShell(Layout, section);

    public double Area(ReadOnlySpan<Vector3D> x)
    {
        double area = 0;
        for (int g = 0; g < Functions.Points.Length; g++)
        {
            area += Functions.Weights[g] * Functions.Points[g].AreaVector(x).Length;
        }

        return area;
    }

    public Vector3D Normal(ReadOnlySpan<Vector3D> x) => Functions.Centre.AreaVector(x).Unit;

    public void Normals(ReadOnlySpan<Vector3D> x, Span<Vector3D> normals)
    {
        Vector3D centre = Normal(x);
        for (int n = 0; n < x.Length; n++)
        {
            Vector3D own = Functions.Nodes[n].AreaVector(x).Unit;
            normals[n] = own.Dot(centre) > Usable ? own : centre;
        }
    }

    public void Shares(ReadOnlySpan<Vector3D> x, Span<Vector3D> shares)
    {
        shares.Clear();
        for (int g = 0; g < Functions.Points.Length; g++)
        {
            Station point = Functions.Points[g];
            Vector3D area = Functions.Weights[g] * point.AreaVector(x);
            for (int n = 0; n < x.Length; n++)
            {
                shares[n] += point.Values[n] * area;
            }
        }
    }

    public void Spins(ReadOnlySpan<Vector3D> x, Span<Vector3D> spins)
    {
        spins.Clear();
        for (int g = 0; g < Functions.Points.Length; g++)
        {
            Station point = Functions.Points[g];
            var (r, s) = point.Tangents(x);
            for (int m = 0; m < x.Length; m++)
            {
                Vector3D spin = Functions.Weights[g] * (point.ByS[m] * r - point.ByR[m] * s);
                for (int n = 0; n < x.Length; n++)
                {
                    spins[x.Length * n + m] += point.Values[n] * spin;
                }
            }
        }
    }

    public double[,] Overlaps(ReadOnlySpan<Vector3D> x)
    {
        double[,] overlaps = new double[x.Length, x.Length];
        for (int g = 0; g < Functions.Points.Length; g++)
        {
            Station point = Functions.Points[g];
            double area = Functions.Weights[g] * point.AreaVector(x).Length;
            for (int n = 0; n < x.Length; n++)
            {
                for (int m = 0; m < x.Length; m++)
                {
                    overlaps[n, m] += area * point.Values[n] * point.Values[m];
                }
            }
        }

        return overlaps;
    }
}
