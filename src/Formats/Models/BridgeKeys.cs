using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of a launched bridge: <c>[bridge]</c> and <c>[nose]</c>.</summary>
internal static class BridgeKeys
{
    private const string Levels = "bridge.levels", Precamber = "bridge.precamber", Frames = "bridge.cross_frames";

    // In mm. A closer spacing of cross-frames was given in metres.
    private const double LeastSpacing = 200;

    // A longer girder is refused with its spans, and must not be divided before that.
    private const double MostFrames = 1e5;

    public static Bridge Read(KeyReader keys, PatchGirder front)
    {
        static bool IsList(object value) => value is object[] items && Array.TrueForAll(items, item => item is double);
        object[] spans = (object[]?)keys.Take("bridge.spans", null, IsList, "a list of lengths in mm") ?? [];
        var bridge = new Bridge([.. spans.Cast<double>()])
        {
            Length = keys.OptionalNumber("bridge.length"),
            ExtraWeight = keys.Number("bridge.extra_weight", 0),
            YardSpacing = keys.OptionalNumber("bridge.yard_spacing"),
            Nose = keys.HasTable("nose") ? Nose(keys) : null,
            Precamber = Camber(keys),
            Levels = SupportLevels(keys, spans.Length + 1),
            TemperatureDifferences = keys.SomeNumbers("bridge.temperature_difference"),
            WebShare = keys.Number("bridge.web_share", 1),
            Step = keys.OptionalNumber("bridge.step"),
            ShellPanels = ShellPanels(keys),
        };
        return bridge with
        {
            Sections = SectionKeys.Read(keys, front, bridge.GirderLength),
            CrossFrames = CrossFrames(keys, bridge),
        };
    }

    private static Nose Nose(KeyReader keys)
    {
        var nose = new Nose(keys.Number("nose.length"), keys.Number("nose.weight"));
        return nose with
        {
            Stiffness = keys.Number("nose.stiffness", nose.Stiffness),
            JointMoment = keys.OptionalNumber("nose.joint_moment"),
            JointShear = keys.OptionalNumber("nose.joint_shear"),
        };
    }

    private static CamberPoint[] Camber(KeyReader keys)
    {
        static bool Fits(object value) =>
            value is string
                || (value is object[] points && Array.TrueForAll(points, point => point is object[] and [double, double]));
        return keys.Take(Precamber, null, Fits, "a list of [station, height] pairs in mm, or a table's name") switch
        {
            string name => keys.File(Precamber, name, 0, BridgeFiles.Precamber) ?? [],
            object[] points => [.. points.Cast<object[]>().Select(point => new CamberPoint((double)point[0], (double)point[1]))],
            _ => [],
        };
    }

    /// <summary>A table may hold any of the three lists.</summary>
    private static SupportLevel[] SupportLevels(KeyReader keys, int count)
    {
        Dictionary<string, double[]>? table = keys.Given(Levels) is string
            ? keys.File(Levels, keys.Text(Levels), count, path => BridgeFiles.Levels(path, count)) ?? []
            : null;
        bool isGiven = table is not null;
        double[] Each(string key, string column)
        {
            double[]? listed = table?.GetValueOrDefault(column);
            if (listed is not null && key != Levels)
            {
                keys.Forbid(key, $"is a column of {Levels} already. Remove one of them.");
            }

            double[] given = listed ?? (table is not null && key == Levels ? [] : keys.SomeNumbers(key));
            bool isCommon = given.Length == 1 && key != Levels;
            isGiven |= given.Length > 0;
            if (given.Length > 0 && given.Length != count && !isCommon && count > 1)
            {
                keys.Refuse(key, FormattableString.Invariant($"must list the {count} supports from the abutment onwards")
                    + (key == Levels ? "." : ", or be one number for all."));
            }

            return given.Length == count ? given : [.. Enumerable.Repeat(given.FirstOrDefault(), count)];
        }

        double[] levels = Each(Levels, BridgeFiles.Level);
        double[] settlements = Each("bridge.settlement", BridgeFiles.Settlement);
        double[] tolerances = Each("bridge.tolerance", BridgeFiles.Tolerance);
        return isGiven ? [.. levels.Select((level, k) => new SupportLevel(level, settlements[k], tolerances[k]))] : [];
    }

    private static double[] CrossFrames(KeyReader keys, Bridge bridge)
    {
        double[] given = keys.SomeNumbers(Frames);
        if (keys.Given(Frames) is not double spacing)
        {
            return given;
        }

        if (spacing is not (>= LeastSpacing and < double.PositiveInfinity))
        {
            keys.Refuse(
                Frames, FormattableString.Invariant($"must be at least {LeastSpacing} mm. Lengths are in mm, not metres."));
            return [];
        }

        return bridge.GirderLength / spacing is > 0 and < MostFrames ? bridge.EvenCrossFrames(spacing) : [];
    }

    private static int[] ShellPanels(KeyReader keys)
    {
        const string Key = "bridge.shell_panels";
        double[] numbers = keys.SomeNumbers(Key);
        if (!Array.TrueForAll(numbers, number => double.IsInteger(number) && number is >= 1 and <= int.MaxValue))
        {
            keys.Refuse(Key, "must be the numbers of panels, from 1 at the front.");
        }

        return Array.ConvertAll(numbers, number => (int)number);
    }
}
