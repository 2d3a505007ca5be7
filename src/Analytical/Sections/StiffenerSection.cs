namespace FemPlate.Analytical;

/// <summary>A flat stiffener with the web that acts with it, EN 1993-1-5, figure 9.1.</summary>
internal static class StiffenerSection
{
    /// <summary>The second moment of area for bending out of the web's plane, with 15 epsilon t of web on each side.</summary>
    public static double InertiaWith(this Stiffener plate, Web web, bool paired)
    {
        double behind = paired ? plate.Width : 0;
        double face = behind + web.Thickness;
        return new Section(
            new Strip(plate.Thickness, 0, face + plate.Width, plate.Steel.Fy),
            new Strip(30 * web.Steel.Epsilon() * web.Thickness, behind, face, web.Steel.Fy)).Inertia;
    }
}
