using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>Refuses a mesh that is too large, before it is built.</summary>
internal static class MeshLimit
{
    public const int MostElements = 1_000_000;

    // Plastic history, matrices and the factor; docs/performance.md has the measurement.
    private const double BytesPerElement = 25_000;

    public static void Check(double elements)
    {
        double needed = elements * BytesPerElement, available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        if (elements > MostElements || needed > available)
        {
            throw new ModelException("mesh.refine", FormattableString.Invariant(
                $"gives about {elements:0} elements, which need {needed / 1e9:0.#} GB. The limits are {MostElements} elements")
                + FormattableString.Invariant($" and this machine's {available / 1e9:0.#} GB; use a coarser mesh."));
        }
    }
}
