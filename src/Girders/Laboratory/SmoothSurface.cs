using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// A smooth surface through noisy heights: bicubic B-splines by least squares, with the bending energy of a thin plate as a
/// penalty. Unless it is given, the penalty's weight is that of the greatest restricted likelihood.
/// </summary>
internal sealed class SmoothSurface
{
    private const int Order = 4;

    // The rigid motions that the penalty leaves free.
    private const int FreeMotions = 3;

    // The cells grow until an elimination takes no more than about so many operations.
    private const double MostWork = 6e7, CellGrowth = 1.1;

    // The wavelengths that are tried, from one cell up, are in this ratio.
    private const double WaveGrowth = 1.3;

    private readonly Rectangle _outline;
    private readonly int _columns;
    private readonly int _rows;
    private readonly double[] _heights;

    /// <param name="outline">Where it is defined. Points beyond count as on its edge.</param>
    /// <param name="points">Their Z is the height. They must not lie on one line.</param>
    /// <param name="cell">The size of a spline's piece, if the outline is not too large for that.</param>
    /// <param name="wavelength">That which is to keep half of its height; null to find it.</param>
    public SmoothSurface(Rectangle outline, IReadOnlyList<Xyz> points, double cell, double? wavelength)
    {
        _outline = outline;
        for (cell /= CellGrowth; Unknowns == 0 || (double)Unknowns * Band * Band / 2 > MostWork;)
        {
            cell *= CellGrowth;
            _columns = (int)Math.Ceiling(outline.Length / cell) + Order - 1;
            _rows = (int)Math.Ceiling(outline.Width / cell) + Order - 1;
        }

        var (normal, right) = NormalEquations(points);
        BandMatrix bending = Bending();
        double squares = points.Sum(point => point.Z * point.Z);
        (double Wave, double[] Heights, double Cost) Fit(double wave)
        {
            double weight = points.Count / (outline.Length * outline.Width) * Math.Pow(wave / (2 * Math.PI), 4);
            BandMatrix system = normal.Plus(weight, bending);
            if (!system.Eliminate())
            {
                return (wave, new double[Unknowns], double.PositiveInfinity);
            }

            double[] heights = system.Solve(right);
            double misfit = Math.Max(squares - heights.Zip(right, (a, b) => a * b).Sum(), 1e-12 * squares + double.Epsilon);
            double cost = (points.Count - FreeMotions) * Math.Log(misfit) + system.LogDeterminant()
                - (Unknowns - FreeMotions) * Math.Log(weight);
            return (wave, heights, cost);
        }

        int steps = (int)Math.Log(Math.Max(2 * outline.ShorterSide / cell, 1), WaveGrowth) + 1;
        IEnumerable<double> waves = wavelength is { } given
            ? [Math.Max(given, cell)]
            : Enumerable.Range(0, steps).Select(k => cell * Math.Pow(WaveGrowth, k));
        (Wavelength, _heights, _) = waves.Select(Fit).MinBy(fit => fit.Cost);
    }

    /// <summary>That which keeps half of its height.</summary>
    public double Wavelength { get; }

    private int Unknowns => _columns * _rows;

    private int Band => (Order - 1) * Math.Min(_columns, _rows) + Order;

    private double CellLength => _outline.Length / (_columns - Order + 1);

    private double CellWidth => _outline.Width / (_rows - Order + 1);

    public double At(Xyz point)
    {
        Span<(int Unknown, double Weight)> terms = stackalloc (int, double)[Order * Order];
        Terms(point, terms);
        double height = 0;
        foreach (var (unknown, weight) in terms)
        {
            height += weight * _heights[unknown];
        }

        return height;
    }

    /// <summary>The first of the four splines that reach a place, which is given in cells; and their values.</summary>
    private static int Splines(double place, int count, Span<double> values)
    {
        int cells = count - Order + 1;
        int first = Math.Clamp((int)place, 0, cells - 1);
        double t = Math.Clamp(place - first, 0, 1);
        double s = 1 - t;
        values[0] = s * s * s / 6;
        values[1] = 2.0 / 3 - t * t * (1 - t / 2);
        values[2] = 2.0 / 3 - s * s * (1 - s / 2);
        values[3] = t * t * t / 6;
        return first;
    }

    private static void AddSquare(BandMatrix matrix, double factor, ReadOnlySpan<(int Unknown, double Weight)> terms)
    {
        foreach (var (row, first) in terms)
        {
            foreach (var (column, second) in terms)
            {
                if (column >= row)
                {
                    matrix[row, column] += factor * first * second;
                }
            }
        }
    }

    /// <summary>The shorter side is counted first, which keeps the band narrow.</summary>
    private int Unknown(int column, int row) => _rows <= _columns ? column * _rows + row : row * _columns + column;

    private void Terms(Xyz point, Span<(int Unknown, double Weight)> terms)
    {
        Span<double> along = stackalloc double[Order];
        Span<double> across = stackalloc double[Order];
        int column = Splines((point.X - _outline.Left) / CellLength, _columns, along);
        int row = Splines((point.Y - _outline.Bottom) / CellWidth, _rows, across);
        for (int k = 0; k < terms.Length; k++)
        {
            terms[k] = (Unknown(column + k / Order, row + k % Order), along[k / Order] * across[k % Order]);
        }
    }

    private (BandMatrix Matrix, double[] Right) NormalEquations(IReadOnlyList<Xyz> points)
    {
        var matrix = new BandMatrix(Unknowns, Band);
        double[] right = new double[Unknowns];
        var terms = new (int Unknown, double Weight)[Order * Order];
        foreach (Xyz point in points)
        {
            Terms(point, terms);
            AddSquare(matrix, 1, terms);
            foreach (var (unknown, weight) in terms)
            {
                right[unknown] += weight * point.Z;
            }
        }

        return (matrix, right);
    }

    /// <summary>The integral of the squared curvatures, by differences of the splines' heights.</summary>
    private BandMatrix Bending()
    {
        var matrix = new BandMatrix(Unknowns, Band);
        var (dx, dy) = (CellLength, CellWidth);
        for (int i = 0; i < _columns; i++)
        {
            for (int j = 0; j < _rows; j++)
            {
                void Add(double factor, params (int Along, int Across, double Weight)[] stencil)
                {
                    if (stencil.All(each => i + each.Along < _columns && j + each.Across < _rows))
                    {
                        AddSquare(
                            matrix, factor, [.. stencil.Select(each => (Unknown(i + each.Along, j + each.Across), each.Weight))]);
                    }
                }

                Add(dy / (dx * dx * dx), (0, 0, 1), (1, 0, -2), (2, 0, 1));
                Add(dx / (dy * dy * dy), (0, 0, 1), (0, 1, -2), (0, 2, 1));
                Add(2 / (dx * dy), (0, 0, 1), (1, 0, -1), (0, 1, -1), (1, 1, 1));
            }
        }

        return matrix;
    }
}
