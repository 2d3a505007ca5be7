using FemPlate.Analytical;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>How a steel is modelled, in words.</summary>
internal static class SteelAssumption
{
    public static Assumption Of(string plate, Steel steel)
    {
        string curve = steel.Hardening switch
        {
            Hardening.None => "no hardening",
            Hardening.Linear =>
                "hardening with slope E/100 in true stress" + (steel.Fu is { } fu ? Invariant($" up to {fu:0.#} MPa") : ""),
            Hardening.QuadLinear =>
                Invariant($"the quad-linear curve of Yun and Gardner to fu = {steel.Fu:0.#} MPa, as true stress"),
            _ => Invariant($"a measured curve of {steel.Curve.Count} points, converted to true stress"),
        };
        string rule = steel.KinematicShare switch
        {
            0 => "isotropic",
            1 => "kinematic",
            double share => Invariant($"{100 * share:0.#} % kinematic"),
        };
        return new(
            plate + " steel", Invariant($"E = {steel.E:0} MPa, nu = {steel.Nu}, fy = {steel.Fy:0.#} MPa; von Mises, {rule}; {curve}."));
    }
}
