using System.Runtime.Intrinsics;

namespace FemPlate.Numerics;

/// <summary>The dense kernels for one width of vector.</summary>
internal sealed unsafe class KernelSet
{
    /// <summary>The widest vector that this processor runs at full speed.</summary>
    public static int NativeBits => Math.Max(128, 64 * LaneWidth.Best);

    /// <summary>The doubles in a vector.</summary>
    public int Width { get; private init; }

    public delegate*<double*, double*, nint, double*, double*, double*, void> SubtractProduct { get; private init; }

    public delegate*<double*, double*, void> MultiplyByTriangle { get; private init; }

    public delegate*<double*, nint, double*, double*, double*, void> Forward { get; private init; }

    public delegate*<double*, nint, double*, double*, double*, void> Backward { get; private init; }

    public delegate*<double*, double*, void> TakeSums { get; private init; }

    public static KernelSet For(int bits) => bits switch
    {
        512 => Create<Vector512<double>, Register512>(),
        256 => Create<Vector256<double>, Register256>(),
        128 => Create<Vector128<double>, Register128>(),
        _ => throw new ArgumentOutOfRangeException(nameof(bits), bits, "Vectors have 128, 256 or 512 bits."),
    };

    private static KernelSet Create<T, TRegister>()
        where T : unmanaged
        where TRegister : struct, IRegister<T> => new()
        {
            Width = sizeof(T) / sizeof(double),
            SubtractProduct = &TileKernels<T, TRegister>.SubtractProduct,
            MultiplyByTriangle = &TileKernels<T, TRegister>.MultiplyByTriangle,
            Forward = &SolveKernels<T, TRegister>.SubtractProduct,
            Backward = &SolveKernels<T, TRegister>.AddTransposedProduct,
            TakeSums = &SolveKernels<T, TRegister>.TakeSums,
        };
}
