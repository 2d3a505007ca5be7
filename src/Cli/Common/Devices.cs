using System.CommandLine;
using System.Runtime.CompilerServices;
using System.Text.Json;
using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Formats;
using FemPlate.Gpu;

namespace FemPlate.Cli;

/// <summary>
/// The only code that names the GPU project. It is never inlined, so a run on the processor does not load ILGPU.
/// The builds of machine code leave ILGPU out.
/// </summary>
internal static class Devices
{
    public const string Flag = "--device";
    private static readonly string[] Names = ["cpu", "gpu", "emulator"];

    /// <summary>Null for the processor. A device stays open until the program ends.</summary>
    /// <exception cref="DeviceException">There is no usable GPU.</exception>
    public static IElementDevice? Open(string? name) => Checked(name) == "cpu" ? null : Open(Checked(name) == "emulator");

    /// <exception cref="ModelException">There is no such name.</exception>
    public static string Checked(string? name) =>
        Array.Find(Names, one => one.Equals(name ?? "cpu", StringComparison.OrdinalIgnoreCase))
        ?? throw new ModelException(Flag, Spelling.NotAmong(name!, Names));

    /// <summary>Whether a command line names a device other than the processor.</summary>
    public static bool AreAskedFor(ParseResult parsed) =>
        parsed.CommandResult.Command.Options.OfType<Option<string>>()
            .Any(option => option.Name == Flag && Checked(parsed.GetValue(option)) != "cpu");

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static List<string> List() => RuntimeFeature.IsDynamicCodeSupported
        ? [.. Gpus.List()]
        : [.. JsonElement.Parse(Builds.AskPortable("info", "--json")).GetProperty("gpus").EnumerateArray()
            .Select(gpu => $"{gpu}")];

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static IElementDevice Open(bool emulator) =>
        !RuntimeFeature.IsDynamicCodeSupported ? throw new InvalidOperationException("Machine code was asked for a device.")
        : emulator ? Gpus.OpenEmulator()
        : Gpus.OpenBest();
}
