using System.CommandLine;
using FemPlate.Reports;

namespace FemPlate.Cli;

/// <summary><c>femplate sketch MODEL</c>.</summary>
internal static class SketchCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new CommonOptions();
        var command = new Command("sketch", "Print a dimensioned sketch of a model as SVG.") { options.Model, options.Set };
        command.SetAction(parsed =>
        {
            terminal.Out.Write(ModelSketch.Of(options.LoadModel(parsed)).Standalone);
            return ExitCode.Done;
        });
        return command;
    }
}
