using static System.Math;

namespace FemPlate.Analytical;

/// <summary>The shear resistance of each panel beside its moment and axial force: EN 1993-1-5, sections 5 and 7.1.</summary>
internal static class PanelShear
{
    public static readonly HandMethod Method = new GirderMethod("en1993-1-5-shear", EurocodeShear.Method.Source, actions =>
        from panel in Sheared(actions)
        where actions.Girder.Corrugation is null
        select new GirderCheck(panel.Location, sheet => Resist(actions, panel, sheet)))
    {
        IsCode = true,
    };

    private static readonly Condition Bounded = Condition.Choosing(
        "5.3(3)", "both ends of the panel are stiffened", "the web is taken as endless, and the flanges add nothing");

    private static readonly Condition StiffenedSupports = Condition.Flagging(
        "5.1(2)",
        "a support of a web that buckles in shear has stiffeners",
        "EN 1993-1-5, 5.1(2), asks for stiffeners at the supports of so slender a web");

    private static readonly Condition NoFlexibleStiffeners = Condition.Flagging(
        "9.3.3(3)",
        "no stiffener stands within the panel",
        "stiffeners that are too flexible to bound a panel (9.3.3) are left out");

    private static readonly Condition OneWeb = Condition.Flagging(
        "2.3", "the web is the same throughout the panel", "each length of web is checked as if it filled the panel");

    /// <summary>The panels that carry a shear force.</summary>
    public static IEnumerable<GirderPanel> Sheared(GirderActions actions) =>
        GirderPanel.Of(actions.Girder).Where(panel => actions.Within(panel.Along).Any(station => station.Shear != default));

    /// <summary>Enters what a check of the shear force presumes of any web.</summary>
    public static void CheckWeb(Worksheet sheet, GirderActions actions, Extent panel)
    {
        var webs = actions.Sections.Segments.Where(segment => segment.Along.Overlaps(panel)).Select(segment => segment.Web);
        sheet.Check(OneWeb, webs.Distinct().Count() == 1);
        if (actions.Girder.Loads.OfType<LineLoad>().Any(line => line.AlongIn(actions.Girder).Overlaps(panel)))
        {
            sheet.Assume(ShearMethods.EdgeLoad);
        }
    }

    private static GirderLimit? Resist(GirderActions actions, GirderPanel panel, Worksheet sheet)
    {
        if (!sheet.CheckPanel(actions.Girder, panel.Along))
        {
            return null;
        }

        double length = panel.IsBounded ? panel.Along.Length : double.PositiveInfinity;
        EndPost post = panel.IsAnchored ? EndPost.Rigid : EndPost.NonRigid;
        ShearResistance Of(GirderSegment plates, Worksheet on) =>
            EurocodeShear.OfPanel(plates.Web, plates.Top, plates.Bottom, length, post, on);
        FlatWebSection[] sections = [.. actions.Sections.Segments.Select(plates => new FlatWebSection(plates))];
        ShearResistance[] resistances = [.. actions.Sections.Segments.Select(plates => Of(plates, new Worksheet()))];
        double gammaM0 = actions.Girder.Factors.GammaM0;
        bool Holds(Station at, double factor)
        {
            double shear = Abs(at.Shear.At(factor)) * sheet.Gamma;
            double moment = at.Moment.At(factor) * gammaM0;
            double axial = actions.Axial.At(factor) * gammaM0;
            return shear <= resistances[at.Segment].Whole
                && sections[at.Segment].Utilisation(axial, moment) <= 1
                && resistances[at.Segment].Holds(shear, Abs(moment), sections[at.Segment].Beside(axial, moment));
        }

        Station[] stations = actions.Within(panel.Along);
        if (Search.Factor(factor => stations.All(at => Holds(at, factor))) is not { } limit)
        {
            return null;
        }

        double beyond = limit * (1 + Search.FactorTolerance);
        Station worst = stations.MaxBy(at => (!Holds(at, beyond), Abs(at.Shear.At(beyond))))!;
        FlatWebSection section = sections[worst.Segment];
        sheet.Length("a", length, "panel length");
        ShearResistance resistance = Of(section.Plates, sheet);
        sheet.Length("x", worst.X, "place of the governing section");
        double force = stations.Where(at => at.Segment == worst.Segment).Max(at => Abs(at.Shear.At(limit)));
        sheet.Interaction("V_RM", force, "largest shear force in that web at the load factor, 5.4 and 7.1");
        sheet.Force("V_E", Abs(worst.Shear.At(limit)), "shear force at x");
        double bending = gammaM0 * sheet.Moment("M_E", worst.Moment.At(limit), "moment at x");
        double compression = gammaM0 * actions.Axial.At(limit);
        sheet.Moment("M_f", section.Beside(compression, bending).OfFlanges / gammaM0, "bending resistance of the flanges");
        bool bent = section.Utilisation(gammaM0 * actions.Axial.At(beyond), gammaM0 * worst.Moment.At(beyond)) > 1;
        bool webHelps = Abs(bending) > section.Beside(compression, bending).OfFlanges;
        sheet.Note((bent, webHelps) switch
        {
            (true, _) => "bending governs",
            (_, true) => "the interaction of 7.1 governs",
            _ => "shear governs",
        });
        CheckEnds(sheet, actions, panel, section.Plates.Web, limit);
        CheckWeb(sheet, actions, panel.Along);
        return new(limit, resistance.Whole);
    }

    private static void CheckEnds(Worksheet sheet, GirderActions actions, GirderPanel panel, Web web, double limit)
    {
        PlateGirder girder = actions.Girder;
        TransverseStiffener[] stiffeners = [.. girder.ActualStiffeners.Where(one => panel.Along.Contains(one.At))];
        bool IsEnd(double x) => x == panel.Along.From || x == panel.Along.To;
        bool IsBare(GirderSupport support) =>
            IsEnd(support.At) && !support.BuiltIn && stiffeners.All(one => one.At != support.At);
        sheet.Check(Bounded, panel.IsBounded);
        sheet.Check(EurocodeShear.RigidPost, panel.IsAnchored);
        sheet.Check(NoFlexibleStiffeners, stiffeners.All(one => IsEnd(one.At)));
        sheet.Check(StiffenedSupports, !EurocodeShear.Buckles(web) || !girder.ActualSupports.Any(IsBare));

        TransverseStiffener? weakest = stiffeners
            .Where(one => IsEnd(one.At) && girder.ActualSupports.All(support => support.At != one.At))
            .MinBy(one => one.Plate.StrutResistance(web, one.Paired, sides: 2));
        if (weakest is not null)
        {
            double shear = actions.Within(panel.Along).Max(at => Abs(at.Shear.At(limit))) * sheet.Gamma;
            EurocodeStiffeners.CheckIntermediate(weakest.Plate, weakest.Paired, web, panel.Along.Length, shear, sheet);
        }
    }
}
