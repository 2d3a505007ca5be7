using System.CommandLine;
using FemPlate.Analytical;
using FemPlate.Fem;

namespace FemPlate.Cli;

/// <summary>The commands, and the one place where a failure becomes a message and an exit code.</summary>
internal static class App
{
    private static readonly Maker[] Commands =
    [
        new("new", NewCommand.Create),
        new("run", RunCommand.Create),
        new("buckle", BuckleCommand.Create),
        new("check", CheckCommand.Create),
        new("validate", ValidateCommand.Create),
        new("sweep", SweepCommand.Create),
        new(SweepTaskCommand.Name, SweepTaskCommand.Create),
        new("calibrate", CalibrateCommand.Create),
        new("reliability", ReliabilityCommand.Create),
        new("export", ExportCommand.Create),
        new("serve", ServeCommand.Create),
        new("sketch", SketchCommand.Create),
        new("schema", SchemaCommand.Create),
        new("info", InfoCommand.Create),
    ];

    /// <summary>The whole life of the process.</summary>
    public static int Start(string[] args)
    {
        if (args is ["run" or "buckle", ..] && !Builds.IsNative)
        {
            WarmUp.Start();
        }

        using var terminal = Terminal.OfProcess();
        return Run(args, terminal);
    }

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Nonlinear shell analysis of steel plate and box girders. Units: mm, MPa, kN, kNm.");

        // Making the commands that are not called for would delay every start.
        Maker? named = Array.Find(Commands, command => command.Name == args.FirstOrDefault());
        foreach (Maker command in named is null ? Commands : [named])
        {
            root.Add(command.Create(terminal));
        }

        var parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            string command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
            int code = Fail(terminal, ExitCode.BadInput, parsed.Errors.Select(error => error.Message));
            terminal.Error.WriteLine($"See: femplate {command}--help");
            return code;
        }

        try
        {
            if (Builds.IsNative && Devices.AreAskedFor(parsed))
            {
                Builds.BecomePortable(args);
            }

            return parsed.Invoke(
                new InvocationConfiguration
                {
                    EnableDefaultExceptionHandler = false,
                    Output = terminal.Out,
                    Error = terminal.Error,
                });
        }
        catch (Exception error)
        {
            return Explain(terminal, error);
        }
    }

    private static int Explain(Terminal terminal, Exception error) => error switch
    {
        AggregateException { InnerException: { } first } => Explain(terminal, first),
        ModelException model => Fail(terminal, ExitCode.BadInput, model.Problems.Select(problem => problem.ToString())),
        DeviceException => Fail(terminal, ExitCode.BadInput, [$"{Devices.Flag}: {error.Message}"]),
        OperationCanceledException => Fail(terminal, ExitCode.Interrupted, ["interrupted."]),
        IOException or UnauthorizedAccessException => Fail(terminal, ExitCode.BadInput, [error.Message]),
        OutOfMemoryException => Fail(terminal, ExitCode.Stopped, ["out of memory. Use a coarser mesh or a larger machine."]),
        _ => Fail(terminal, ExitCode.Defect, [Environment.GetEnvironmentVariable("FEMPLATE_TRACE") is null
            ? $"a defect in FemPlate: {error.Message} Please report it, with the output of a run with FEMPLATE_TRACE=1."
            : error.ToString()]),
    };

    private static int Fail(Terminal terminal, int code, IEnumerable<string> messages)
    {
        foreach (string message in messages)
        {
            terminal.Error.WriteLine("error: " + message);
        }

        return code;
    }

    private sealed record Maker(string Name, Func<Terminal, Command> Create);
}
