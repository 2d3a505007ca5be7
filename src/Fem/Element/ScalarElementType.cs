using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>A type that is written in plain doubles, for elements too few or too irregular to gain from lanes.</summary>
internal abstract record ScalarElementType(string Name, int Nodes, int ConstantsSize, int HistorySize) : IElementType
{
    public virtual bool TurnsNodes => true;

    public bool FeelsHeat => true;

    public bool UsesLanes => false;

    public abstract void Describe(RestShape shape, int element, Span<double> constants);

    public abstract ElementResult Read(OneLane history);

    void IElementType.Evaluate<T, TView>(in ElementMemory<TView> memory, Kinematics kinematics, bool stiffness)
    {
        // In a batch of one, an element's numbers follow one another.
        static Span<double> Numbers(TView view, int size) =>
            MemoryMarshal.CreateSpan(ref Unsafe.As<T, double>(ref view[0]), size);
        var layout = new NodalLayout(Nodes);
        Span<double> scratch = Numbers(memory.Scratch, layout.SizeWithHeat);
        scratch[layout.Force..layout.Size].Clear();
        var element = new ScalarElement(layout, scratch)
        {
            Constants = Numbers(memory.Constants, ConstantsSize),
            Committed = Numbers(memory.Committed, HistorySize),
            Trial = Numbers(memory.Trial, HistorySize),
        };
        Evaluate(element, kinematics, stiffness);
    }

    /// <summary>As <see cref="IElementType.Evaluate"/>, but forces and stiffness start at zero.</summary>
    protected abstract void Evaluate(ScalarElement element, Kinematics kinematics, bool stiffness);
}

/// <summary>The memory of one element of a <see cref="ScalarElementType"/>. Its freedoms are numbered six a node.</summary>
internal readonly ref struct ScalarElement(NodalLayout layout, Span<double> scratch)
{
    private readonly Span<double> _scratch = scratch;

    public ReadOnlySpan<double> Constants { get; init; }

    public ReadOnlySpan<double> Committed { get; init; }

    public Span<double> Trial { get; init; }

    /// <summary>Only given where the kinematics are not finite.</summary>
    public ReadOnlySpan<double> SmallMotions => _scratch.Slice(layout.SmallMotion, layout.Freedoms);

    public Span<double> Forces => _scratch.Slice(layout.Force, layout.Freedoms);

    /// <summary>How far a node's temperature has risen.</summary>
    public double Rise(int node) => _scratch[layout.Size + NodalLayout.HeatSize * node + NodalLayout.Rise];

    /// <summary>None where the kinematics are not finite.</summary>
    public Vector3D Translation(int node) => Vector(NodalLayout.MotionSize * node + NodalLayout.Translation);

    /// <summary>Likewise.</summary>
    public Rotation Rotation(int node) => new(
        Vector(NodalLayout.MotionSize * node + NodalLayout.RotationAxis),
        _scratch[NodalLayout.MotionSize * node + NodalLayout.RotationScalar]);

    /// <summary>Give every entry of the symmetric matrix. Those in the blocks above the diagonal are dropped.</summary>
    public void AddStiffness(int row, int column, double value)
    {
        var (rowNode, i) = Math.DivRem(row, Freedom.PerNode);
        var (columnNode, j) = Math.DivRem(column, Freedom.PerNode);
        if (rowNode >= columnNode)
        {
            int block = layout.Stiffness + NodalLayout.BlockSize * NodalLayout.BlockIndex(rowNode, columnNode);
            _scratch[block + Freedom.PerNode * j + i] += value;
        }
    }

    private Vector3D Vector(int at) => new(_scratch[at], _scratch[at + 1], _scratch[at + 2]);
}
