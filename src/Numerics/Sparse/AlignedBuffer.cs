using System.Runtime.InteropServices;
using static System.FormattableString;

namespace FemPlate.Numerics;

/// <summary>Uninitialised doubles that start on a cache line and never move. The garbage collector owns them.</summary>
internal sealed unsafe class AlignedBuffer
{
    private const int Line = 64;
    private const int HugePage = 2 << 20;
    private const long WorthChecking = 64 << 20;

    private readonly double[] _values;

    public AlignedBuffer(long length)
    {
        int alignment = OperatingSystem.IsLinux() && length * sizeof(double) >= HugePage ? HugePage : Line;
        long bytes = (length * sizeof(double) + alignment - 1) & -alignment;
        if (bytes > WorthChecking)
        {
            CheckRoom(bytes + alignment);
        }

        _values = GC.AllocateUninitializedArray<double>((int)((bytes + alignment) / sizeof(double)), pinned: true);
        fixed (double* first = _values)
        {
            Start = (double*)(((nint)first + alignment - 1) & -alignment);
        }

        if (alignment == HugePage && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint advise))
        {
            // Huge pages save thousands of page faults and most address translations. A refusal costs only that.
            const int UseHugePages = 14;
            _ = ((delegate* unmanaged<void*, nuint, int, int>)advise)(Start, (nuint)bytes, UseHugePages);
        }
    }

    public double* Start { get; }

    public long Bytes => _values.LongLength * sizeof(double);

    public static AlignedBuffer Zeroed(int length)
    {
        var buffer = new AlignedBuffer(length);
        Array.Clear(buffer._values);
        return buffer;
    }

    /// <summary>Frees what earlier analyses have left, and refuses what cannot fit beside the rest.</summary>
    private static void CheckRoom(long bytes)
    {
        const double Giga = 1e9;
        const long Longest = sizeof(double) * (long)int.MaxValue;
        long needed = bytes + GC.GetTotalMemory(forceFullCollection: true);
        long available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        if (needed > available || bytes / sizeof(double) > Array.MaxLength)
        {
            throw new InsufficientMemoryException(
                Invariant($"equations that need {needed / Giga:0.##} GB, {bytes / Giga:0.##} GB of it for their factor. ")
                + Invariant($"The limits are this machine's {available / Giga:0.##} GB and {Longest / Giga:0} GB for a factor; ")
                + "use a coarser mesh.");
        }
    }
}
