using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The methods for a shear zone, and the limits that they share.</summary>
internal static class ShearMethods
{
    public static IReadOnlyList<HandMethod> All => field ??=
    [
        EurocodeShear.Method,
        HansenShear.Method,
        RockeySkaloud.Method,
        RockeySkaloud.WithFrame,
        Basler.Method,
        AiscShear.Method,
        HansenShear.LowerBound,
        HansenShear.UpperBound,
        HansenStiffeners.Method,
        HansenEndPanel.Method,
    ];

    public static HandMethod Create(
        string id, string source, Func<ShearGirder, Worksheet, double?> formula, HandRole role = HandRole.Resistance) =>
        new HandMethod<ShearGirder>(id, source, (girder, sheet) => Flagged(girder, sheet, formula(girder, sheet)))
        {
            Role = role,
        };

    /// <summary>
    /// The shear force and the moment at a share of the zone's length from the support, given the shear force there.
    /// </summary>
    public static (double Shear, double Moment) ActionsAt(this ShearGirder girder, double share, double reaction)
    {
        (double shear, double lever) = girder.Loading switch
        {
            ShearLoading.ThreePoint => (1, share),
            ShearLoading.Antisymmetric => (1, share - 0.5),
            _ => (1 - share, share - share * share / 2),
        };
        return (reaction * shear, girder.Moment * 1e6 + reaction * lever * girder.Length);
    }

    public static void FlagUnanchored(this ShearGirder girder, Worksheet sheet) =>
        sheet.FlagIf(girder.EndPost == EndPost.NonRigid, "a non-rigid end post cannot anchor the tension field");

    private static double? Flagged(ShearGirder girder, Worksheet sheet, double? load)
    {
        bool Yields(double share)
        {
            double moment = girder.ActionsAt(share, load.Value / sheet.Gamma).Moment * girder.Factors.GammaM0;
            return Abs(moment) > Bending.Against(moment, girder.Web, girder.Flange, girder.Bottom).Resistance;
        }

        sheet.FlagIf(load > 0 && (Yields(0) || Yields(1)), "the moment at this load exceeds the bending resistance");
        sheet.FlagIf(
            girder.PanelLength > 1.01 * girder.Length / (girder.StiffenerCount + 1),
            "made for evenly spaced stiffeners; the longest panel is taken");
        sheet.FlagIf(girder.Patch?.Force > 0, "the patch load is left out");
        return load;
    }
}
