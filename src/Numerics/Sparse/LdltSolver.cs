namespace FemPlate.Numerics;

/// <summary>
/// A supernodal L D L' solver for symmetric, possibly indefinite matrices of one pattern, without pivoting. Factorising and
/// solving allocate nothing and give the same bits on any number of threads. See docs/solver.md.
/// </summary>
internal sealed class LdltSolver
{
    private const int Size = BlockMatrix.Size;

    private readonly Connectivity _connectivity;
    private readonly FactorLayout _layout;
    private readonly Factor _factor;
    private readonly Factorization _factorization;
    private readonly Substitution _substitution;
    private readonly TreePass _pass;
    private double[]? _product;
    private bool _isFactorized;

    /// <param name="pattern">Matrices to factorise are this one or made by its <see cref="BlockMatrix.CreateLike"/>.</param>
    /// <param name="team">The threads to work on.</param>
    /// <param name="coordinates">Three for each node. They only help to find a good order of elimination.</param>
    /// <param name="vectorBits">128, 256 or 512. By default the widest that the processor has.</param>
    public LdltSolver(BlockMatrix pattern, WorkerTeam team, double[]? coordinates = null, int? vectorBits = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(coordinates?.Length ?? int.MaxValue, 3 * pattern.Nodes, nameof(coordinates));
        _connectivity = pattern.Connectivity;
        _layout = new FactorLayout(_connectivity, coordinates);
        _factor = new Factor(_layout);
        var schedule = new Schedule(_layout);
        var kernels = KernelSet.For(vectorBits ?? KernelSet.NativeBits);
        var loader = new PanelLoader(_connectivity.LowerTriangle, _layout, _factor);
        _factorization = new Factorization(_layout, schedule, _factor, kernels, loader, team.Count);
        _substitution = new Substitution(_layout, schedule, _factor, kernels, team.Count);
        _pass = new TreePass(schedule, _factorization, _substitution, team);
    }

    /// <summary>The number of negative eigenvalues of the matrix last factorised, by Sylvester's law of inertia.</summary>
    public int NegativePivots { get; private set; }

    /// <summary>The freedom, numbered 6 node + i, whose pivot is smallest beside its diagonal entry.</summary>
    public int WeakestFreedom =>
        _factor.WeakestPivot().Freedom is int at && at < Freedoms ? Size * _layout.Order[at / Size] + at % Size : -1;

    /// <summary>That pivot over its diagonal entry, in size: near rounding for a mechanism, 0 after a failure.</summary>
    public double WeakestPivotRatio => _factor.WeakestPivot().Ratio;

    /// <summary>The operations of one factorisation, not counting any on padding or on stored zeros.</summary>
    public double Flops => _layout.Flops;

    public long FactorBytes => _factor.Bytes;

    private int Freedoms => Size * _connectivity.Nodes;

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
    public bool Factorize(BlockMatrix matrix, bool[] held) => Factorize(new MatrixSum(matrix), held);

    /// <inheritdoc cref="Factorize(BlockMatrix, bool[])"/>
    public bool Factorize(MatrixSum matrix, bool[] held) => Factorize(matrix, held, solve: false);

    /// <summary>The same bits as <see cref="Factorize(BlockMatrix, bool[])"/> and then a solve, in less time.</summary>
    /// <returns>False if a pivot is zero or not finite. The vectors then hold nothing of use.</returns>
    public unsafe bool FactorizeAndSolve(BlockMatrix matrix, bool[] held, Span<double> b1, Span<double> b2)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(b1.Length, b2.Length), Freedoms);
        fixed (double* first = b1, second = b2)
        {
            _substitution.First = first;
            _substitution.Second = second;
            return Factorize(new MatrixSum(matrix), held, solve: true);
        }
    }

    /// <summary>Overwrites b with the solution. Held entries come out 0.</summary>
    public void Solve(Span<double> b) => Solve(b, b);

    /// <summary>Solves for two right-hand sides in the time of one, since reading the factor is the cost.</summary>
    public unsafe void Solve(Span<double> b1, Span<double> b2)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(b1.Length, b2.Length), Freedoms);
        if (!_isFactorized)
        {
            throw new InvalidOperationException("There is no factorisation to solve with.");
        }

        fixed (double* first = b1, second = b2)
        {
            _substitution.First = first;
            _substitution.Second = second;
            _pass.Run(null, solve: true);
        }
    }

    /// <summary>|A x - b| / |b| over the rows that were free in the last factorisation.</summary>
    public double RelativeResidual(BlockMatrix matrix, ReadOnlySpan<double> x, ReadOnlySpan<double> b)
    {
        _product ??= new double[Freedoms];
        matrix.Multiply(x, _product);
        double residual = 0, load = 0;
        for (int i = 0; i < _product.Length; i++)
        {
            if ((_factor.Held[i / Size] >> (i % Size) & 1) == 0)
            {
                residual += (_product[i] - b[i]) * (_product[i] - b[i]);
                load += b[i] * b[i];
            }
        }

        return residual == 0 ? 0 : Math.Sqrt(residual / load);
    }

    private bool Factorize(MatrixSum matrix, bool[] held, bool solve)
    {
        if (matrix.First.Connectivity != _connectivity || (matrix.Second ?? matrix.First).Connectivity != _connectivity)
        {
            throw new ArgumentException("The matrix does not share the solver's pattern.", nameof(matrix));
        }

        ArgumentOutOfRangeException.ThrowIfNotEqual(held.Length, Freedoms, nameof(held));
        _factor.Hold(held);
        _factorization.Failed = false;
        _pass.Run(matrix, solve);
        NegativePivots = 0;
        foreach (int count in _factor.NegativeCounts)
        {
            NegativePivots += count;
        }

        return _isFactorized = !_factorization.Failed;
    }
}
