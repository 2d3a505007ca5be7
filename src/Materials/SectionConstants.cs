namespace FemPlate.Materials;

/// <summary>What a kernel needs to know of a section besides its thickness and flow table; the same for a whole batch.</summary>
internal readonly struct SectionConstants(Material material, int points)
{
    /// <summary>Before the layers, a section's state holds its largest plastic strain and that of its mid-surface.</summary>
    public const int LargestPlasticStrain = 0, MidPlasticStrain = 1, Header = 2;

    /// <summary>A point's state begins with its equivalent and three plastic strains.</summary>
    public const int StrainsOfPoint = 4;

    // A device takes no bool as an argument.
    private readonly int _gradualYield = material.GradualYield ? 1 : 0;

    /// <summary>E / (2 (1 - nu)): the mean in-plane stress per change of area.</summary>
    public double AreaModulus { get; } = material.E / (2 * (1 - material.Nu));

    public double ShearModulus { get; } = material.E / (2 * (1 + material.Nu));

    public double KinematicShare { get; } = material.KinematicShare;

    public int FlowPoints { get; } = material.Flow.Length;

    /// <summary>Those of a <see cref="CyclicLaw"/>; 0 without one.</summary>
    public int BackStresses { get; } = material.Cyclic?.BackStresses.Length ?? 0;

    /// <summary>Simpson points through the thickness; odd.</summary>
    public int Points { get; } = points;

    public SectionTheory Theory { get; } = material.Flow.Length > 0 ? material.Theory : SectionTheory.Layered;

    public bool GradualYield => _gradualYield != 0;

    /// <summary>After its strains, a point keeps three components of each back stress that it needs.</summary>
    public int PointStateSize => StrainsOfPoint + 3 * (KinematicShare > 0 ? 1 : BackStresses);

    public int StateSize => Theory == SectionTheory.Layered
        ? Header + (FlowPoints > 0 ? Points * PointStateSize : 0)
        : ResultantLayout.State.Size(KinematicShare > 0);
}
