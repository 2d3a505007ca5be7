using ILGPU;

namespace FemPlate.Gpu.Tests;

public class OpenCLTests : AgreementTests
{
    private static readonly ClangDevice Shared = new();

    public OpenCLTests() => Assert.SkipWhen(ClangDevice.Clang is null, "Needs clang, on Linux.");

    private protected override GpuDevice Device => Shared;

    [Fact]
    public void The_known_miscompile_passes_on_the_emulator_and_is_caught_here()
    {
        static double[] Run(GpuDevice device)
        {
            using var memory = new DeviceMemory(device);
            double[] values = [5, 5];
            ArrayView<double> view = memory.Copy(values);
            device.Launch(1, new Indicator(view));
            device.Download(view, values);
            return values;
        }

        using GpuDevice emulator = GpuDevices.OpenEmulator();

        Assert.Equal([1, 1], Run(emulator));
        Assert.Equal([double.Epsilon, 1], Run(Device));
    }

    /// <summary>ILGPU 1.5.3 takes the bits of the first line's integer for those of a double.</summary>
    internal readonly struct Indicator(ArrayView<double> values) : IKernel
    {
        public void Run(int index)
        {
            values[0] = values[0] > 0 ? 1 : 0;
            values[1] = values[1] > 0 ? 1.0 : 0.0;
        }
    }
}
