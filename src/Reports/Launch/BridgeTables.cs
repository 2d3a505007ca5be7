using FemPlate.Analytical;

namespace FemPlate.Reports;

/// <summary>A bridge as it was read, from keys or from tables. A table's first row is its header.</summary>
internal static class BridgeTables
{
    public static List<string[]> Sections(LaunchLayout layout)
    {
        static string Plate(double width, double thickness, Steel steel) =>
            $"{Digits.Short(width)} x {Digits.Short(thickness)}, fy {Digits.Short(steel.Fy)}";
        string[] Row(Extent along, SectionLimits limits)
        {
            PatchGirder girder = limits.Girder;
            return
            [
                $"{VerdictWords.Metres(along.From)} to {VerdictWords.Metres(along.To)}",
                Plate(girder.Web.Depth, girder.Web.Thickness, girder.Web.Steel),
                Plate(girder.Flange.Width, girder.Flange.Thickness, girder.Flange.Steel),
                Plate(girder.Bottom.Width, girder.Bottom.Thickness, girder.Bottom.Steel),
                Digits.Short(girder.PanelLength),
                Digits.Whole(girder.LongitudinalStiffeners.Count),
                Digits.Fixed((layout.Beam.WeightBefore(along.To) - layout.Beam.WeightBefore(along.From)) / along.Length, 2),
            ];
        }

        return
        [
            ["Stations, m", "Web", "Flange on the shoes", "Upper flange", "Panel", "Stiffeners", "kN/m"],
            .. layout.Extents.Zip(layout.Sections, Row),
        ];
    }

    public static List<string[]> Levels(LaunchLayout layout) =>
    [
        ["Support", "Beyond the abutment, m", "Level, mm", "Settlement, mm", "Tolerance, mm"],
        .. from support in layout.Supports.Reverse()
           where support.Number >= 0
           let level = layout.LevelOf(support.Number)
           select new[]
           {
               Digits.Whole(support.Number), VerdictWords.Metres(support.X), Digits.Short(level.Level),
               Digits.Short(level.Settlement), Digits.Short(level.Tolerance),
           },
    ];

    /// <summary>None without a precamber.</summary>
    public static Figure[] Precamber(Bridge bridge) => bridge.Precamber.Count == 0 ? [] :
    [
        new(
            new Chart("Station, m", "Height, mm")
                .Line("", [.. bridge.Precamber.Select(point => point.Station / 1000)], [.. bridge.Precamber.Select(
                    point => point.Height)])
                .ToSvg(1100, 220),
            "The precamber."),
    ];
}
