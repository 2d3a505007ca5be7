using FemPlate.Fem;
using FemPlate.Numerics;
using ILGPU;

namespace FemPlate.Gpu;

/// <summary>The vectors of the fictitious motion, with an entry for each freedom, and the one damper.</summary>
internal readonly record struct MotionArrays(
    ArrayView<double> Unbalanced,
    ArrayView<double> Load,
    ArrayView<double> Mobility,
    ArrayView<double> Velocity,
    ArrayView<double> Travel,
    ArrayView<Damper> Damper);

/// <summary>A <see cref="NodalLoad"/>; <paramref name="Scaled"/> is 1 if the factor applies to it and otherwise 0.</summary>
internal readonly record struct DeviceLoad(Vector3D Force, Vector3D Moment, Vector3D Arm, double Scaled);

/// <summary>Turns the internal forces into the constant loads less them, and sets the scaled loads. One node a thread.</summary>
internal readonly struct ApplyLoads(
    MotionArrays motion, NodeArrays nodes, Rows loadsAt, ArrayView<DeviceLoad> loads, int finite) : IKernel
{
    public void Run(int index)
    {
        Vector3D force = -1.0 * motion.Unbalanced.Vector(6 * index), moment = -1.0 * motion.Unbalanced.Vector(6 * index + 3);
        Vector3D scaledForce = default, scaledMoment = default;
        for (int k = loadsAt.Starts[index], end = loadsAt.Starts[index + 1]; k < end; k++)
        {
            DeviceLoad load = loads[loadsAt.Items[k]];
            Vector3D arm = finite != 0 ? nodes.RotationOf(index).Turn(load.Arm) : load.Arm;
            Vector3D about = load.Moment + arm.Cross(load.Force);
            force += (1.0 - load.Scaled) * load.Force;
            moment += (1.0 - load.Scaled) * about;
            scaledForce += load.Scaled * load.Force;
            scaledMoment += load.Scaled * about;
        }

        motion.Unbalanced.Set(6 * index, force);
        motion.Unbalanced.Set(6 * index + 3, moment);
        motion.Load.Set(6 * index, scaledForce);
        motion.Load.Set(6 * index + 3, scaledMoment);
    }
}

/// <summary>Turns the bound of the stiffness into mobilities, in place.</summary>
internal readonly struct Weigh(ArrayView<double> mobility, ArrayView<int> held) : IKernel
{
    public void Run(int index) => mobility[index] = Damper.Mobility(mobility[index], held[index] != 0);
}

/// <summary>Each thread sums every n-th freedom, for n threads.</summary>
internal readonly struct SumFreedoms(MotionArrays motion, ArrayView<MotionSums> parts, int count, int threads) : IKernel
{
    public void Run(int index)
    {
        MotionSums sums = default;
        double factor = motion.Damper[0].Factor;
        for (int i = index; i < count; i += threads)
        {
            sums.Add(factor, motion.Unbalanced[i], motion.Load[i], motion.Velocity[i], motion.Mobility[i]);
        }

        parts[index] = sums;
    }
}

/// <summary>
/// Each thread adds every n-th partial sum to its own. A single thread has the total, and lets the damper decide.
/// </summary>
internal readonly struct SumParts(ArrayView<MotionSums> parts, ArrayView<Damper> damper, int count, int threads) : IKernel
{
    public void Run(int index)
    {
        MotionSums sums = default;
        for (int i = index; i < count; i += threads)
        {
            MotionSums part = parts[i];
            sums.Add(part);
        }

        parts[index] = sums;
        if (threads == 1)
        {
            Damper next = damper[0];
            next.Decide(sums);
            damper[0] = next;
        }
    }
}

/// <summary>Sets the velocities of the next time step, one freedom a thread.</summary>
internal readonly struct Accelerate(MotionArrays motion) : IKernel
{
    public void Run(int index)
    {
        Damper damper = motion.Damper[0];
        double velocity =
            damper.Accelerate(motion.Unbalanced[index], motion.Load[index], motion.Velocity[index], motion.Mobility[index]);
        motion.Velocity[index] = velocity;
        motion.Travel[index] += velocity;
    }
}

/// <summary>Moves the nodes by their velocities, one node a thread.</summary>
internal readonly struct Advance(NodeArrays nodes, ArrayView<double> velocity) : IKernel
{
    public void Run(int index)
    {
        for (int i = 6 * index; i < 6 * index + 6; i++)
        {
            nodes.Displacements[i] += velocity[i];
        }

        Rotation next = Rotation.Small(0.5 * velocity.Vector(6 * index + 3)).After(nodes.RotationOf(index));
        nodes.Quaternions.Set(4 * index, next.Axis);
        nodes.Quaternions[4 * index + 3] = next.Scalar;
    }
}
