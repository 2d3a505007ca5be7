namespace FemPlate.Analytical;

/// <summary>What the verdict on a launch leaves to the engineer.</summary>
internal static class LaunchGaps
{
    public static List<string> Of(LaunchGirder launch)
    {
        Bridge? bridge = launch.Bridge;
        PatchGirder[] sections = [launch.Girder, .. bridge?.Sections.Select(section => section.Of(launch.Girder)) ?? []];
        static bool BucklesIntoWeb(PatchGirder girder) => girder.Web.Depth / girder.Web.Thickness > Math.Min(
            Bending.Of(girder.Web, girder.Flange, girder.Bottom).SlendernessLimit,
            Bending.Of(girder.Web, girder.Bottom, girder.Flange).SlendernessLimit);
        string?[] gaps =
        [
            bridge is null ? "the rest of the girder, and its lateral-torsional buckling (a [bridge] checks them)"
                : bridge.CrossFrames.Count == 0 ? "lateral-torsional buckling (give bridge.cross_frames)"
                : "the cross-frames, and buckling of the girders together",
            launch.ServiceabilityMethod is null ? "whether a pass is reversible" : null,
            launch.Shoe is { Eccentricity: 0, Slope: 0, Radius: null, Thickness: null }
                && launch.Girder.Load is { Count: 1, FreeToTwist: false }
                ? null
                : "by hand, the shoe's flexibility, rocking, eccentricity, slope or separate parts (the shells take them)",
            sections.Any(BucklesIntoWeb)
                ? "a flange's buckling into a web that is more slender than EN 1993-1-5, 8, allows"
                : null,
            sections.Any(section => section.LongitudinalStiffeners.Count > 0)
                ? "the longitudinal stiffeners, which bending and shear leave out"
                : null,
            bridge?.Nose switch
            {
                null => null,
                { JointMoment: null, JointShear: null } => "the nose itself and its joint",
                { JointMoment: null } => "the nose itself, and its joint in bending",
                { JointShear: null } => "the nose itself, and its joint in shear",
                _ => "the nose itself",
            },
            "wind and other lateral loads",
            "the launching force",
            "the piers, the shoes and overturning",
            "transverse stiffeners, welds and splices",
            "shear lag",
        ];
        return [.. gaps.OfType<string>()];
    }
}
