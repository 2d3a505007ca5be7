using System.Runtime.CompilerServices;
using FemPlate.Materials;
using FemPlate.Numerics;
using static FemPlate.Fem.ShellLayout;

namespace FemPlate.Fem;

/// <summary>Runs the shell kernel over SIMD lanes on a team of threads.</summary>
internal sealed unsafe class CpuAssembler : IElementAssembler, IParallelJob
{
    private readonly ShellModel model;
    private readonly WorkerTeam team;
    private readonly int width;
    private readonly ElementChunk[] chunks;
    private readonly ElementBatch[][] batches;
    private readonly LaneBuffer geometry, flow;
    private readonly LaneBuffer[] scratch;

    // For each chunk, the last assembly that it has been added to.
    private readonly int[] done;
    private LaneBuffer committed, trial;
    private int assembly, nextChunk;
    private (Configuration Configuration, Kinematics Kinematics, double[] Force, double[]? Stiffness) request;

    public CpuAssembler(ShellModel model, BlockMatrix pattern, WorkerTeam team, int width)
    {
        (this.model, this.team, this.width) = (model, team, width);
        chunks = ElementSchedule.Of(model);
        batches = new ElementBatch[chunks.Length][];
        done = new int[chunks.Length];
        List<double> tables = [];
        Dictionary<Material, int> tableOf = new(ReferenceEqualityComparer.Instance);
        int geometrySize = 0, stateSize = 0;
        for (int c = 0; c < chunks.Length; c++)
        {
            var (elements, section) = chunks[c];
            if (tableOf.TryAdd(section.Material, tables.Count * width))
            {
                tables.AddRange(section.Material.FlowTable());
            }

            batches[c] = new ElementBatch[(elements.Length + width - 1) / width];
            for (int b = 0; b < batches[c].Length; b++)
            {
                var batch = new ElementBatch(model, pattern, elements[(b * width)..Math.Min((b + 1) * width, elements.Length)], width)
                {
                    Start = (geometrySize, tableOf[section.Material], stateSize),
                };
                batches[c][b] = batch;
                geometrySize += Geometry.Size * width;
                stateSize = checked(stateSize + State.Size(batch.Section) * width);
            }
        }

        (geometry, committed, trial, flow) = (new(geometrySize), new(stateSize), new(stateSize), new(tables.Count * width));
        for (int i = 0; i < tables.Count * width; i++)
        {
            flow[i] = tables[i / width];
        }

        scratch = new LaneBuffer[team.Count];
        for (int worker = 0; worker < scratch.Length; worker++)
        {
            scratch[worker] = new LaneBuffer(Work.Size * width);
        }

        Reshape();
    }

    public void Reshape()
    {
        Vector3D[] directors = Directors.Of(model);
        foreach (ElementBatch[] chunk in batches)
        {
            foreach (ElementBatch batch in chunk)
            {
                batch.Describe(model, directors, geometry);
            }
        }
    }

    public void Assemble(Configuration configuration, Kinematics kinematics, double[] force, BlockMatrix? stiffness)
    {
        Array.Clear(force);
        stiffness?.Values.AsSpan().Clear();
        request = (configuration, kinematics, force, stiffness?.Values);
        nextChunk = 0;
        assembly++;
        team.Run(this);
    }

    public void ReadTrial(ElementResult[] results)
    {
        foreach (ElementBatch[] chunk in batches)
        {
            foreach (ElementBatch batch in chunk)
            {
                batch.Read(trial, results);
            }
        }
    }

    public void Commit() => (committed, trial) = (trial, committed);

    [MethodImpl(Jit.Kernel)]
    void IParallelJob.Execute(int worker)
    {
        LaneBuffer work = scratch[worker];
        for (int c; (c = Interlocked.Increment(ref nextChunk) - 1) < chunks.Length;)
        {
            foreach (ElementBatch batch in batches[c])
            {
                batch.Gather(request.Configuration, request.Kinematics.IsFinite(), work.Pointer(0));
                Evaluate(batch, work);
                foreach (int earlier in chunks[c].After)
                {
                    for (SpinWait wait = default; Volatile.Read(ref done[earlier]) != assembly;)
                    {
                        wait.SpinOnce(-1);
                    }
                }

                batch.Scatter(work.Pointer(0), request.Force, request.Stiffness);
            }

            Volatile.Write(ref done[c], assembly);
        }
    }

    private void Evaluate(ElementBatch batch, LaneBuffer work)
    {
        switch (width)
        {
            case 8: Evaluate<Lane512>(batch, work); break;
            case 4: Evaluate<Lane256>(batch, work); break;
            case 2: Evaluate<Lane128>(batch, work); break;
            default: Evaluate<Lane64>(batch, work); break;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Evaluate<T>(ElementBatch batch, LaneBuffer work)
        where T : unmanaged, ILane<T>
    {
        var start = batch.Start;
        var memory = new ShellMemory<PointerView<T>>(
            geometry.View<T>(start.Geometry),
            flow.View<T>(start.Flow),
            committed.View<T>(start.State),
            trial.View<T>(start.State),
            work.View<T>(0));
        ShellKernel<T, PointerView<T>>.Evaluate(batch.Section, memory, request.Kinematics, request.Stiffness is not null);
    }
}
