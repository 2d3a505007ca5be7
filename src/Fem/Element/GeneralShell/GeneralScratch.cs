using System.Runtime.CompilerServices;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>A general shell's scratch memory by name, as its <see cref="GeneralLayout"/> places it.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct GeneralScratch<T, TView>(GeneralLayout layout, TView memory)
    where T : unmanaged, ILane<T>
    where TView : struct, IView<T, TView>
{
    public GeneralLayout Layout => layout;

    public NodalScratch<T, TView> Nodal { [MethodImpl(Jit.Inline)] get => new(memory, layout.Nodes); }

    public TView MeasuredStrains { [MethodImpl(Jit.Inline)] get => memory.Slice(layout.MeasuredStrains); }

    public TView MeasuredStresses { [MethodImpl(Jit.Inline)] get => memory.Slice(layout.MeasuredStresses); }

    /// <summary>At the present point.</summary>
    public TView Strains { [MethodImpl(Jit.Inline)] get => memory.Slice(layout.Strains); }

    /// <summary>At the present point, times its area.</summary>
    public TView Stresses { [MethodImpl(Jit.Inline)] get => memory.Slice(layout.Stresses); }

    /// <summary>Likewise.</summary>
    public RowTangent<T, TView> Tangent { [MethodImpl(Jit.Inline)] get => new(memory.Slice(layout.Tangent)); }

    public StrainConversion<T, TView> Conversion { [MethodImpl(Jit.Inline)] get => new(memory.Slice(layout.Conversion)); }

    public TView Section { [MethodImpl(Jit.Inline)] get => memory.Slice(layout.Section); }

    [MethodImpl(Jit.Inline)]
    public MovedVector<T, TView> Vector(int field, int node) =>
        new(memory.Slice(layout.Vectors + Work.MovedSize * (layout.Nodes * field + node)));

    /// <summary>Each node's weight in the left (0) or the right (1) vector of a term.</summary>
    [MethodImpl(Jit.Inline)]
    public TView Weights(int term, int side) => memory.Slice(layout.Weights + layout.Nodes * (2 * term + side));

    /// <summary>That vector of the present term.</summary>
    [MethodImpl(Jit.Inline)]
    public MovedVector<T, TView> Sum(int side) => new(memory.Slice(layout.Sums + Work.MovedSize * side));

    [MethodImpl(Jit.Inline)]
    public TView MeasuredGradient(int measure) => memory.Slice(layout.MeasuredGradients + layout.Freedoms * measure);

    /// <summary>The share of each of its <see cref="GeneralLayout.Sources"/> in a strain at the present point.</summary>
    [MethodImpl(Jit.Inline)]
    public TView Shares(int row) => memory.Slice(layout.Shares + layout.MostShares * row);

    [MethodImpl(Jit.Inline)]
    public TView Gradient(int row) => memory.Slice(layout.Gradients + layout.Freedoms * row);

    [MethodImpl(Jit.Inline)]
    public TView StressGradient(int row) => memory.Slice(layout.StressGradients + layout.Freedoms * row);

    /// <inheritdoc cref="ShellScratch{T, TView}.Couplings"/>
    [MethodImpl(Jit.Inline)]
    public TView Couplings(int field, int node) => memory.Slice(layout.Couplings + layout.Nodes * (layout.Nodes * field + node));

    /// <inheritdoc cref="ShellScratch{T, TView}.Lever"/>
    [MethodImpl(Jit.Inline)]
    public TView Lever(int node, int turning) => memory.Slice(layout.Levers + 3 * (layout.Nodes * node + turning));

    public void ClearMeasures() => Clear(memory.Slice(layout.MeasuredStrains), layout.Shares - layout.MeasuredStrains);

    public void ClearPoint() => Clear(memory.Slice(layout.Strains), layout.Conversion - layout.Strains);

    public void ClearGradients() => Clear(memory.Slice(layout.Gradients), layout.Couplings - layout.Gradients);

    public void ClearCouplingsAndLevers() => Clear(memory.Slice(layout.Couplings), layout.Section - layout.Couplings);

    [MethodImpl(Jit.Kernel)]
    public static void Clear(TView first, int count)
    {
        for (int i = 0; i < count; i++)
        {
            first[i] = 0.0;
        }
    }
}
