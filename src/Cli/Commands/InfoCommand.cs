using System.CommandLine;
using System.Runtime.InteropServices;
using FemPlate.Formats;
using MathNet.Numerics;

namespace FemPlate.Cli;

/// <summary><c>femplate info</c>.</summary>
internal static class InfoCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new CommonOptions();
        var command = new Command("info", "Show the version, vector width, threads, linear algebra and GPUs.") { options.Json };
        command.SetAction(parsed =>
        {
            terminal.Out.Write(Describe(parsed.GetValue(options.Json)));
            return ExitCode.Done;
        });
        return command;
    }

    private static string Describe(bool asJson)
    {
        int lanes = Modelling.Machine.Lanes;
        string runtime = $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}";
        string provider = Control.TryUseNativeMKL() ? "MKL" : "managed";
        List<string> gpus = Devices.List();
        if (asJson)
        {
            return SummaryJson.Create(json =>
            {
                json.WriteString("runtime", runtime);
                json.WriteBoolean("native", Builds.IsNative);
                json.WriteNumber("vector_bits", 64 * lanes);
                json.WriteNumber("threads", Environment.ProcessorCount);
                json.WriteString("linear_algebra", provider);
                json.WriteValues("gpus", gpus);
            });
        }

        return $"""
            {Product.Name} {Product.Version}
            Runtime         {runtime}
            Kernels         {(Builds.IsNative ? "machine code" : "compiled at each start")}
            Vector width    {64 * lanes} bits ({(lanes == 1 ? "scalar" : $"{lanes} doubles")})
            Threads         {Environment.ProcessorCount}
            Linear algebra  dense: Math.NET Numerics, {provider} provider; sparse: FemPlate's supernodal LDLT
            GPUs            {(gpus.Count == 0 ? "none found (CUDA or OpenCL 2.0)" : string.Join("; ", gpus))}

            """;
    }
}
