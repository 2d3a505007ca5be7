using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>Refuses a mesh that is too large, before it is built.</summary>
internal static class MeshLimit
{
    public const int MostElements = 1_000_000;

    // Plastic history, matrices and the factor; docs/limits.md has the measurement.
    private const double BytesPerElement = 27_000;

    public static void Check(double elements)
    {
        if (Excess(elements) is { } excess)
        {
            throw new ModelException("mesh.refine", $"gives {excess}");
        }
    }

    /// <summary>Why so many elements cannot be analysed here, or null if they can.</summary>
    public static string? Excess(double elements)
    {
        double needed = elements * BytesPerElement, available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        return elements <= MostElements && needed <= available ? null
            : FormattableString.Invariant($"about {elements:0} elements, which need {needed / 1e9:0.#} GB. ")
            + FormattableString.Invariant($"The limits are {MostElements} elements and this machine's {available / 1e9:0.#} GB; ")
            + "use a coarser mesh.";
    }
}
