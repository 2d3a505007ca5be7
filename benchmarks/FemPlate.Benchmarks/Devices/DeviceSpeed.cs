using BenchmarkDotNet.Attributes;
using FemPlate.Gpu;

namespace FemPlate.Benchmarks;

/// <summary>All processors against the best GPU, once they are seen to agree. Without a GPU the emulator stands in.</summary>
public class DeviceSpeed
{
    private const string Emulator = "emulator (no GPU)";
    private GpuDevice device = null!;
    private DeviceCase onCpu = null!, onDevice = null!;

    public static IEnumerable<string> Names =>
        [GpuDevices.List() is var gpus && gpus.Exists(gpu => gpu.HasDoubles) ? gpus[GpuDevices.Choose(gpus)].Name : Emulator];

    public static IEnumerable<int> Sizes => Names.First() == Emulator ? [16] : [1024, 16384, 65536];

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    [ParamsSource(nameof(Sizes))]
    public int Elements { get; set; }

    [Params("assembly", "relaxation")]
    public string Work { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        device = Name == Emulator ? GpuDevices.OpenEmulator() : GpuDevices.OpenBest();
        (onCpu, onDevice) = (new((int)Math.Sqrt(Elements), null), new((int)Math.Sqrt(Elements), device));
        double[] expected = Cpu(), found = Device();
        double difference = expected.Zip(found, (a, b) => Math.Abs(a - b)).Max() / expected.Max(Math.Abs);
        Console.WriteLine(FormattableString.Invariant($"// {Name} differs from the processor by {difference:e1} in {Work}."));
        if (!(difference < 1e-7))
        {
            throw new InvalidOperationException($"{Name} does not give the processor's numbers. Do not use it.");
        }
    }

    [Benchmark(Baseline = true)]
    public double[] Cpu() => Run(onCpu);

    [Benchmark]
    public double[] Device() => Run(onDevice);

    [GlobalCleanup]
    public void CleanUp()
    {
        onCpu.Dispose();
        onDevice.Dispose();
        device.Dispose();
    }

    private double[] Run(DeviceCase model) => Work == "assembly" ? model.Assemble() : model.Relax();
}
