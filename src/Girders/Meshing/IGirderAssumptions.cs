using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>The choices of <see cref="IGirderMesh"/>, in words.</summary>
internal static class IGirderAssumptions
{
    public static Assumption Geometry { get; } =
        new("Geometry", "The web has its clear depth and the flanges are offset from its edges. Welds are left out.");

    /// <summary>The bottom flange is null where it is like the top one.</summary>
    public static Assumption[] Steels(Web web, Flange top, Flange? bottom) => bottom is null
        ? [SteelAssumption.Of("Web", web.Steel), SteelAssumption.Of("Flange", top.Steel)]
        :
        [
            SteelAssumption.Of("Web", web.Steel),
            SteelAssumption.Of("Top flange", top.Steel),
            SteelAssumption.Of("Bottom flange", bottom.Steel),
        ];
}
