using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of a launched bridge: <c>[bridge]</c>, <c>[nose]</c> and <c>[[sections]]</c>.</summary>
internal static class BridgeKeys
{
    public static Bridge Read(KeyReader keys, PatchGirder front)
    {
        static bool IsList(object value) => value is object[] items && Array.TrueForAll(items, item => item is double);
        object[] spans = (object[]?)keys.Take("bridge.spans", null, IsList, "a list of lengths in mm") ?? [];
        return new Bridge([.. spans.Cast<double>()])
        {
            Length = keys.OptionalNumber("bridge.length"),
            ExtraWeight = keys.Number("bridge.extra_weight", 0),
            YardSpacing = keys.OptionalNumber("bridge.yard_spacing"),
            Nose = keys.HasTable("nose") ? Nose(keys) : null,
            Sections = [.. keys.Tables("sections").Select(table => Section(keys, table, front))],
        };
    }

    private static Nose Nose(KeyReader keys)
    {
        var nose = new Nose(keys.Number("nose.length"), keys.Number("nose.weight"));
        return nose with { Stiffness = keys.Number("nose.stiffness", nose.Stiffness) };
    }

    /// <summary>What a section leaves out is as at the front. Its flanges are alike if they are alike there.</summary>
    private static SectionChange Section(KeyReader keys, string table, PatchGirder front)
    {
        Flange Flange(string name, Flange like) => like with
        {
            Width = keys.Number($"{table}.{name}_width", like.Width),
            Thickness = keys.Number($"{table}.{name}_thickness", like.Thickness),
        };

        double from = keys.Number(table + ".from");
        var web = front.Web with { Thickness = keys.Number(table + ".web_thickness", front.Web.Thickness) };
        var flange = Flange("flange", front.Flange);
        return new SectionChange(from, web, flange, Flange("bottom_flange", front.BottomFlange ?? flange));
    }
}
