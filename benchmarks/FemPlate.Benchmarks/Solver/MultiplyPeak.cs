using BenchmarkDotNet.Attributes;
using FemPlate.Numerics;

namespace FemPlate.Benchmarks;

/// <summary>The machine's speed at multiplying dense matrices, which no factorisation can exceed.</summary>
[Config(typeof(Workload))]
public class MultiplyPeak
{
    private const int Size = 2000, ColumnMajor = 102, Plain = 111, Products = 20_000;

    private readonly double[] a = [.. Enumerable.Range(0, Size * Size).Select(i => Math.Sin(i))];
    private readonly double[] c = new double[Size * Size];
    private WorkerTeam team = null!;

    [Params(1, 2)]
    public int Threads { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        NativePeers.Prepare(Threads);
        team = new WorkerTeam(Threads);
        Workload.Note(nameof(OpenBlas), 2.0 * Size * Size * Size, 0, Threads);
        Workload.Note(nameof(TileKernel), 2.0 * Threads * Products * Tile.Length * Panel.MaxColumns, 0, Threads);
    }

    [GlobalCleanup]
    public void Free() => team.Dispose();

    [Benchmark]
    public void OpenBlas() => NativePeers.Dgemm(ColumnMajor, Plain, Plain, Size, Size, Size, 1, a, Size, a, Size, 0, c, Size);

    /// <summary>The solver's kernel on one strip, which stays in the first-level cache.</summary>
    [Benchmark]
    public void TileKernel() => team.Run(new StripProducts(a));

    private sealed unsafe class StripProducts(double[] values) : IParallelJob
    {
        public void Execute(int worker)
        {
            const int Length = Tile.Rows * Panel.MaxColumns;
            var kernels = KernelSet.For(KernelSet.NativeBits);
            var buffer = AlignedBuffer.Zeroed(Length + Tile.Length);
            double* strip = buffer.Start, tile = strip + Length;
            values.AsSpan(0, Length).CopyTo(new Span<double>(strip, Length));
            for (int i = 0; i < Products; i++)
            {
                kernels.SubtractProduct(strip, strip, Panel.MaxColumns, tile, tile, strip);
            }

            GC.KeepAlive(buffer);
        }
    }
}
