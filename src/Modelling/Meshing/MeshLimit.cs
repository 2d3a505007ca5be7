using static System.FormattableString;

namespace FemPlate.Modelling;

/// <summary>The largest mesh that can be analysed.</summary>
public static class MeshLimit
{
    /// <summary>The most elements on any machine.</summary>
    public const int MostElements = 1_000_000;

    // Of each element: its history, matrices and results, and its share of the factor, which grows with each doubling of the
    // mesh. docs/limits.md has the measurement.
    private const double OwnBytes = 11000, FactorBytes = 800;

    /// <summary>Why so many elements cannot be analysed on this machine, or null if they can.</summary>
    public static string? Excess(double elements)
    {
        double needed = elements * (OwnBytes + FactorBytes * Math.Log2(Math.Max(1, elements)));
        double available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        return elements <= MostElements && needed <= available ? null
            : Invariant($"about {elements:0} elements, which need {needed / 1e9:0.#} GB. ")
                + Invariant($"The limits are {MostElements} elements and this machine's {available / 1e9:0.#} GB; ")
                + "use a coarser mesh.";
    }

    /// <summary>Refuses a mesh before it is built.</summary>
    /// <exception cref="ModellingException">So many elements cannot be analysed.</exception>
    public static void Check(double elements)
    {
        if (Excess(elements) is { } excess)
        {
            throw new ModellingException("The mesh has " + excess, ModellingFault.TooLarge);
        }
    }
}
