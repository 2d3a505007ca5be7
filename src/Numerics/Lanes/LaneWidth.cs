using System.Runtime.Intrinsics;

namespace FemPlate.Numerics;

/// <summary>The choice of lane for this machine.</summary>
internal static class LaneWidth
{
    /// <summary>Doubles in the widest vector that the hardware runs natively. An emulated width is slower than scalar.</summary>
    public static int Best =>
        Vector512.IsHardwareAccelerated ? 8 : Vector256.IsHardwareAccelerated ? 4 : Vector128.IsHardwareAccelerated ? 2 : 1;
}
