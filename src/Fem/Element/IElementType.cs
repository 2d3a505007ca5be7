using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>The memory of a batch of elements, one in each lane.</summary>
/// <param name="Constants">What <see cref="IElementType.Describe"/> wrote.</param>
/// <param name="Table">The type's <see cref="IElementType.Table"/>.</param>
/// <param name="Committed">The history in the last state of equilibrium. It starts as zeros, and is only read.</param>
/// <param name="Trial">The history that an evaluation leaves. It holds leftovers before.</param>
/// <param name="Scratch">A <see cref="NodalScratch{T, TView}"/>, then whatever the type needs.</param>
internal readonly record struct ElementMemory<TView>(TView Constants, TView Table, TView Committed, TView Trial, TView Scratch)
    where TView : struct;

/// <summary>
/// The mechanics of an element, and all that assembly knows of it. Elements whose types are equal form a block, and are
/// evaluated side by side in SIMD lanes. So a type holds what they must share, such as a material, and the rest is among each
/// element's constants. A <see cref="ScalarElementType"/> does without lanes.
/// </summary>
internal interface IElementType
{
    /// <summary>For messages.</summary>
    string Name { get; }

    int Nodes { get; }

    /// <summary>False if it gives stiffness to the translations of its nodes alone.</summary>
    bool TurnsNodes => true;

    /// <summary>Whether it is handed the temperatures of its nodes.</summary>
    bool FeelsHeat => false;

    /// <summary>False to be evaluated one element at a time.</summary>
    bool UsesLanes => true;

    /// <summary>How many constants an element has.</summary>
    int ConstantsSize { get; }

    /// <summary>How many numbers an element keeps from step to step.</summary>
    int HistorySize { get; }

    /// <summary>How many numbers an evaluation needs, those of the <see cref="NodalLayout"/> included.</summary>
    int ScratchSize => new NodalLayout(Nodes).SizeWithHeat;

    /// <summary>Numbers that all its elements share, such as a flow curve.</summary>
    double[] Table() => [];

    /// <summary>Works out an element's constants.</summary>
    /// <exception cref="ShellModelException">The element's shape is unusable.</exception>
    void Describe(RestShape shape, int element, Span<double> constants);

    /// <summary>
    /// From the motion of the nodes, sets all their forces and, if asked, all blocks of the stiffness. Sets the whole trial
    /// history too, where the kinematics have one. It must not allocate.
    /// </summary>
    void Evaluate<T, TView>(in ElementMemory<TView> memory, Kinematics kinematics, bool stiffness)
        where T : unmanaged, ILane<T>
        where TView : struct, IView<T, TView>;

    ElementResult Read(OneLane history);
}
