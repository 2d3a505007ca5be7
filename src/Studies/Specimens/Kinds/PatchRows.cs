using FemPlate.Analytical;

namespace FemPlate.Studies;

/// <summary>Patch loading tests and launching runs, in the columns of Gozzi (2007), appendix C.</summary>
internal static class PatchRows
{
    // Moments are printed to two or three digits, so a smaller excess over F L / 4 is rounding.
    private const double MomentRounding = 0.05;

    private enum PanelEnds
    {
        Stiffened,
        Supported,
    }

    private enum Twist
    {
        Restrained,
        Free,
    }

    public static Specimen Patch(SpecimenRow row, double? loadKn)
    {
        var girder = Girder(row, loadKn) with { WebHeld = row.Flag("web_held") == true };
        var rig = girder with
        {
            // A girder that was supported between its stiffeners bends only over that span.
            PanelLength = Math.Min(girder.PanelLength, row.OptionalPositive("span_mm") ?? double.MaxValue),

            SupportedEnds = row.Choice<PanelEnds>("ends") == PanelEnds.Supported,
            EndStiffener = row.EndStiffener(girder.End),

            // A rigid plate over the whole flange is the most favourable bearing, so it is taken only where it is recorded.
            Load = InRig(girder.Load, row, row.Count("bearing_count") is null ? Bearing.Pressure : Bearing.Plate),
        };
        return new Specimen(girder) { Rig = rig };
    }

    public static Specimen Launch(SpecimenRow row, double? loadKn)
    {
        var launch = new LaunchGirder(Girder(row, loadKn)) { Force = loadKn };
        var shoe = InRig(launch.Girder.Load, row, launch.Girder.Load.Bearing);
        return new Specimen(launch) { Rig = launch with { Girder = launch.Girder with { Load = shoe } } };
    }

    private static PatchLoad InRig(PatchLoad load, SpecimenRow row, Bearing otherwise) => load with
    {
        Length = row.OptionalPositive("bearing_length_mm") ?? load.Length,
        Bearing = row.Choice<Bearing>("bearing") ?? otherwise,
        Count = row.Count("bearing_count") ?? 1,
        PlateLength = row.OptionalPositive("plate_length_mm"),
        FreeToTwist = row.Choice<Twist>("twist") == Twist.Free,
    };

    private static PatchGirder Girder(SpecimenRow row, double? loadKn)
    {
        double panel = row.Positive("a_mm");
        double span = row.OptionalPositive("span_mm") ?? panel;
        var load = new PatchLoad(row.NonNegative("ss_mm"))
        {
            Case = row.Choice<PatchCase>("load_case") ?? PatchCase.Patch,
            EndDistance = row.OptionalNonNegative("end_distance_mm") ?? 0,
        };
        var girder = new PatchGirder(row.Web(), row.Flange(), panel, load)
        {
            BottomFlange = row.BottomFlange(),
            Span = span > panel ? span : null,
            BracingKnown = false,
        };

        double spread = row.Choice<Bearing>("bearing") == Bearing.Pressure ? load.Length : 0;
        double ownMoment = load.Case == PatchCase.Patch ? (loadKn ?? 0) * (span / 4 - spread / 8) / 1e3 : 0;
        double moment = row.OptionalNonNegative("ms_knm") ?? MomentFromStress(row, girder) ?? 0;
        return moment - ownMoment > MomentRounding * moment
            ? girder with { Load = load with { Moment = moment - ownMoment } }
            : girder;
    }

    private static double? MomentFromStress(SpecimenRow row, PatchGirder girder)
    {
        var (web, flange) = (girder.Web, girder.Flange);
        double depth = web.Depth + 2 * flange.Thickness;
        double modulus =
            (flange.Width * Math.Pow(depth, 3) - (flange.Width - web.Thickness) * Math.Pow(web.Depth, 3)) / (6 * depth);
        return row.OptionalNonNegative("sigma_b_over_fyf") * flange.Steel.Fy * modulus / 1e6;
    }
}
