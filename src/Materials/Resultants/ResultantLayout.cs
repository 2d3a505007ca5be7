namespace FemPlate.Materials;

/// <summary>Where the kernels of a stress-resultant section find things, counted in lanes.</summary>
/// <remarks>
/// Its six stresses are N/t and 4 M/t^2, so that each yields at the yield stress, and its strains are the membrane strain and
/// t/4 times the curvature. Each triple of stresses is carried as (s11 + s22)/2, sqrt(3) (s11 - s22)/2 and sqrt(3) s12: its
/// length is then the von Mises stress, and elasticity is diagonal.
/// </remarks>
internal static class ResultantLayout
{
    /// <summary>The elastic strains if the step were elastic, and the stresses that the return leaves of them.</summary>
    public const int Elastic = 0, Stress = Elastic + 6;

    /// <summary>The plastic strains of the step, and the 6x6 tangent.</summary>
    public const int Plastic = Stress + 6, Tangent = Plastic + 6;

    /// <summary>The invariants Qt, Qm and Qtm of the stresses.</summary>
    public const int Invariants = Tangent + 36;

    /// <summary>
    /// For each of the three components, the entries tt, mm and tm of its stiffness at a fixed plastic multiplier.
    /// </summary>
    public const int Moduli = Invariants + 3;

    /// <summary>
    /// The unknowns of the return: the equivalent plastic strain of the step, then the surface's parameters, of which the
    /// last lies between -1 and 1. They are followed by their last good values and by Newton's step from there.
    /// </summary>
    public const int Unknowns = Moduli + 9, MostUnknowns = 4, Accepted = Unknowns + MostUnknowns, Step = Accepted + MostUnknowns;

    /// <summary>The quadratic form tt, mm, tm that touches the surface, then its derivative by each parameter.</summary>
    public const int Forms = Step + MostUnknowns;

    /// <summary>For each unknown, what the hardening or the curvature of the surface adds to Newton's matrix.</summary>
    public const int Diagonal = Forms + 3 * MostUnknowns;

    /// <summary>For each unknown: a row of Newton's matrix, its right-hand side, and its derivative by the six strains.</summary>
    public const int Rows = Diagonal + MostUnknowns;

    /// <summary>The places within a row.</summary>
    public const int RightSide = MostUnknowns, Sensitivity = RightSide + 1, RowSize = Sensitivity + 6;

    /// <summary>The reciprocal pivots; zero for an unknown that is held.</summary>
    public const int Pivots = Rows + MostUnknowns * RowSize;

    /// <summary>The flow stress, its slope and its gain in the step.</summary>
    public const int Radius = Pivots + MostUnknowns, Slope = Radius + 1, Gain = Slope + 1;

    /// <summary>
    /// For gradual yield: the stresses' derivative by the share of the plastic moment, and the unscaled strains.
    /// </summary>
    public const int ByShare = Gain + 1, Unscaled = ByShare + 6, Size = Unscaled + 3;

    /// <summary>The history, after the section's header.</summary>
    public static class State
    {
        public const int Equivalent = SectionConstants.Header, Faces = Equivalent + 1, Spread = Faces + 2;
        public const int PlasticStrain = Spread + 1, Back = PlasticStrain + 6;

        public static int Size(bool kinematic) => kinematic ? Back + 6 : Back;
    }
}
