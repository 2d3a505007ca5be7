using System.CommandLine;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Cli;

/// <summary><c>femplate new KIND</c>.</summary>
internal static class NewCommand
{
    public static Command Create(Terminal terminal)
    {
        var kind = new Argument<string>("KIND") { Description = $"One of: {string.Join(", ", ModelKinds.Names)}." };
        var command = new Command("new", "Print a commented starter model.") { kind };
        command.SetAction(parsed =>
        {
            string name = parsed.GetRequiredValue(kind);
            var found = ModelKinds.Find(name) ?? throw new ModelException("kind", Spelling.NotAmong(name, ModelKinds.Names));
            terminal.Out.Write(found.Starter);
            return ExitCode.Done;
        });
        return command;
    }
}
