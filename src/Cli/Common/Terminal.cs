using System.Runtime.InteropServices;

namespace FemPlate.Cli;

/// <summary>Where a command writes: results to <see cref="Out"/>, progress and faults to <see cref="Error"/>.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error) : IDisposable
{
    private const int PatienceMilliseconds = 1000;
    private readonly CancellationTokenSource _interruption = new();
    private PosixSignalRegistration[] _signals = [];
    private volatile bool _savesOnInterruption;
    private long _firstSignal;

    public TextWriter Out => output;

    public TextWriter Error => error;

    /// <summary>Whether a person is watching, so that a display may be redrawn in place.</summary>
    public bool IsInteractive { get; private init; }

    /// <summary>Is cancelled by a signal only after <see cref="CatchInterruption"/>.</summary>
    public CancellationToken Interruption => _interruption.Token;

    public static Terminal OfProcess()
    {
        var terminal = new Terminal(Console.Out, Console.Error)
        {
            IsInteractive = !Console.IsErrorRedirected && !Console.IsOutputRedirected
                && Environment.GetEnvironmentVariable("TERM") != "dumb",
        };
        terminal._signals =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, terminal.OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, terminal.OnSignal),
        ];
        return terminal;
    }

    /// <summary>
    /// From here on Ctrl-C and SIGTERM cancel the token, and the command saves its work and returns
    /// <see cref="ExitCode.Interrupted"/>. Until then they end the process at once.
    /// </summary>
    public CancellationToken CatchInterruption()
    {
        _savesOnInterruption = true;
        return _interruption.Token;
    }

    public void Interrupt() => _interruption.Cancel();

    public void Dispose()
    {
        Array.ForEach(_signals, signal => signal.Dispose());
        _interruption.Dispose();
    }

    // `timeout` and `dotnet run` deliver one interruption twice, so only a later one means "do not wait".
    private void OnSignal(PosixSignalContext context)
    {
        context.Cancel = true;
        Interlocked.CompareExchange(ref _firstSignal, Environment.TickCount64, 0);
        if (!_savesOnInterruption || Environment.TickCount64 - _firstSignal > PatienceMilliseconds)
        {
            Environment.Exit(ExitCode.Interrupted);
        }

        Interrupt();
    }
}
