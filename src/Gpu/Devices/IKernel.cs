using ILGPU;

namespace FemPlate.Gpu;

/// <summary>
/// A kernel and its arguments. Its threads are independent: they share no memory and never wait for one another.
/// </summary>
internal interface IKernel
{
    void Run(int index);
}

/// <summary>What ILGPU compiles for each kernel.</summary>
internal static class KernelEntry
{
    public static void Run<TKernel>(Index1D index, TKernel kernel)
        where TKernel : struct, IKernel => kernel.Run(index);
}
