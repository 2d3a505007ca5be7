using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>
/// The changes of a launched girder's cross-section: <c>[[sections]]</c>, or the rows of <c>bridge.sections</c>.
/// </summary>
internal static class SectionKeys
{
    private const string Array = "sections", FileKey = "bridge.sections";

    // In mm: the end of one section meets the start of the next within this.
    private const double Rounding = 1;

    public static List<SectionChange> Read(KeyReader keys, PatchGirder front, double length)
    {
        IReadOnlyList<string> tables = keys.Tables(Array);
        if (keys.Text(FileKey) is not { } name)
        {
            return [.. tables.Select(table => FromKeys(keys, table, front))];
        }

        if (tables.Count > 0)
        {
            keys.Refuse(FileKey, "and [[sections]] both give the sections. Remove one of them.");
        }

        List<SectionChange> sections = [];
        var rows = keys.File(FileKey, name, 0, BridgeFiles.Sections) ?? [];
        foreach (var (k, (line, values)) in rows.Index())
        {
            string row = FormattableString.Invariant($"{FileKey}.line_{line}");
            SectionChange section = FromRow(keys, row, values, front);
            if (section.From != 0 || sections.Count > 0)
            {
                sections.Add(section);
                keys.Alias(KeyReader.Numbered(Array, sections.Count), row);
            }
            else if (!IsSame(section, front, keys.Given("bridge.extra_weight") as double? ?? 0))
            {
                keys.Refuse(row, "begins at 0, but differs from the model's other keys, which give the front. Make them agree.");
            }

            double next = k + 1 < rows.Count ? rows[k + 1].Values["from"] : length;
            double to = values.GetValueOrDefault("to", next);
            if (to > next + Rounding)
            {
                keys.Refuse(
                    row + ".to", FormattableString.Invariant($"lies beyond the next section or the girder's end, at {next} mm."));
            }
            else if (to < next - Rounding)
            {
                // A gap is as the front.
                sections.Add(new(to, front.Web, front.Flange, front.Bottom));
                keys.Alias(KeyReader.Numbered(Array, sections.Count), row + ".to");
            }
        }

        return sections;
    }

    private static bool IsSame(SectionChange section, PatchGirder front, double extraWeight) =>
        (section.Web, section.Flange, section.OtherFlange) == (front.Web, front.Flange, front.Bottom)
        && (section.PanelLength ?? front.PanelLength, section.ExtraWeight ?? extraWeight) == (front.PanelLength, extraWeight)
        && section.Of(front).LongitudinalStiffeners.SequenceEqual(front.LongitudinalStiffeners);

    private static SectionChange FromKeys(KeyReader keys, string table, PatchGirder front)
    {
        keys.Require(table + ".from");
        SectionChange section =
            Plates(keys, table, front, (name, otherwise) => keys.OptionalNumber($"{table}.{name}", otherwise));
        string stiffeners = table + ".longitudinal_stiffeners";
        if (keys.Given(stiffeners) is object[] { Length: 0 })
        {
            _ = keys.Numbers(stiffeners, required: false);
            return section with { LongitudinalStiffeners = [] };
        }

        IReadOnlyList<LongitudinalStiffener> own = keys.LongitudinalStiffeners(section.Web, name: stiffeners);
        return own.Count > 0 ? section with { LongitudinalStiffeners = own } : section;
    }

    /// <summary>A row may give one flat stiffener, or none with a width of 0.</summary>
    private static SectionChange FromRow(KeyReader keys, string row, Dictionary<string, double> values, PatchGirder front)
    {
        double? Value(string name, double? otherwise = null) => values.TryGetValue(name, out double value) ? value : otherwise;
        SectionChange section = Plates(keys, row, front, Value);
        switch (Value("stiffener_position"), Value("stiffener_width"), Value("stiffener_thickness"))
        {
            case (null, null, null):
                return section;
            case (_, 0, _):
                return section with { LongitudinalStiffeners = [] };
            case ({ } position, { } width, { } thickness):
                return section with { LongitudinalStiffeners = [new(position, new(width, thickness, section.Web.Steel))] };
            default:
                keys.Refuse(row, "needs all of a stiffener's position, width and thickness, or none of them.");
                return section;
        }
    }

    /// <summary>What a section leaves out is as at the front. Its flanges are alike if they are alike there.</summary>
    private static SectionChange Plates(KeyReader keys, string table, PatchGirder front, Func<string, double?, double?> read)
    {
        double Size(string name, double otherwise) => read(name, otherwise)!.Value;
        double? common = read("fy", null);
        Steel Grade(string plate, Steel like, double? otherwise)
        {
            double fy = Size(plate + "_fy", otherwise ?? like.Fy);
            if (fy != like.Fy && like.Hardening == Hardening.Measured)
            {
                keys.Refuse($"{table}.{plate}_fy", "cannot change a measured curve. Give the front a named hardening.");
            }

            return fy == like.Fy
                ? like
                : like with { Fy = fy, Fu = like.Fu * fy / like.Fy, Cyclic = like.Cyclic?.Times(fy / like.Fy) };
        }

        Flange Flange(string name, Flange like, double? fy) => like with
        {
            Width = Size(name + "_width", like.Width),
            Thickness = Size(name + "_thickness", like.Thickness),
            Steel = Grade(name, like.Steel, fy),
        };

        double from = read("from", null) ?? double.NaN;
        Web web = front.Web with
        {
            Depth = Size("web_depth", front.Web.Depth),
            Thickness = Size("web_thickness", front.Web.Thickness),
            Steel = Grade("web", front.Web.Steel, common),
        };
        Flange flange = Flange("flange", front.Flange, common);
        Flange other = Flange("bottom_flange", front.BottomFlange ?? flange, front.BottomFlange is null ? null : common);
        return new(from, web, flange, other)
        {
            PanelLength = read("panel_length", null),
            ExtraWeight = read("extra_weight", null),
        };
    }
}
