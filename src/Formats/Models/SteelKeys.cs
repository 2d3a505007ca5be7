using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>A steel with the table of the model file that describes it.</summary>
internal sealed record NamedSteel(string Table, Steel Steel);

/// <summary>The keys of a steel, which every plate's table takes.</summary>
internal static class SteelKeys
{
    private const int Isotropic = 0, Kinematic = 1, Mixed = 2;

    /// <summary>Reads the steel of a table. With <paramref name="parent"/>, each key left out is taken from that steel.</summary>
    public static Steel Steel(this KeyReader keys, string table, Steel? parent = null)
    {
        Steel? preset = HardeningKeys.Preset(keys, table);
        double fy = keys.Number(table + ".fy", preset?.Fy ?? parent?.Fy);
        var defaults = parent ?? new Steel(fy);
        var steel = defaults with
        {
            Fy = fy,
            Fu = keys.OptionalNumber(table + ".fu", defaults.Fu),
            E = keys.Number(table + ".E", preset?.E ?? defaults.E),
            Nu = keys.Number(table + ".nu", defaults.Nu),
        };
        steel = HardeningKeys.Read(keys, table, steel, preset);
        steel = steel with { KinematicShare = Share(keys, table, steel.Cyclic is null ? defaults.KinematicShare : 0) };
        keys.Steels.Add(new(table, steel));
        return steel;
    }

    /// <summary>The steel, but with the values of another for the keys that are chosen.</summary>
    public static Steel Except(this Steel steel, Func<string, bool> chosen, Steel other) =>
        (HardeningKeys.Names.Any(chosen) ? other : steel) with
        {
            Fy = (chosen("fy") || chosen(HardeningKeys.PresetKey) ? other : steel).Fy,
            Fu = (chosen("fu") ? other : steel).Fu,
            E = (chosen("E") || chosen(HardeningKeys.PresetKey) ? other : steel).E,
            Nu = (chosen("nu") ? other : steel).Nu,
            KinematicShare = (chosen("hardening_rule") || chosen("kinematic_share") ? other : steel).KinematicShare,
        };

    private static double Share(KeyReader keys, string table, double inherited)
    {
        int inheritedRule = inherited switch { 0 => Isotropic, 1 => Kinematic, _ => Mixed };
        int rule = keys.Choice(table + ".hardening_rule", inheritedRule, "isotropic", "kinematic", "mixed");
        if (rule == Mixed)
        {
            return keys.Number(table + ".kinematic_share", inheritedRule == Mixed ? inherited : 0.5);
        }

        keys.Forbid(table + ".kinematic_share", "needs hardening_rule = \"mixed\".");
        return rule == Kinematic ? 1 : 0;
    }
}
