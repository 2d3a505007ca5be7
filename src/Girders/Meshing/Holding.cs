using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>Supports for whole lines of nodes.</summary>
internal static class Holding
{
    public static void Hold(this ICollection<Support> supports, int[] nodes, params int[] freedoms)
    {
        foreach (int node in nodes)
        {
            foreach (int freedom in freedoms)
            {
                supports.Add(new(Freedom.Of(node, freedom)));
            }
        }
    }
}
