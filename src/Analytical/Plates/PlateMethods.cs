namespace FemPlate.Analytical;

/// <summary>The methods for a plate in uniform compression. Each formula gives the effective share of the width.</summary>
internal static class PlateMethods
{
    public static IReadOnlyList<HandMethod> All => field ??=
    [
        EurocodePlate.Method,
        HansenPlate.Method,
        HansenPlate.Imperfect,
        Winter.Method,
        Winter.Original,
        VonKarman.Method,
    ];

    private static readonly Condition Plain = Condition.Refusing(
        "scope",
        "the plate is unstiffened and in uniform compression",
        "made for an unstiffened plate in uniform compression alone");

    private static readonly Condition Pinned =
        Condition.Flagging("scope", "no edge is clamped", "clamped edges are taken as simply supported");

    private static readonly Condition Usual = Condition.Assumed(
        "scope",
        "the supports stay straight, and imperfections and residual stresses are like those of the tests behind the formula",
        "the formula has them built in");

    /// <summary>A method for pinned edges and compression along the plate. Hansen's goes on to the other cases.</summary>
    public static HandMethod Create(
        string id, string source, Func<PlatePanel, Worksheet, double?> share, bool hasYieldLines = false) =>
        new HandMethod<PlatePanel>(id, source, (plate, sheet) =>
        {
            if (hasYieldLines && HansenYieldLines.Covers(plate))
            {
                sheet.Assume(Usual);
                return HansenYieldLines.Resist(plate, sheet);
            }

            if (!sheet.Check(Plain, plate.StiffenerCount == 0 && plate.Load.IsUniaxial))
            {
                return null;
            }

            sheet.Check(Pinned, plate.Edges == plate.PinnedEdges && !plate.ClampedEnds);
            sheet.Assume(Usual);
            if (share(plate with { Edges = plate.PinnedEdges }, sheet) is not { } psi)
            {
                return null;
            }

            return sheet.Length("b_e", sheet.Psi(psi) * plate.Width, "effective width") * plate.Thickness * plate.Steel.Fy;
        });
}
