using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>Where a batch's constants, table and history start in their buffers.</summary>
internal readonly record struct BatchStart(int Constants, int Table, int History);

/// <summary>
/// One element for each lane, all of one type, and the traffic between their lanes and the global arrays. Entry i of lane l is
/// the double i * width + l. Spare lanes repeat the last element and are never read.
/// </summary>
internal sealed unsafe class ElementBatch
{
    private const int Six = Freedom.PerNode;
    private readonly NodalLayout _layout;

    // Lane by lane: the nodes, and the places of their pairs' blocks in the matrix.
    private readonly int[] _nodes, _blocks;

    public ElementBatch(ShellModel model, BlockMatrix pattern, IElementType type, int[] elements, int width)
    {
        Type = type;
        Elements = elements;
        Width = width;
        _layout = new NodalLayout(type.Nodes);
        _nodes = new int[_layout.Nodes * width];
        _blocks = new int[_layout.Blocks * width];
        for (int lane = 0, block = 0; lane < width; lane++)
        {
            int[] own = model.ElementAt(ElementOf(lane)).Nodes;
            own.CopyTo(_nodes, _layout.Nodes * lane);
            for (int a = 0; a < own.Length; a++)
            {
                for (int b = 0; b <= a; b++)
                {
                    // The complement marks a block that the matrix holds transposed.
                    _blocks[block++] = own[a] >= own[b] ? pattern.Offset(own[a], own[b]) : ~pattern.Offset(own[b], own[a]);
                }
            }
        }
    }

    public IElementType Type { get; }

    /// <summary>The elements of the lanes that are in use.</summary>
    public int[] Elements { get; }

    public int Width { get; }

    public BatchStart Start { get; init; }

    /// <summary>Where one of a lane's stiffness blocks starts in the matrix; the complement if it is held transposed.</summary>
    public int Block(int lane, int block) => _blocks[_layout.Blocks * lane + block];

    /// <summary>Writes the elements' constants.</summary>
    public void Describe(RestShape shape, LaneBuffer constants)
    {
        var values = new double[Type.ConstantsSize];
        for (int lane = 0; lane < Width; lane++)
        {
            Type.Describe(shape, ElementOf(lane), values);
            double* target = constants.Pointer(Start.Constants) + lane;
            for (int i = 0; i < values.Length; i++)
            {
                target[i * Width] = values[i];
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void Gather(Configuration configuration, bool finite, double* scratch)
    {
        double[] u = configuration.Displacements, q = configuration.Quaternions;
        int count = _layout.Nodes;
        nint w = Width;
        for (int lane = 0; lane < w; lane++)
        {
            for (int a = 0; a < count; a++)
            {
                int node = _nodes[count * lane + a];
                double* motion = scratch + NodalLayout.MotionSize * a * w + lane;
                for (int i = 0; i < 3; i++)
                {
                    motion[(NodalLayout.Translation + i) * w] = finite ? u[Six * node + i] : 0.0;
                    motion[(NodalLayout.RotationAxis + i) * w] = finite ? q[4 * node + i] : 0.0;
                }

                motion[NodalLayout.RotationScalar * w] = finite ? q[4 * node + 3] : 1.0;
                for (int i = 0; !finite && i < Six; i++)
                {
                    scratch[(_layout.SmallMotion + Six * a + i) * w + lane] = u[Six * node + i];
                }
            }
        }
    }

    /// <summary>Hands in the nodes' temperatures; zeros without any.</summary>
    public void GatherHeat(double[]? temperatures, double* scratch)
    {
        const int Size = NodalLayout.HeatSize;
        for (int lane = 0; lane < Width; lane++)
        {
            for (int i = 0; i < Size * _layout.Nodes; i++)
            {
                int node = _nodes[_layout.Nodes * lane + i / Size];
                scratch[(_layout.Size + i) * Width + lane] = temperatures?[Size * node + i % Size] ?? 0;
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void Scatter(double* scratch, double[] force, double[]? stiffness)
    {
        int count = _layout.Nodes, pairs = _layout.Blocks;
        nint w = Width;
        double* ownForces = scratch + _layout.Force * w, ownBlocks = scratch + _layout.Stiffness * w;
        fixed (double* values = stiffness)
        {
            for (int lane = 0; lane < Elements.Length; lane++)
            {
                for (int a = 0; a < count; a++)
                {
                    fixed (double* target = &force[Six * _nodes[count * lane + a]])
                    {
                        AddSix(target, ownForces + Six * a * w + lane, w);
                    }
                }

                for (int k = 0; values != null && k < pairs; k++)
                {
                    int at = _blocks[pairs * lane + k];
                    double* source = ownBlocks + NodalLayout.BlockSize * k * w + lane, target = values + (at < 0 ? ~at : at);
                    nint down = at < 0 ? Six * w : w, across = at < 0 ? w : Six * w;
                    for (int column = 0; column < Six; column++, target += Six, source += across)
                    {
                        AddSix(target, source, down);
                    }
                }
            }
        }
    }

    public void Read(LaneBuffer history, ElementResult[] results)
    {
        for (int lane = 0; lane < Elements.Length; lane++)
        {
            results[Elements[lane]] = Type.Read(new OneLane(history.Pointer(Start.History) + lane, Width));
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void AddSix(double* target, double* source, nint stride)
    {
        *(Vector128<double>*)target += Vector128.Create(source[0], source[stride]);
        *(Vector128<double>*)(target + 2) += Vector128.Create(source[2 * stride], source[3 * stride]);
        *(Vector128<double>*)(target + 4) += Vector128.Create(source[4 * stride], source[5 * stride]);
    }

    private int ElementOf(int lane) => Elements[Math.Min(lane, Elements.Length - 1)];
}
