using System.Diagnostics;
using System.Runtime.InteropServices;

namespace FemPlate.Benchmarks;

/// <summary>CHOLMOD and OpenBLAS. On Debian they need the packages gcc, libsuitesparse-dev and libopenblas0-pthread.</summary>
internal static partial class NativePeers
{
    private const string Peer = "cholmod_peer", Blas = "libopenblas.so.0";

    private static bool isReady;

    /// <summary>Compiles the glue to CHOLMOD, and lets OpenBLAS pick its own kernels for this processor.</summary>
    public static void Prepare(int threads)
    {
        if (!isReady)
        {
            _ = Unset("OPENBLAS_CORETYPE") + Unset("OPENBLAS_L2_SIZE");

            // CHOLMOD's own loops always ask for four threads, which only get in the way of those of OpenBLAS.
            _ = Set("OMP_THREAD_LIMIT", "1", 1);
            string source = Path.Combine(AppContext.BaseDirectory, "Solver", $"{Peer}.c");
            string library = Path.Combine(AppContext.BaseDirectory, $"lib{Peer}.so");
            using var compiler = Process.Start(
                "gcc", ["-O2", "-shared", "-fPIC", "-I/usr/include/suitesparse", source, "-o", library, "-lcholmod"]);
            compiler.WaitForExit();
            isReady = compiler.ExitCode == 0 ? true : throw new InvalidOperationException("Install libsuitesparse-dev.");
            Console.WriteLine($"// OpenBLAS kernels: {Marshal.PtrToStringUTF8(CoreName())}");
        }

        SetThreads(threads);
    }

    [LibraryImport(Peer, EntryPoint = "peer_analyze")]
    public static partial double CholmodAnalyze(int size, int[] starts, int[] rows, double[] values);

    [LibraryImport(Peer, EntryPoint = "peer_factorize")]
    public static partial int CholmodFactorize();

    [LibraryImport(Peer, EntryPoint = "peer_free")]
    public static partial void CholmodFree();

    [LibraryImport(Blas, EntryPoint = "cblas_dgemm")]
    public static partial void Dgemm(
        int layout, int transposeA, int transposeB, int m, int n, int k, double alpha, double[] a, int strideA,
        double[] b, int strideB, double beta, [Out] double[] c, int strideC);

    [LibraryImport(Blas, EntryPoint = "openblas_set_num_threads")]
    private static partial void SetThreads(int threads);

    [LibraryImport(Blas, EntryPoint = "openblas_get_corename")]
    private static partial nint CoreName();

    [LibraryImport("libc", EntryPoint = "unsetenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Unset(string name);

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Set(string name, string value, int overwrite);
}
