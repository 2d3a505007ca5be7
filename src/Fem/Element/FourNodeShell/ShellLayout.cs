using System.Runtime.CompilerServices;
using FemPlate.Materials;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>
/// Where the shell kernel finds things, counted in lanes. It reaches them through <see cref="ShellConstants{T, TView}"/> and
/// <see cref="ShellScratch{T, TView}"/>.
/// </summary>
internal static class ShellLayout
{
    public const int Nodes = 4, Freedoms = 24, GaussPoints = 4;

    /// <summary>The vectors that each node carries: its position, its director and two tangents.</summary>
    public static class Field
    {
        public const int Position = 0, Director = 1, Tangent1 = 2, Tangent2 = 3, Count = 4;
    }

    /// <summary>
    /// Weighted sums over the four nodes. For a bilinear field they give its mean, its natural and Cartesian derivatives at
    /// the centre, its mixed derivative, and the part of that which no linear field has.
    /// </summary>
    public static class Pattern
    {
        public const int Mean = 0, Xi = 1, Eta = 2, Hourglass = 3, X = 4, Y = 5, XiEta = 6, Count = 7;
    }

    /// <summary>The generalised strains. Membrane and bending each have three constant ones and two linear ones.</summary>
    public static class Row
    {
        public const int Membrane = 0, Bending = 5, Shear = 10, Drilling = 14, Count = 18;

        /// <summary>Within the membrane's rows, and within those of bending.</summary>
        public const int Constant = 0, FirstLinear = 3, SecondLinear = 4, PerPart = 5;

        /// <summary>The first rows, which the section couples.</summary>
        public const int Coupled = 10;
    }

    /// <summary>An element's constants.</summary>
    public static class Geometry
    {
        public const int Vectors = 0;
        public const int Weights = Vectors + 3 * Nodes * Field.Count;

        /// <summary>For each Gauss point: its area, then the strains there of each of the two linear modes.</summary>
        public const int Gauss = Weights + Nodes * Pattern.Count, GaussArea = 0, GaussModes = 1, GaussSize = GaussModes + 2 * 3;

        /// <summary>The stiffness of each shear and drilling row, then the coupling of the first two.</summary>
        public const int Springs = Gauss + GaussPoints * GaussSize, ShearCoupling = Springs + Row.Count - Row.Coupled;

        /// <summary>The squared half-lengths along x and y.</summary>
        public const int Reach = ShearCoupling + 1;
        public const int InitialStrain = Reach + 2, Thickness = InitialStrain + 3, Offset = Thickness + 1, Area = Offset + 1;
        public const int Size = Area + 1;
    }

    /// <summary>An element's history: results at its centre, then the section at each Gauss point.</summary>
    public static class State
    {
        public const int MembraneStrain = 0, MembraneStress = 3, BendingStress = 6, Sections = 9;

        [MethodImpl(Jit.Inline)]
        public static int Section(in SectionConstants section, int gaussPoint) => Sections + gaussPoint * section.StateSize;

        public static int Size(in SectionConstants section) => Section(section, GaussPoints);
    }

    /// <summary>Scratch memory: the <see cref="NodalLayout"/> of four nodes, then intermediate values.</summary>
    public static class Work
    {
        public const int Motion = 0, MotionSize = NodalLayout.MotionSize;
        public const int Perturbation = Motion + Nodes * MotionSize;
        public const int Force = Perturbation + Freedoms;
        public const int Stiffness = Force + Freedoms, Blocks = Nodes * (Nodes + 1) / 2;

        /// <summary>The sizes of <see cref="MovedVector{T, TView}"/> and <see cref="StrainConversion{T, TView}"/>.</summary>
        public const int MovedSize = 6, ConversionSize = 16;

        public const int Vectors = Stiffness + NodalLayout.BlockSize * Blocks;
        public const int Modes = Vectors + MovedSize * Nodes * Field.Count;
        public const int Strain = Modes + MovedSize * Pattern.Count * Field.Count;
        public const int Gradient = Strain + Row.Count;
        public const int Stress = Gradient + Row.Count * Freedoms;
        public const int Tangent = Stress + Row.Count;
        public const int Product = Tangent + Row.Coupled * Row.Coupled;
        public const int Coupling = Product + Row.Count * Freedoms;
        public const int Levers = Coupling + Nodes * Nodes * Field.Count;
        public const int Measure = Levers + 3 * Nodes * Nodes;
        public const int Section = Measure + ConversionSize;
        public const int Size = Section + SectionResponse<Lane64, PointerView<Lane64>>.WorkSize;
    }
}
