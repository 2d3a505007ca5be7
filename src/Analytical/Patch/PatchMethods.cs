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
        Bergfelt.Imperfect,
        Shimizu.Method,
        SkaloudDrdacky.Method,
        Elgaaly.Method,
        Drdacky.Method,
        Herzog.Method,
        Ungermann.Method,
        Raoul.Method,
        FemPlatePatch.Method,
        HansenWebTension.Method,
        PatchBuckling.AfterLagerqvist,
        PatchBuckling.AfterRenAndTong,
    ];

    public const string StiffenersIgnored = "the longitudinal stiffeners are left out";

    public static readonly Condition Unstiffened =
        Condition.Flagging("scope", "the web has no longitudinal stiffeners", StiffenersIgnored);

    private static readonly Condition MayBuckle = Condition.Refusing(
        "scope", "the method has a yield load for a web that is held", "made for a web that is free to buckle");

    public static readonly Condition OneFlange = Condition.Refusing(
        "scope",
        "the load is on one flange, between two stiffeners",
        "it holds only for a load on one flange between two stiffeners");

    /// <summary>A method for all three ways of carrying the load.</summary>
    public static HandMethod ForAnyCase(
        string id, string source, Func<PatchGirder, Worksheet, double?> formula,
        HandRole role = HandRole.Resistance, bool takesTwist = false, bool takesHeldWeb = false) =>
        new HandMethod<PatchGirder>(id, source, (girder, sheet) =>
        {
            if (girder.WebHeld && !sheet.Check(MayBuckle, takesHeldWeb))
            {
                return null;
            }

            double? load = formula(girder, sheet);
            if (load is { } force)
            {
                PatchConditions.Check(girder, force, sheet, takesTwist);
            }

            return load;
        })
        {
            Role = role,
        };

    /// <summary>A method for an unstiffened web that carries the load by shear to both ends.</summary>
    public static HandMethod Create(
        string id, string source, Func<PatchGirder, Worksheet, double?> formula,
        HandRole role = HandRole.Resistance, bool takesTwist = false, bool takesHeldWeb = false) =>
        ForAnyCase(id, source, (girder, sheet) => OnPlainPanel(girder, sheet, formula), role, takesTwist, takesHeldWeb);

    private static double? OnPlainPanel(PatchGirder girder, Worksheet sheet, Func<PatchGirder, Worksheet, double?> formula)
    {
        if (!sheet.Check(OneFlange, girder.Load.Case == PatchCase.Patch))
        {
            return null;
        }

        sheet.Check(Unstiffened, girder.LongitudinalStiffeners.Count == 0);
        return formula(girder, sheet);
    }
}
