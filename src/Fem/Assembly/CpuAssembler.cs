using System.Runtime.CompilerServices;
using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>Runs the elements over SIMD lanes on a team of threads.</summary>
internal sealed unsafe class CpuAssembler : IElementAssembler, IParallelJob
{
    private readonly ShellModel _model;
    private readonly BatchLayout _layout;
    private readonly WorkerTeam _team;
    private readonly ElementChunk[] _chunks;
    private readonly LaneBuffer _constants;
    private readonly LaneBuffer[] _scratch;

    // For each chunk, the last assembly that it has been added to.
    private readonly int[] _done;
    private LaneBuffer _committed, _trial;
    private int _assembly, _nextChunk;
    private (Configuration Configuration, Kinematics Kinematics, double[] Force, double[]? Stiffness) _request;

    public CpuAssembler(ShellModel model, BlockMatrix pattern, WorkerTeam team, int lanes)
    {
        _model = model;
        _team = team;
        _chunks = ElementSchedule.Of(model);
        _layout = new BatchLayout(model, pattern, _chunks, lanes);
        _done = new int[_chunks.Length];
        _constants = new LaneBuffer(_layout.ConstantsSize);
        _committed = new LaneBuffer(_layout.HistorySize);
        _trial = new LaneBuffer(_layout.HistorySize);
        _scratch = new LaneBuffer[team.Count];
        for (int worker = 0; worker < _scratch.Length; worker++)
        {
            _scratch[worker] = new LaneBuffer(_layout.ScratchSize);
        }

        Reshape();
    }

    public void Reshape() => _layout.Describe(_constants);

    public void Assemble(Configuration configuration, Kinematics kinematics, double[] force, BlockMatrix? stiffness)
    {
        Array.Clear(force);
        stiffness?.Values.AsSpan().Clear();
        _request = (configuration, kinematics, force, stiffness?.Values);
        _nextChunk = 0;
        _assembly++;
        _team.Run(this);
    }

    public void ReadTrial(ElementResult[] results)
    {
        foreach (ElementBatch[] chunk in _layout.Batches)
        {
            foreach (ElementBatch batch in chunk)
            {
                batch.Read(_trial, results);
            }
        }
    }

    public void Commit() => (_committed, _trial) = (_trial, _committed);

    public double[] Save() => _committed.Span.ToArray();

    public void Restore(double[] history) => history.CopyTo(_committed.Span);

    [MethodImpl(Jit.Kernel)]
    void IParallelJob.Execute(int worker)
    {
        LaneBuffer work = _scratch[worker];
        for (int c; (c = Interlocked.Increment(ref _nextChunk) - 1) < _chunks.Length;)
        {
            foreach (ElementBatch batch in _layout.Batches[c])
            {
                batch.Gather(_request.Configuration, _request.Kinematics.IsFinite(), work.Pointer(0));
                if (batch.Type.FeelsHeat)
                {
                    batch.GatherHeat(_model.Temperatures, work.Pointer(0));
                }

                Evaluate(batch, work);
                foreach (int earlier in _chunks[c].After)
                {
                    for (SpinWait wait = default; Volatile.Read(ref _done[earlier]) != _assembly;)
                    {
                        wait.SpinOnce(-1);
                    }
                }

                batch.Scatter(work.Pointer(0), _request.Force, _request.Stiffness);
            }

            Volatile.Write(ref _done[c], _assembly);
        }
    }

    private void Evaluate(ElementBatch batch, LaneBuffer work)
    {
        switch (batch.Width)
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
        BatchStart start = batch.Start;
        var memory = new ElementMemory<PointerView<T>>(
            _constants.View<T>(start.Constants),
            _layout.Tables.View<T>(start.Table),
            _committed.View<T>(start.History),
            _trial.View<T>(start.History),
            work.View<T>(0));
        bool bound = _request.Kinematics.IsBound();
        batch.Type.Evaluate<T, PointerView<T>>(memory, _request.Kinematics, bound || _request.Stiffness is not null);
        if (bound)
        {
            StiffnessBound<T, PointerView<T>>.Replace(memory.Scratch, batch.Type.Nodes);
        }
    }
}
