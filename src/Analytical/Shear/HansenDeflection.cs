namespace FemPlate.Analytical;

/// <summary>The elastic deflection of a zone's far end against its support, by virtual work: Hansen (2006), II.5.1.</summary>
internal static class HansenDeflection
{
    private const int Steps = 1000;

    public static readonly HandMethod Method =
        ShearMethods.Create("hansen-2006-deflection", "Hansen (2006), eq. II.5.3", Deflect, HandRole.Design);

    private static readonly Condition ForceGiven = Condition.Refusing(
        "scope", "load.service is given", "set load.service to the shear force at which the deflection is wanted");

    private static readonly Condition Unbuckled = Condition.Flagging(
        "eq. II.5.3", "the web does not buckle under this force", "the web has buckled, and deflects more");

    private static double? Deflect(ShearGirder girder, Worksheet sheet)
    {
        if (!sheet.Check(ForceGiven, girder.ServiceForce is not null))
        {
            return null;
        }

        Web web = girder.Web;
        double force = girder.ServiceForce!.Value * 1e3;
        double inertia = sheet.Inertia("I", GrossSection(girder).Inertia, "second moment of area");
        double shearModulus = web.Steel.E / (2 * (1 + web.Steel.Nu));

        // The unit load stands at the far end. That end does not turn, unless it is a cantilever's.
        var statics = new ZoneStatics(girder);
        double Unit(double x) => girder.Loading == ShearLoading.Cantilever ? x - girder.Length : x;
        double Integral(Func<double, double> term) =>
            Enumerable.Range(0, Steps).Average(k => term((k + 0.5) * girder.Length / Steps)) * girder.Length;
        double bending = force * Integral(x => statics.Moment(x) * Unit(x)) / (girder.Flange.Steel.E * inertia);
        double shear = force * Integral(statics.Shear) / (shearModulus * web.Area());
        sheet.Length("u_M", bending, "deflection from bending");
        sheet.Length("u_V", shear, "deflection from shear");
        sheet.Length("u", bending + shear, "deflection of the far end against the support");

        double coefficient = PlateTheory.ShearCoefficient(girder.PanelLength, web.Depth, 5.35);
        sheet.AtMost(Unbuckled, force / web.Area(), coefficient * web.Steel.EulerStress(web.Thickness, web.Depth), "MPa");
        return force * sheet.Gamma;
    }

    /// <summary>With the flanges as they are built.</summary>
    private static Section GrossSection(ShearGirder girder)
    {
        ShearGirder built = girder.AsBuilt ?? girder;
        Strip[] top = built.Strips(built.Flange), bottom = built.Strips(built.Bottom);
        var web = new Strip(built.Web.Thickness, top[^1].To, top[^1].To + built.Web.Depth, built.Web.Steel.Fy);
        double depth = web.To + bottom[^1].To;
        return new([.. top, web, .. bottom.Reverse().Select(strip => strip.TurnedOver(depth))]);
    }
}
