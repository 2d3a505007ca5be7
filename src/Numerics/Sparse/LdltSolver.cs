namespace FemPlate.Numerics;

/// <summary>
/// A supernodal L D L' solver for symmetric, possibly indefinite matrices of one pattern, without pivoting. Factorising and
/// solving allocate nothing and give the same bits on any number of threads. See docs/solver.md.
/// </summary>
internal sealed class LdltSolver
{
    private const int Size = BlockMatrix.Size;

    private readonly Connectivity connectivity;
    private readonly WorkerTeam team;
    private readonly FactorLayout layout;
    private readonly Factor factor;
    private readonly Factorization factorization;
    private readonly Substitution substitution;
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
        this.team = team;
        layout = new FactorLayout(connectivity, coordinates);
        factor = new Factor(layout);
        var schedule = new Schedule(layout);
        var kernels = KernelSet.For(vectorBits ?? KernelSet.NativeBits);
        factorization = new Factorization(layout, schedule, factor, kernels, team.Count);
        substitution = new Substitution(layout, schedule, factor, kernels, team.Count);
    }

    /// <summary>The number of negative eigenvalues of the matrix last factorised, by Sylvester's law of inertia.</summary>
    public int NegativePivots { get; private set; }

    /// <summary>The freedom, numbered 6 node + i, whose pivot is smallest beside its diagonal entry.</summary>
    public int WeakestFreedom =>
        factor.WeakestPivot().Freedom is int at && at < Freedoms ? Size * layout.Order[at / Size] + at % Size : -1;

    /// <summary>The size of that pivot over that of its diagonal entry: near rounding for a mechanism, 0 after a failure.</summary>
    public double WeakestPivotRatio => factor.WeakestPivot().Ratio;

    /// <summary>The operations of one factorisation, not counting any on padding or on stored zeros.</summary>
    public double Flops => layout.Flops;

    public long FactorBytes => factor.Bytes;

    private int Freedoms => Size * connectivity.Nodes;

    /// <summary>Compiles the kernels by solving a small system. A background thread may call this at start-up.</summary>
    public static void WarmUp()
    {
        const int Nodes = 24;
        var chain = new int[Nodes - 1][];
        for (int node = 1; node < Nodes; node++)
        {
            chain[node - 1] = [node - 1, node];
        }

        var matrix = new BlockMatrix(Nodes, chain);
        bool[] held = new bool[Size * Nodes];
        held.AsSpan().Fill(true);
        using var team = new WorkerTeam(1);
        var solver = new LdltSolver(matrix, team);
        solver.Factorize(matrix, held);
        double[] x = new double[held.Length];
        solver.Solve(x);
        solver.RelativeResidual(matrix, x, x);
    }

    /// <summary>Factorises the matrix with its held rows and columns taken as those of the identity.</summary>
    /// <returns>False if a pivot is zero or not finite.</returns>
    public bool Factorize(BlockMatrix matrix, bool[] held)
    {
        if (matrix.Connectivity != connectivity)
        {
            throw new ArgumentException("The matrix does not share the solver's pattern.", nameof(matrix));
        }

        ArgumentOutOfRangeException.ThrowIfNotEqual(held.Length, Freedoms, nameof(held));
        byte[] masks = factor.Held;
        for (int node = 0; node < masks.Length; node++)
        {
            ReadOnlySpan<bool> h = held.AsSpan(Size * node, Size);
            masks[node] = (byte)(Bit(h[0]) | Bit(h[1]) << 1 | Bit(h[2]) << 2 | Bit(h[3]) << 3 | Bit(h[4]) << 4 | Bit(h[5]) << 5);
        }

        isFactorized = factorization.Run(matrix, team);
        NegativePivots = 0;
        foreach (int count in factor.NegativeCounts)
        {
            NegativePivots += count;
        }

        return isFactorized;

        static int Bit(bool value) => value ? 1 : 0;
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
            substitution.Run(first, second, team);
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
}
