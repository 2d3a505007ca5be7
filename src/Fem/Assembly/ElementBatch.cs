using System.Runtime.CompilerServices;
using FemPlate.Materials;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>
/// One element for each lane, and the traffic between their lanes and the global arrays. Entry i of lane l is the double
/// i * width + l. Spare lanes repeat the last element and are never read.
/// </summary>
internal sealed unsafe class ElementBatch
{
    private readonly int[] elements, nodes, blocks;
    private readonly int width;

    public ElementBatch(ShellModel model, BlockMatrix pattern, int[] elements, int width)
    {
        this.elements = elements;
        this.width = width;
        ShellSection section = model.Elements[elements[0]].Section;
        Section = new SectionConstants(section.Material, section.Points);
        nodes = new int[Nodes * width];
        blocks = new int[Work.Blocks * width];
        for (int lane = 0, block = 0; lane < width; lane++)
        {
            int[] own = model.Elements[ElementOf(lane)].Nodes;
            for (int a = 0; a < Nodes; a++)
            {
                nodes[Nodes * lane + a] = own[a];
                for (int b = 0; b <= a; b++)
                {
                    // The complement marks a block that the matrix holds transposed.
                    blocks[block++] = own[a] >= own[b] ? pattern.Offset(own[a], own[b]) : ~pattern.Offset(own[b], own[a]);
                }
            }
        }
    }

    public SectionConstants Section { get; }

    /// <summary>The elements of the lanes that are in use.</summary>
    public int[] Elements => elements;

    /// <summary>Where one of a lane's stiffness blocks starts in the matrix; the complement if it is held transposed.</summary>
    public int Block(int lane, int block) => blocks[Work.Blocks * lane + block];

    /// <summary>Where the batch's geometry, flow table and history start in their buffers.</summary>
    public (int Geometry, int Flow, int State) Start { get; set; }

    /// <summary>Writes the elements' constants. <paramref name="users"/> counts the elements at each node.</summary>
    public void Describe(ShellModel model, Vector3D[] directors, int[] users, LaneBuffer geometry)
    {
        var corners = new Vector3D[Nodes];
        var values = new double[Geometry.Size];
        for (int lane = 0; lane < width; lane++)
        {
            int e = ElementOf(lane);
            ShellElement element = model.Elements[e];
            model.Corners(element, corners);

            // A strip one element wide twists without mean shear, so its elements may count with their full length.
            ShellSection section = Array.TrueForAll(element.Nodes, node => users[node] <= 2)
                ? element.Section with { LongestAspect = double.PositiveInfinity }
                : element.Section;
            if (!ShellGeometry.Describe(corners, directors.AsSpan(Nodes * e, Nodes), section, element.InitialStress, values))
            {
                throw new ShellModelException("has no area or folds over itself; check the order of its nodes.") { Element = e };
            }

            double* target = geometry.Pointer(Start.Geometry + lane);
            for (int i = 0; i < values.Length; i++)
            {
                target[i * width] = values[i];
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void Gather(Configuration configuration, bool finite, double* work)
    {
        double[] u = configuration.Displacements, q = configuration.Quaternions;
        int w = width;
        for (int corner = 0; corner < nodes.Length; corner++)
        {
            int node = nodes[corner], lane = corner / Nodes, a = corner % Nodes;
            double* motion = work + (Work.Motion + Work.MotionSize * a) * w + lane;
            for (int i = 0; i < Work.MotionSize; i++)
            {
                motion[i * w] = !finite ? (i == 6 ? 1.0 : 0.0) : i < 3 ? u[6 * node + i] : q[4 * node + i - 3];
            }

            for (int i = 0; !finite && i < 6; i++)
            {
                work[(Work.Perturbation + 6 * a + i) * w + lane] = u[6 * node + i];
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void Scatter(double* work, double[] force, double[]? stiffness)
    {
        nint w = width;
        fixed (double* values = stiffness)
        {
            for (int lane = 0; lane < elements.Length; lane++)
            {
                for (int a = 0; a < Nodes; a++)
                {
                    fixed (double* target = &force[6 * nodes[Nodes * lane + a]])
                    {
                        AddSix(target, work + (Work.Force + 6 * a) * w + lane, w);
                    }
                }

                for (int k = 0; values != null && k < Work.Blocks; k++)
                {
                    int at = blocks[Work.Blocks * lane + k];
                    double* source = work + (Work.Stiffness + 36 * k) * w + lane, target = values + (at < 0 ? ~at : at);
                    nint down = at < 0 ? 6 * w : w, across = at < 0 ? w : 6 * w;
                    for (int column = 0; column < 6; column++, target += 6, source += across)
                    {
                        AddSix(target, source, down);
                    }
                }
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void Read(LaneBuffer history, ElementResult[] results)
    {
        int w = width;
        for (int lane = 0; lane < elements.Length; lane++)
        {
            double* state = history.Pointer(Start.State + lane);
            double largest = 0, mid = 0;
            for (int g = 0; g < GaussPoints; g++)
            {
                double* section = state + (State.Sections + g * Section.StateSize) * w;
                largest = Math.Max(largest, section[SectionConstants.LargestPlasticStrain * w]);
                mid = Math.Max(mid, section[SectionConstants.MidPlasticStrain * w]);
            }

            double* strain = state + State.MembraneStrain * w, stress = state + State.MembraneStress * w;
            results[elements[lane]] =
                new(new(strain[0], strain[w], strain[2 * w]), new(stress[0], stress[w], stress[2 * w]), largest, mid);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void AddSix(double* target, double* source, nint stride)
    {
        target[0] += source[0];
        target[1] += source[stride];
        target[2] += source[2 * stride];
        target[3] += source[3 * stride];
        target[4] += source[4 * stride];
        target[5] += source[5 * stride];
    }

    private int ElementOf(int lane) => elements[Math.Min(lane, elements.Length - 1)];
}
