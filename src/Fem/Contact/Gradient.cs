using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>The derivative of a gap or a slip by the few freedoms that it depends on, node by node.</summary>
internal sealed class Gradient
{
    private const int MostNodes = 6, Size = Freedom.PerNode;
    private readonly int[] nodes = new int[MostNodes];
    private readonly double[] values = new double[Size * MostNodes];
    private int count;

    public void Clear()
    {
        Array.Clear(values);
        count = 0;
    }

    public void Add(int freedom, double value) => values[Slot(freedom / Size) + freedom % Size] += value;

    public void Add(int node, Vector3D byTranslation, Vector3D byRotation)
    {
        int slot = Slot(node);
        byTranslation.AddTo(values, slot);
        byRotation.AddTo(values, slot + Freedom.AboutX);
    }

    [MethodImpl(Jit.Kernel)]
    public void AddTo(double[] forces, double scale)
    {
        for (int i = 0; i < Size * count; i++)
        {
            forces[Size * nodes[i / Size] + i % Size] += scale * values[i];
        }
    }

    /// <summary>Adds a spring of the given stiffness that is stretched along this gradient.</summary>
    [MethodImpl(Jit.Kernel)]
    public void AddSpring(BlockMatrix matrix, double stiffness)
    {
        for (int a = 0; a < count; a++)
        {
            for (int b = 0; b < count; b++)
            {
                if (nodes[a] < nodes[b])
                {
                    continue;
                }

                Span<double> block = matrix.Values.AsSpan(matrix.Offset(nodes[a], nodes[b]), Size * Size);
                for (int j = 0; j < Size; j++)
                {
                    double column = stiffness * values[Size * b + j];
                    for (int i = 0; column != 0 && i < Size; i++)
                    {
                        block[Size * j + i] += values[Size * a + i] * column;
                    }
                }
            }
        }
    }

    private int Slot(int node)
    {
        int at = nodes.AsSpan(0, count).IndexOf(node);
        if (at < 0)
        {
            nodes[at = count++] = node;
        }

        return Size * at;
    }
}
