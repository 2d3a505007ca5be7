using System.Runtime.Intrinsics;

namespace FemPlate.Numerics;

/// <summary>The dense kernels for one width of vector.</summary>
internal sealed unsafe class KernelSet
{
    public readonly delegate*<double*, double*, nint, double*, double*, void> SubtractProduct;
    public readonly delegate*<double*, double*, void> MultiplyByTriangle;
    public readonly delegate*<double*, nint, nint, double*, double*, double*, double*, void> Forward;
    public readonly delegate*<double*, nint, nint, double*, double*, double*, double*, void> Backward;

    private KernelSet(
        delegate*<double*, double*, nint, double*, double*, void> subtractProduct,
        delegate*<double*, double*, void> multiplyByTriangle,
        delegate*<double*, nint, nint, double*, double*, double*, double*, void> forward,
        delegate*<double*, nint, nint, double*, double*, double*, double*, void> backward)
    {
        SubtractProduct = subtractProduct;
        MultiplyByTriangle = multiplyByTriangle;
        Forward = forward;
        Backward = backward;
    }

    /// <summary>The widest vector that this processor runs at full speed.</summary>
    public static int NativeBits => Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;

    public static KernelSet For(int bits) => bits switch
    {
        512 => Create<Vector512<double>, Register512>(),
        256 => Create<Vector256<double>, Register256>(),
        128 => Create<Vector128<double>, Register128>(),
        _ => throw new ArgumentOutOfRangeException(nameof(bits), bits, "Vectors have 128, 256 or 512 bits."),
    };

    private static KernelSet Create<T, TRegister>()
        where T : unmanaged
        where TRegister : struct, IRegister<T> =>
        new(
            &TileKernels<T, TRegister>.SubtractProduct,
            &TileKernels<T, TRegister>.MultiplyByTriangle,
            &SolveKernels<T, TRegister>.SubtractProduct,
            &SolveKernels<T, TRegister>.TransposedProduct);
}
