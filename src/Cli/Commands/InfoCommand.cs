using System.CommandLine;
using System.Runtime.InteropServices;
using FemPlate.Formats;
using FemPlate.Numerics;
using MathNet.Numerics;

namespace FemPlate.Cli;

/// <summary><c>femplate info</c>.</summary>
internal static class InfoCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new CommonOptions();
        var command = new Command("info", "Show the version, vector width, threads and linear algebra.") { options.Json };
        command.SetAction(parsed =>
        {
            terminal.Out.Write(Describe(parsed.GetValue(options.Json)));
            return ExitCode.Done;
        });
        return command;
    }

    private static string Describe(bool asJson)
    {
        int lanes = LaneWidth.Best;
        string runtime = $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}";
        string provider = Control.TryUseNativeMKL() ? "MKL" : "managed";
        if (asJson)
        {
            return SummaryJson.Create(json =>
            {
                json.WriteString("runtime", runtime);
                json.WriteNumber("vector_bits", 64 * lanes);
                json.WriteNumber("threads", Environment.ProcessorCount);
                json.WriteString("linear_algebra", provider);
                json.WriteValues<string>("gpus", []);
            });
        }

        return $"""
            {Product.Name} {Product.Version}
            Runtime         {runtime}
            Vector width    {64 * lanes} bits ({(lanes == 1 ? "scalar" : $"{lanes} doubles")})
            Threads         {Environment.ProcessorCount}
            Linear algebra  dense: Math.NET Numerics, {provider} provider; sparse: FemPlate's supernodal LDLT
            GPUs            none: this version computes on the CPU

            """;
    }
}
