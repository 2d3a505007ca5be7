namespace FemPlate.Analytical;

/// <summary>The methods for a patch load, and the limits that they share.</summary>
internal static class PatchMethods
{
    public static IReadOnlyList<HandMethod> All => field ??=
    [
        EurocodePatch.Method,
        Gozzi.Method,
        Lagerqvist.Method,
        RobertsNewark.Method,
        HansenPatch.Method,
        AiscPatch.Method,
        HansenFlangeBuckling.Method,
        RobertsRockey.Method,
        Roberts.Method,
        RobertsChong.Method,
        Granholm.Method,
        Bergfelt.Of1971,
        Bergfelt.Of1976,
        Bergfelt.Of1979,
        SkaloudDrdacky.Method,
        Elgaaly.Method,
        Drdacky.Method,
        Herzog.Method,
        Ungermann.Method,
        Raoul.Method,
        HansenWebTension.Method,
        PatchBuckling.AfterLagerqvist,
        PatchBuckling.AfterRenAndTong,
    ];

    public const string StiffenersIgnored = "the longitudinal stiffeners are left out";

    /// <summary>A method for all three ways of carrying the load.</summary>
    public static HandMethod ForAnyCase(
        string id, string source, Func<PatchGirder, Worksheet, double?> formula, HandRole role = HandRole.Resistance) =>
        new HandMethod<PatchGirder>(id, source, (girder, sheet) => Flagged(girder, sheet, formula(girder, sheet)))
        {
            Role = role,
        };

    /// <summary>A method for an unstiffened web that carries the load by shear to both ends.</summary>
    public static HandMethod Create(
        string id, string source, Func<PatchGirder, Worksheet, double?> formula, HandRole role = HandRole.Resistance) =>
        ForAnyCase(id, source, (girder, sheet) => OnPlainPanel(girder, sheet, formula), role);

    public static double? OnPlainPanel(PatchGirder girder, Worksheet sheet, Func<PatchGirder, Worksheet, double?> formula)
    {
        if (girder.Load.Case != PatchCase.Patch)
        {
            return sheet.Refuse("it holds only for a load on one flange between two stiffeners");
        }

        sheet.FlagIf(girder.LongitudinalStiffeners.Count > 0, StiffenersIgnored);
        return formula(girder, sheet);
    }

    private static double? Flagged(PatchGirder girder, Worksheet sheet, double? load)
    {
        if (load is { } force)
        {
            sheet.FlagIf(girder.Load.FreeToTwist, "the bearing is taken to hold the flange against twisting");
            sheet.FlagIf(girder.Load.Shear != 0, "the load does not allow for load.shear; only an interaction rule does");
            sheet.FlagIf(
                new Coexisting(girder).MomentRatio(force / sheet.Gamma) > 0.5,
                "the moment at this load exceeds half the bending resistance, so it matters");
        }

        return load;
    }
}
