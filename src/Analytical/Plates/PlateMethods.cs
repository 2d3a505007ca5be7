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
            if (share(plate, sheet) is not { } psi)
            {
                return null;
            }

            return sheet.Length("b_e", sheet.Psi(psi) * plate.Width, "effective width") * plate.Thickness * plate.Steel.Fy;
        });
}
