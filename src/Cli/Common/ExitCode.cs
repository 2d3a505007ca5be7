using FemPlate.Girders;

namespace FemPlate.Cli;

/// <summary>What the process returns. Users' scripts rely on these numbers.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int Defect = 1;
    public const int BadInput = 2;
    public const int Stopped = 3;
    public const int Interrupted = 130;

    public static int Of(RunStatus status, CancellationToken interruption) =>
        status != RunStatus.Stopped ? Done : interruption.IsCancellationRequested ? Interrupted : Stopped;
}
