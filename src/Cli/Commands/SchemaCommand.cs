using System.CommandLine;
using FemPlate.Formats;

namespace FemPlate.Cli;

/// <summary><c>femplate schema</c>.</summary>
internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("schema", "Print the JSON Schema of model files, for an editor.");
        command.SetAction(_ =>
        {
            terminal.Out.Write(ModelSchema.Create());
            return ExitCode.Done;
        });
        return command;
    }
}
