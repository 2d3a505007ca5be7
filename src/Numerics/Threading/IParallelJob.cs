namespace FemPlate.Numerics;

/// <summary>Work that a <see cref="WorkerTeam"/> shares out.</summary>
internal interface IParallelJob
{
    /// <summary>Does the share of one worker, numbered from 0.</summary>
    void Execute(int worker);
}
