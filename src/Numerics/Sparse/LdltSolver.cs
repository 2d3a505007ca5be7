namespace FemPlate.Numerics;

/// <summary>
/// A supernodal L D L' solver for symmetric, possibly indefinite matrices of one pattern, without pivoting. Factorising and
/// solving allocate nothing and give the same bits on any number of threads. See docs/solver.md.
/// </summary>
internal sealed class LdltSolver
{
    private const int Size = BlockMatrix.Size;

    private readonly Connectivity connectivity;
    private readonly FactorLayout layout;
    private readonly Factor factor;
    private readonly Factorization factorization;
    private readonly Substitution substitution;
    private readonly TreePass pass;
    private double[]? product;
    private bool isFactorized;

    /// <param name="pattern">Matrices to factorise are this one or made by its <see cref="BlockMatrix.CreateLike"/>.</param>
    /// <param name="team">The threads to work on.</param>
    /// <param name="coordinates">Three for each node. They only help to find a good order of elimination.</param>
    /// <param name="vectorBits">128, 256 or 512. By default the widest that the processor has.</param>
    public LdltSolver(BlockMatrix pattern, WorkerTeam team, double[]? coordinates = null, int? vectorBits = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(coordinates?.Length ?? int.MaxValue, 3 * pattern.Nodes, nameof(coordinates));
        connectivity = pattern.Connectivity;
        layout = new FactorLayout(connectivity, coordinates);
        factor = new Factor(layout);
        var schedule = new Schedule(layout);
        var kernels = KernelSet.For(vectorBits ?? KernelSet.NativeBits);
        var loader = new PanelLoader(connectivity.LowerTriangle, layout, factor);
        factorization = new Factorization(layout, schedule, factor, kernels, loader, team.Count);
        substitution = new Substitution(layout, schedule, factor, kernels, team.Count);
        pass = new TreePass(schedule, factorization, substitution, team);
    }

    /// <summary>The number of negative eigenvalues of the matrix last factorised, by Sylvester's law of inertia.</summary>
    public int NegativePivots { get; private set; }

    /// <summary>The freedom, numbered 6 node + i, whose pivot is smallest beside its diagonal entry.</summary>
    public int WeakestFreedom =>
        factor.WeakestPivot().Freedom is int at && at < Freedoms ? Size * layout.Order[at / Size] + at % Size : -1;

    /// <summary>That pivot over its diagonal entry, in size: near rounding for a mechanism, 0 after a failure.</summary>
    public double WeakestPivotRatio => factor.WeakestPivot().Ratio;

    /// <summary>The operations of one factorisation, not counting any on padding or on stored zeros.</summary>
    public double Flops => layout.Flops;

    public long FactorBytes => factor.Bytes;

    private int Freedoms => Size * connectivity.Nodes;

    /// <summary>Compiles the kernels by solving a small system. A background thread may call this at start-up.</summary>
    public static void WarmUp()
    {
        // Two panels, negative pivots and a held freedom, so that the rarer kernels are compiled too.
        const int Nodes = Panel.MaxWidth + 2;
        int[] all = new int[Nodes];
        var matrix = new BlockMatrix(Nodes, new[] { IndexLists.Group(all, 1).Items });
        for (int i = 0; i < Size * Nodes; i++)
        {
            matrix.Values[matrix.Offset(i / Size, i / Size) + i % Size * (Size + 1)] = -1;
        }

        using var team = new WorkerTeam(1);
        var solver = new LdltSolver(matrix, team);
        bool[] held = new bool[Size * Nodes];
        double[] x = new double[held.Length];
        held[0] = true;
        solver.FactorizeAndSolve(matrix, held, x, x);
        solver.RelativeResidual(matrix, x, x);
    }

    /// <summary>Factorises the matrix with its held rows and columns taken as those of the identity.</summary>
    /// <returns>False if a pivot is zero or not finite.</returns>
    public bool Factorize(BlockMatrix matrix, bool[] held) => Factorize(matrix, held, solve: false);

    /// <summary>The same bits as <see cref="Factorize(BlockMatrix, bool[])"/> and then a solve, in less time.</summary>
    /// <returns>False if a pivot is zero or not finite. The vectors then hold nothing of use.</returns>
    public unsafe bool FactorizeAndSolve(BlockMatrix matrix, bool[] held, Span<double> b1, Span<double> b2)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(b1.Length, b2.Length), Freedoms);
        fixed (double* first = b1, second = b2)
        {
            substitution.First = first;
            substitution.Second = second;
            return Factorize(matrix, held, solve: true);
        }
    }

    /// <summary>Overwrites b with the solution. Held entries come out 0.</summary>
    public void Solve(Span<double> b) => Solve(b, b);

    /// <summary>Solves for two right-hand sides in the time of one, since reading the factor is the cost.</summary>
    public unsafe void Solve(Span<double> b1, Span<double> b2)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(b1.Length, b2.Length), Freedoms);
        if (!isFactorized)
        {
            throw new InvalidOperationException("There is no factorisation to solve with.");
        }

        fixed (double* first = b1, second = b2)
        {
            substitution.First = first;
            substitution.Second = second;
            pass.Run(null, solve: true);
        }
    }

    /// <summary>|A x - b| / |b| over the rows that were free in the last factorisation.</summary>
    public double RelativeResidual(BlockMatrix matrix, ReadOnlySpan<double> x, ReadOnlySpan<double> b)
    {
        product ??= new double[Freedoms];
        matrix.Multiply(x, product);
        double residual = 0, load = 0;
        for (int i = 0; i < product.Length; i++)
        {
            if ((factor.Held[i / Size] >> (i % Size) & 1) == 0)
            {
                residual += (product[i] - b[i]) * (product[i] - b[i]);
                load += b[i] * b[i];
            }
        }

        return residual == 0 ? 0 : Math.Sqrt(residual / load);
    }

    private bool Factorize(BlockMatrix matrix, bool[] held, bool solve)
    {
        if (matrix.Connectivity != connectivity)
        {
            throw new ArgumentException("The matrix does not share the solver's pattern.", nameof(matrix));
        }

        ArgumentOutOfRangeException.ThrowIfNotEqual(held.Length, Freedoms, nameof(held));
        factor.Hold(held);
        factorization.Failed = false;
        pass.Run(matrix, solve);
        NegativePivots = 0;
        foreach (int count in factor.NegativeCounts)
        {
            NegativePivots += count;
        }

        return isFactorized = !factorization.Failed;
    }
}
