using System.CommandLine;
using System.Globalization;
using System.Net;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Workbench;

namespace FemPlate.Cli;

/// <summary><c>femplate serve [MODEL]</c>.</summary>
internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var model = new Argument<string>("MODEL")
        {
            Description = "The model to open; by default a starter.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var port = new Option<string>("--port")
        {
            HelpName = "N",
            Description = "The port on 127.0.0.1; by default, or with 0, any free one.",
        };
        var command = new Command("serve", "Edit and run the models below this folder in a browser.") { model, port };
        command.SetAction(parsed =>
        {
            var folder = new Folder(Environment.CurrentDirectory);
            Func<Opened> first = First(terminal, folder, parsed.GetValue(model));
            using WorkbenchServer server = Listen(new Routes(folder, first), port.Name, parsed.GetValue(port) ?? "0");
            CancellationToken interruption = terminal.CatchInterruption();
            terminal.Out.WriteLine(server.Address);
            terminal.Error.WriteLine(
                $"Open that address in a browser. Files stay below {Environment.CurrentDirectory}. Ctrl-C ends it.");
            server.Serve(interruption).Wait();
            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>A page that is loaded again gets the file as it is then.</summary>
    private static Func<Opened> First(Terminal terminal, Folder folder, string? path)
    {
        if (path is null)
        {
            return () => Opened.Starter("patch")!;
        }

        if (!path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase))
        {
            throw new ModelException([new("", "the workbench opens model files, whose names end in .toml.") { File = path }]);
        }

        string text = KeyFile.ReadText(path);
        if (folder.NameOf(path) is { } name)
        {
            return () => new(name, File.Exists(path) ? folder.Read(name) : text, File.Exists(path));
        }

        terminal.Error.WriteLine($"notice: {path} lies outside this folder, so the workbench has a copy, which it saves here.");
        return () => new(Path.GetFileName(path), text, false);
    }

    private static WorkbenchServer Listen(Routes routes, string option, string port)
    {
        try
        {
            return ushort.TryParse(port, CultureInfo.InvariantCulture, out ushort number)
                ? new WorkbenchServer(routes, number)
                : throw new ModelException(option, $"must be a whole number from 0 to {ushort.MaxValue}, but is {port}.");
        }
        catch (HttpListenerException error)
        {
            throw new ModelException(
                option, $"port {port} cannot be used: {error.Message.TrimEnd('.')}. Give another, or leave the option out.");
        }
    }
}
