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
        EnvShear.Simple,
        EnvShear.TensionField,
        HansenShear.LowerBound,
        HansenShear.UpperBound,
        HansenStiffeners.Method,
        HansenEndPanel.Method,
        HansenDeflection.Method,
    ];

    private static readonly Condition WithinBending = Condition.Flagging(
        "loading",
        "the moment at this load is within the bending resistance",
        "the moment at this load exceeds the bending resistance");

    public static readonly Condition EvenSpacing = Condition.Flagging(
        "scope", "the panels are equally long", "made for evenly spaced stiffeners; the longest panel is taken");

    private static readonly Condition NoPatch =
        Condition.Flagging("loading", "no patch load acts between the stiffeners", "the patch load is left out");

    private static readonly Condition Held =
        Condition.Assumed("scope", "the flanges are held laterally, and the web has no openings");

    private static readonly Condition PlainFlanges = Condition.Flagging(
        "scope", "each flange is one plate", "a built-up flange is taken as one plate with its area and its plastic moment");

    private static readonly Condition StockyParts =
        Condition.Assumed("scope", "the plates of a built-up flange act together, and do not buckle");

    public static readonly Condition EdgeLoad = Condition.Assumed(
        "loading", "the web withstands the distributed load on its edge", "only the shear force that it causes is taken");

    public static HandMethod Create(
        string id, string source, Func<ShearGirder, Worksheet, double?> formula, HandRole role = HandRole.Resistance,
        bool takesBuildUp = false) =>
        new HandMethod<ShearGirder>(id, source, (girder, sheet) =>
        {
            if (girder.BuildUp is not null)
            {
                sheet.Check(PlainFlanges, takesBuildUp);
                sheet.Assume(StockyParts);
            }

            return Checked(girder.Plain, sheet, formula(girder.Plain, sheet));
        })
        {
            Role = role,
        };

    /// <summary>
    /// The shear force and the moment at a share of the zone's length from the support, given the shear force there.
    /// </summary>
    public static (double Shear, double Moment) ActionsAt(this ShearGirder girder, double share, double reaction)
    {
        var statics = new ZoneStatics(girder);
        double x = share * girder.Length;
        return (reaction * statics.Shear(x), girder.Moment * 1e6 + reaction * statics.Moment(x));
    }

    /// <summary>The flanges that a moment compresses somewhere in the zone, at some load.</summary>
    public static Flange[] CompressedFlanges(this ShearGirder girder) => (girder.Loading, girder.Moment) switch
    {
        (ShearLoading.Cantilever, <= 0) => [girder.Bottom],
        (ShearLoading.Antisymmetric or ShearLoading.Cantilever, _) or (_, < 0) => [girder.Flange, girder.Bottom],
        _ => [girder.Flange],
    };

    private static double? Checked(ShearGirder girder, Worksheet sheet, double? load)
    {
        if (load is not { } reaction)
        {
            return null;
        }

        double MomentRatio(double share)
        {
            double moment = girder.ActionsAt(share, reaction / sheet.Gamma).Moment * girder.Factors.GammaM0;
            return Abs(moment) / Bending.Against(moment, girder.Web, girder.Flange, girder.Bottom).Resistance;
        }

        sheet.AtMost(WithinBending, Max(MomentRatio(0), MomentRatio(1)), 1);
        EurocodeStiffeners.CheckBearing(girder, reaction, sheet);
        sheet.Check(EvenSpacing, girder.PanelLength <= 1.01 * girder.Length / (girder.StiffenerCount + 1));
        sheet.Check(PatchMethods.Unstiffened, girder.LongitudinalStiffeners.Count == 0);
        sheet.Check(NoPatch, girder.Patch is not { Force: > 0 });
        sheet.Assume(girder.IsSpread ? [Held, EdgeLoad] : [Held]);
        return load;
    }
}
