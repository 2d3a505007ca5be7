using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FemPlate.Cli;

/// <summary>
/// The installed tool is a launcher beside several builds of this program: machine code for each common processor, and the
/// portable one. Only that can use a GPU, whose kernels are made from its intermediate code.
/// </summary>
internal static class Builds
{
    private const string Command = "femplate";

    public static bool IsNative => !RuntimeFeature.IsDynamicCodeSupported;

    private static string Launcher => Path.Combine(AppContext.BaseDirectory, Command);

    private static string Portable => Launcher + "-portable";

    /// <summary>The words that start this program on any machine that sees its folder.</summary>
    public static string[] Words() => Path.GetFileNameWithoutExtension(Environment.ProcessPath!) switch
    {
        "dotnet" => [Environment.ProcessPath!, Launcher + ".dll"],
        var name when name.StartsWith(Command + "-", StringComparison.Ordinal) => [Launcher],
        _ => [Environment.ProcessPath!],
    };

    /// <summary>Replaces this process by the portable program. It returns only by throwing.</summary>
    public static void BecomePortable(string[] args)
    {
        string[] words = [Portable, .. args];
        nint[] texts = [.. words.Select(Marshal.StringToCoTaskMemUTF8), 0];
        _ = Execute(texts[0], texts);
        throw new IOException($"{Portable} cannot be started: {Marshal.GetLastPInvokeErrorMessage()}. Install the tool again.");
    }

    /// <summary>What the portable program prints.</summary>
    public static string AskPortable(params string[] args)
    {
        using var child = Process.Start(new ProcessStartInfo(Portable, args) { RedirectStandardOutput = true })!;
        string answer = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        return child.ExitCode == 0 ? answer : throw new IOException($"{Portable} has failed. Install the .NET 10 runtime.");
    }

    [DllImport("libc", EntryPoint = "execv", SetLastError = true)]
    private static extern int Execute(nint path, nint[] arguments);
}
