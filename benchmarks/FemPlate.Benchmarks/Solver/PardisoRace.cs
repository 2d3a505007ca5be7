using System.Diagnostics;
using FemPlate.Numerics;
using FemPlate.Numerics.Tests;

namespace FemPlate.Benchmarks;

/// <summary>The numerical factorisation of square plates beside PARDISO's, in turns, for each of its settings.</summary>
internal static class PardisoRace
{
    public const string Argument = "pardiso";
    private const int Turns = 5;
    private const double LargestResidual = 1e-10;

    // Nodes along a side, for 60,000 and 600,000 unknowns.
    private static readonly int[] Sides = [100, 316];

    public static int Run()
    {
        try
        {
            Console.WriteLine(Pardiso.Version());
        }
        catch (DllNotFoundException)
        {
            Console.Error.WriteLine("Install conda-forge's mkl, and put its folder lib on LD_LIBRARY_PATH.");
            return 2;
        }

        string? processor = File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", default));
        Console.WriteLine($"On{processor?.Split(':')[1]}, with vectors of {KernelSet.NativeBits} bits. Least of {Turns} turns.");
        Console.WriteLine("unknowns  threads  PARDISO's settings  PARDISO ms  FemPlate ms  ratio");
        foreach (int side in Sides)
        {
            var mesh = SampleMesh.Plate(side, side);
            BlockMatrix matrix = mesh.RandomMatrix(seed: 1);
            Race(mesh, matrix, threads: 1);
            Race(mesh, matrix, threads: 2);
        }

        return 0;
    }

    private static void Race(SampleMesh mesh, BlockMatrix matrix, int threads)
    {
        using var ours = new SolverCase(mesh, matrix, threads);
        Pardiso.UseThreads(threads);
        foreach (var (inBlocks, twoLevels) in ((bool, bool)[])[(false, false), (false, true), (true, false), (true, true)])
        {
            using var peer = new Pardiso(matrix, inBlocks, twoLevels);
            double theirs = double.MaxValue, own = double.MaxValue;
            for (int turn = 0; turn < Turns; turn++)
            {
                theirs = Math.Min(theirs, Milliseconds(peer.Factorize));
                own = Math.Min(own, Milliseconds(() => ours.Factorize()));
            }

            double[] load = [.. Enumerable.Range(0, BlockMatrix.Size * mesh.Nodes).Select(i => Math.Sin(i))];
            if (!(ours.Solver.RelativeResidual(matrix, peer.Solve(load), load) < LargestResidual))
            {
                throw new InvalidOperationException("PARDISO has solved another system.");
            }

            string settings = (inBlocks ? "blocks, " : "entries, ") + (twoLevels ? "two-level" : "classic");
            Console.WriteLine(
                $"{load.Length,8}  {threads,7}  {settings,-18}  {theirs,10:0.0}  {own,11:0.0}  {theirs / own,5:0.00}");
        }
    }

    private static double Milliseconds(Action action)
    {
        // The idle threads of the other solver spin for a while before they sleep.
        const int Pause = 250;
        Thread.Sleep(Pause);
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
