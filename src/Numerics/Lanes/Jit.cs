using System.Runtime.CompilerServices;

namespace FemPlate.Numerics;

/// <summary>How hot code asks to be compiled.</summary>
internal static class Jit
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// Optimised at its first call and compiled on its own. The JIT silently stops inlining lane operations in a large
    /// method, which makes it many times slower, so kernels stay small and are never merged into their callers.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;
}
