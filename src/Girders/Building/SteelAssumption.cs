using FemPlate.Analytical;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>How a steel is modelled, in words.</summary>
internal static class SteelAssumption
{
    public static Assumption Of(string plate, Steel steel)
    {
        string rule = steel.KinematicShare switch
        {
            0 => steel.Cyclic is null ? "isotropic" : "combined",
            1 => "kinematic",
            double share => Invariant($"{100 * share:0.#} % kinematic"),
        };
        string curve = HardeningCurve.Of(steel).Describe(steel);
        return new(
            plate + " steel",
            Invariant($"E = {steel.E:0} MPa, nu = {steel.Nu}, fy = {steel.Fy:0.#} MPa; von Mises, {rule}; {curve}."))
        {
            Doubts = steel.Coupon?.Doubts ?? [],
        };
    }

    /// <summary>The steels of an I-girder. The bottom flange is null where it is like the top one.</summary>
    public static Assumption[] Of(Web web, Flange top, Flange? bottom) => bottom is null
        ? [Of("Web", web.Steel), Of("Flange", top.Steel)]
        : [Of("Web", web.Steel), Of("Top flange", top.Steel), Of("Bottom flange", bottom.Steel)];
}
