namespace FemPlate.Gpu.Tests;

public class EmulatorTests : AgreementTests
{
    private static readonly GpuDevice Shared = GpuDevices.OpenEmulator();

    private protected override GpuDevice Device => Shared;
}
