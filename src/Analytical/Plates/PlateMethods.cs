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

    public static HandMethod Create(string id, string source, Func<PlatePanel, Worksheet, double?> share) =>
        new HandMethod<PlatePanel>(id, source, (plate, sheet) =>
        {
            if (plate.StiffenerCount > 0 || plate.Load is not (_, 0, 0))
            {
                return sheet.Refuse("made for an unstiffened plate in uniform compression");
            }

            sheet.FlagIf(plate.Edges != plate.PinnedEdges || plate.ClampedEnds, "clamped edges are taken as simply supported");
            if (share(plate with { Edges = plate.PinnedEdges }, sheet) is not { } psi)
            {
                return null;
            }

            return sheet.Length("b_e", sheet.Psi(psi) * plate.Width, "effective width") * plate.Thickness * plate.Steel.Fy;
        });
}
