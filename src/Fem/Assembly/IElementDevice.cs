using FemPlate.Numerics;

namespace FemPlate.Fem;

/// <summary>Something other than the processor that can evaluate elements. Several analyses may use one at once.</summary>
internal interface IElementDevice
{
    string Name => GetType().Name;

    /// <summary>The assembler holds memory of the device until it is disposed of.</summary>
    /// <exception cref="DeviceException">The model does not fit.</exception>
    IElementAssembler CreateAssembler(ShellModel model, BlockMatrix pattern);
}

/// <summary>A device cannot do what was asked. The message says why, and what to do instead.</summary>
internal sealed class DeviceException(string message) : Exception(message);
