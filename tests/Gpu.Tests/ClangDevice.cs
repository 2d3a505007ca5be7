using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using ILGPU;
using ILGPU.Runtime;

namespace FemPlate.Gpu.Tests;

/// <summary>
/// Runs the OpenCL C that ILGPU generates, compiled for this processor by clang, on the emulator's memory. The emulator itself
/// runs the C# as written, and so cannot show a fault of ILGPU's compiler.
/// </summary>
internal sealed unsafe partial class ClangDevice : GpuDevice
{
    // What an OpenCL runtime would supply.
    private const string Prelude = """
        #define kernel static
        #define sqrt __builtin_sqrt
        #define fabs __builtin_fabs
        #define get_global_id(axis) thread
        typedef unsigned int uint;
        typedef unsigned long ulong;
        typedef unsigned char uchar;
        static global int thread;

        """;

    private readonly Dictionary<Type, nint> entries = [];

    public ClangDevice()
        : this(GpuDevices.Emulator())
    {
    }

    private ClangDevice((Context Context, Accelerator Accelerator) emulator)
        : base(emulator.Context, emulator.Accelerator)
    {
    }

    /// <summary>The first clang on the path, if any.</summary>
    public static string? Clang { get; } = OperatingSystem.IsLinux()
        ? Environment.GetEnvironmentVariable("PATH")!.Split(':').Where(Directory.Exists)
            .SelectMany(folder => Directory.GetFiles(folder, "clang*").Order()).FirstOrDefault(ClangName().IsMatch)
        : null;

    public override void Launch<TKernel>(int threads, TKernel kernel)
    {
        List<long> pointers = [], fields = [];
        Flatten(kernel, pointers, fields);
        if (!entries.TryGetValue(typeof(TKernel), out nint entry))
        {
            entry = Build(Compilers.OpenCL(Context, typeof(TKernel)).Source, pointers.Count, fields.Count);
            entries[typeof(TKernel)] = entry;
        }

        fixed (long* arguments = (long[])[.. pointers, .. fields])
        {
            ((delegate* unmanaged<int, long*, void>)entry)(threads, arguments);
        }
    }

    /// <summary>
    /// As ILGPU passes a struct: each view as a pointer of its own, with its offset and length among the fields.
    /// </summary>
    private static void Flatten(object value, List<long> pointers, List<long> fields)
    {
        if (value is IContiguousArrayView view)
        {
            pointers.Add(view.Buffer.NativePtr + view.IndexInBytes);
            fields.AddRange([0, view.Length]);
        }
        else if (value is int or Enum)
        {
            fields.Add((int)value);
        }
        else
        {
            FieldInfo[] own = value.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
            Array.ForEach(own, field => Flatten(field.GetValue(value)!, pointers, fields));
        }
    }

    private static nint Build(string source, int pointers, int fields)
    {
        Match kernel = Signature().Match(source);
        var views = Enumerable.Range(0, pointers).Select(i => $"(global void*)a[{i}]");
        var values = Enumerable.Range(pointers, fields).Select(i => $"a[{i}]");
        string launcher = $$"""
            void launch(int threads, global long* a)
            {
                {{kernel.Groups["arguments"]}} arguments = { {{string.Join(", ", values)}} };

                // Backwards, to show that no thread relies on running after another.
                for (thread = threads - 1; thread >= 0; thread--)
                    {{kernel.Groups["name"]}}({{string.Join(", ", views)}}, threads, arguments);
            }
            """;
        DirectoryInfo folder = Directory.CreateTempSubdirectory("femplate-");
        try
        {
            string file = Path.Combine(folder.FullName, "kernel.cl"), library = Path.ChangeExtension(file, ".so");
            File.WriteAllText(file, Prelude + source + launcher);
            string[] flags = ["-x", "cl", "-cl-std=CL2.0", "-cl-no-stdinc", "-O1", "-w", "-fPIC", "-shared", file, "-o", library];
            using var clang = Process.Start(new ProcessStartInfo(Clang!, flags) { RedirectStandardError = true })!;
            string errors = clang.StandardError.ReadToEnd();
            clang.WaitForExit();
            Assert.True(clang.ExitCode == 0, errors);
            return NativeLibrary.GetExport(NativeLibrary.Load(library), "launch");
        }
        finally
        {
            folder.Delete(true);
        }
    }

    [GeneratedRegex(@"/clang(-\d+)?$")]
    private static partial Regex ClangName();

    [GeneratedRegex(@"kernel void (?<name>\w+)\([^)]*?(?<arguments>struct \w+) \w+\)")]
    private static partial Regex Signature();
}
