using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The strength of a box girder's flange in uniform compression, over its squash load.</summary>
internal static class FlangeStrength
{
    /// <summary>The model's own value; else Winter's as Lamas writes it, or that of the code for a stiffened flange.</summary>
    public static double InCompression(BoxGirder box, Worksheet sheet)
    {
        if (box.AxialStrength is { } given)
        {
            return sheet.Number("psi_b", given, "strength in uniform compression, as given");
        }

        if (box.AreaRatio() > 0)
        {
            return sheet.Number("psi_b", ByEurocode(box, sheet), "strength in uniform compression, by EN 1993-1-5");
        }

        double beta = Max(1, box.Flange.Steel.Slenderness(box.Flange.Thickness, box.Flange.Width));
        return sheet.Number("psi_b", 1.9 / beta - 0.9 / (beta * beta), "strength in uniform compression, after Winter");
    }

    /// <summary>EN 1993-1-5, 4.4 and 4.5, with the orthotropic plate of annex A.1 between the cross-frames.</summary>
    public static double ByEurocode(BoxGirder box, Worksheet sheet)
    {
        (double width, double thickness, Steel steel) = box.Flange;
        double bay = box.Span / box.Bays, spacing = box.PanelWidth();
        if (box.Stiffeners is not { Count: > 0 } stiffeners)
        {
            return EurocodePlate.Share(new PlatePanel(width, bay, thickness, steel), new Worksheet())!.Value;
        }

        Stiffener flat = stiffeners.Plate;
        sheet.FlagIf(stiffeners.Count < 3, "annex A.1 of EN 1993-1-5 needs at least three stiffeners");
        double local = EffectiveWidth.OfInternal(spacing, thickness, steel);
        sheet.Number("rho_loc", local, "reduction between stiffeners");
        double outstand = EffectiveArea(stiffeners) * stiffeners.Count / stiffeners.Area;
        sheet.FlagIf(outstand < 1 - 1e-9, "the stiffeners are slender and may trip");

        // One stiffener with its share of plate. The half panel along each web does not buckle with them.
        var strut = Stiffened(box.Flange with { Width = spacing }, stiffeners, 1);
        double edges = local * spacing * thickness * steel.Fy;
        double strutSquash = edges + EffectiveArea(stiffeners) * flat.Steel.Fy;
        double yield = strutSquash / strut.Area;

        double columnCritical = PI * PI * steel.E * strut.Inertia / (strut.Area * bay * bay);
        sheet.Stress("sigma_cr_c", columnCritical, "critical stress as a column");
        double own = (strut.Area * strut.Centroid - spacing * thickness * thickness / 2) / (stiffeners.Area / stiffeners.Count);
        double offset = Max(strut.Centroid - thickness / 2, own - strut.Centroid);
        double imperfection = 0.49 + 0.09 * offset / Sqrt(strut.Inertia / strut.Area);
        double column = EffectiveWidth.Column(Sqrt(yield / columnCritical), imperfection);
        sheet.Number("chi_c", column, "reduction as a column");

        double plateCritical = sheet.Stress("sigma_cr_p", OrthotropicStress(box, stiffeners, bay), "critical stress as a plate");
        double plate = sheet.Number("rho_p", EffectiveWidth.Internal(Sqrt(yield / plateCritical)), "reduction as a plate");
        double overall = EffectiveWidth.Blend(plate, column, EffectiveWidth.PlateShare(plateCritical, columnCritical));
        sheet.Number("rho_c", overall, "overall reduction");
        return (overall * stiffeners.Count * strutSquash + edges) / box.FlangeSquash();
    }

    /// <summary>Of one stiffener. The web of an angle or a tee is an internal element.</summary>
    private static double EffectiveArea(FlangeStiffeners stiffeners)
    {
        (double depth, double thickness, Steel steel) = stiffeners.Plate;
        if (stiffeners.Flange is not { } flange)
        {
            return EffectiveWidth.OfOutstand(depth, thickness, steel) * depth * thickness;
        }

        double outstand = flange.Width / (stiffeners.Shape == StiffenerShape.Tee ? 2 : 1);
        return EffectiveWidth.OfInternal(depth, thickness, steel) * depth * thickness
            + EffectiveWidth.OfOutstand(outstand, flange.Thickness, flange.Steel) * flange.Area();
    }

    private static Section Stiffened(Flange plate, FlangeStiffeners stiffeners, int count)
    {
        double tip = plate.Thickness + stiffeners.Plate.Width, fy = stiffeners.Plate.Steel.Fy;
        return new Section(
            new Strip(plate.Width, 0, plate.Thickness, plate.Steel.Fy),
            new Strip(count * stiffeners.Plate.Thickness, plate.Thickness, tip, fy),
            new Strip(count * (stiffeners.Flange?.Width ?? 0), tip, tip + (stiffeners.Flange?.Thickness ?? 0), fy));
    }

    private static double OrthotropicStress(BoxGirder box, FlangeStiffeners stiffeners, double bay)
    {
        (double width, double thickness, Steel steel) = box.Flange;
        double inertia = Stiffened(box.Flange, stiffeners, stiffeners.Count).Inertia;
        double gamma = inertia * (1 - steel.Nu * steel.Nu) / box.Flange.Inertia();
        double squared = Pow(bay / width, 2);
        double coefficient = squared <= Sqrt(gamma) ? (Pow(1 + squared, 2) + gamma - 1) / squared : 2 * (1 + Sqrt(gamma));
        return coefficient / (1 + box.AreaRatio()) * steel.CodeEulerStress(thickness, width);
    }
}
