using System.Runtime.InteropServices;
using FemPlate.Numerics;

namespace FemPlate.Benchmarks;

/// <summary>MKL's PARDISO on a positive definite matrix, which is its fastest case. MKL must be on the library path.</summary>
internal sealed partial class Pardiso : IDisposable
{
    private const string Mkl = "libmkl_rt.so";
    private const int Size = BlockMatrix.Size, Definite = 2;
    private const int Analysis = 11, Factorisation = 22, Solution = 33, Release = -1;

    // Places among its parameters.
    private const int NotDefaults = 0, Ordering = 1, Algorithm = 23, FromZero = 34, BlockSize = 36;
    private const int Metis = 2;

    private readonly nint[] handle = new nint[64];
    private readonly int[] parameters = new int[64];
    private readonly int[] starts, columns;
    private readonly double[] values;

    /// <param name="matrix">The matrix, which is ordered at once.</param>
    /// <param name="inBlocks">Whether PARDISO is given 6 x 6 blocks, or single entries.</param>
    /// <param name="twoLevels">Whether it uses its two-level algorithm, or the classic one.</param>
    public Pardiso(BlockMatrix matrix, bool inBlocks, bool twoLevels)
    {
        (starts, columns, values) = inBlocks ? UpperBlocks(matrix) : UpperEntries(matrix);
        parameters[NotDefaults] = 1;
        parameters[Ordering] = Metis;
        parameters[Algorithm] = twoLevels ? 1 : 0;
        parameters[FromZero] = 1;
        parameters[BlockSize] = inBlocks ? Size : 0;
        Call(Analysis);
    }

    public static string Version()
    {
        byte[] text = new byte[200];
        GetVersion(text, text.Length);
        return System.Text.Encoding.ASCII.GetString(text).TrimEnd('\0', ' ');
    }

    [LibraryImport(Mkl, EntryPoint = "MKL_Set_Num_Threads")]
    public static partial void UseThreads(int threads);

    public void Factorize() => Call(Factorisation);

    public double[] Solve(double[] load)
    {
        double[] solution = new double[load.Length];
        Call(Solution, load, solution);
        return solution;
    }

    public void Dispose() => Call(Release);

    /// <summary>A column-major block below the diagonal is the row-major one above it.</summary>
    private static (int[], int[], double[]) UpperBlocks(BlockMatrix matrix)
    {
        int[] rows = matrix.Connectivity.LowerTriangle.Owners();
        var byColumn = IndexLists.Group(matrix.Columns, matrix.Nodes);
        double[] values = new double[matrix.Values.Length];
        foreach (var (place, block) in byColumn.Items.Index())
        {
            Array.Copy(matrix.Values, block * BlockMatrix.BlockLength, values, place * BlockMatrix.BlockLength, Size * Size);
        }

        return (byColumn.Start, [.. byColumn.Items.Select(block => rows[block])], values);
    }

    private static (int[], int[], double[]) UpperEntries(BlockMatrix matrix)
    {
        var (blockStarts, nodes, blocks) = UpperBlocks(matrix);
        List<int> starts = [0], columns = [];
        List<double> values = [];
        for (int row = 0; row < Size * matrix.Nodes; row++)
        {
            for (int block = blockStarts[row / Size]; block < blockStarts[row / Size + 1]; block++)
            {
                for (int j = Math.Max(0, row - Size * nodes[block]); j < Size; j++)
                {
                    columns.Add(Size * nodes[block] + j);
                    values.Add(blocks[block * BlockMatrix.BlockLength + Size * (row % Size) + j]);
                }
            }

            starts.Add(columns.Count);
        }

        return ([.. starts], [.. columns], [.. values]);
    }

    [LibraryImport(Mkl, EntryPoint = "MKL_Get_Version_String")]
    private static partial void GetVersion([Out] byte[] text, int length);

    [LibraryImport(Mkl, EntryPoint = "pardiso")]
    private static partial void Run(
        [In, Out] nint[] handle, in int factors, in int factor, in int type, in int phase, in int rows, double[] values,
        int[] starts, int[] columns, int[]? order, in int loads, [In, Out] int[] parameters, in int messages, double[]? load,
        [Out] double[]? solution, out int error);

    private void Call(int phase, double[]? load = null, double[]? solution = null)
    {
        Run(
            handle, 1, 1, Definite, phase, starts.Length - 1, values, starts, columns, null, 1, parameters, 0, load, solution,
            out int error);
        if (error != 0)
        {
            throw new InvalidOperationException($"PARDISO failed with error {error} in phase {phase}.");
        }
    }
}
