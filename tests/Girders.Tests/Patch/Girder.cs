using FemPlate.Analytical;

namespace FemPlate.Girders.Tests.Patch;

/// <summary>The girders and options that the patch tests share.</summary>
internal static class Girder
{
    public static readonly Steel S355 = new(355);
    public static readonly AnalysisOptions Default = new() { Threads = 1 }, Coarse = Default with { Refine = 0.6 };

    /// <summary>A web of depth/thickness 125 in a panel twice as long as deep.</summary>
    public static readonly PatchGirder Plain = new(new(1000, 8, S355), new(300, 20, S355), 2000, new(200));

    public static PatchGirder Loaded(PatchLoad load) => Plain with { Load = load };

    /// <summary>The collapse load, once the run has shown a true peak.</summary>
    public static double Peak(PatchGirder girder, AnalysisOptions? options = null)
    {
        CollapseResult result = Analysis.Run(girder, options ?? Coarse);
        Assert.Equal(RunStatus.Peak, result.Status);
        return result.UltimateLoadKn!.Value;
    }
}
