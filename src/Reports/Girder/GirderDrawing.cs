using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Reports;

/// <summary>The drawing of a whole girder in the report of an analysis.</summary>
internal static class GirderDrawing
{
    /// <param name="page">The report.</param>
    /// <param name="girder">The girder.</param>
    /// <param name="factor">The load factor of the diagrams; without one, the loads as written.</param>
    /// <param name="failure">Where it failed, if it did.</param>
    /// <param name="hand">Its hand methods.</param>
    public static HtmlPage Girder(
        this HtmlPage page, PlateGirder girder, double? factor, Failure? failure, IReadOnlyList<HandResult> hand)
    {
        var axis = new GirderAxis(girder.Length, girder.Web.Depth);
        var sketch = new Sketch(GirderAxis.PageWidth);
        double height = new Elevation(girder, axis, sketch).Draw(failure);
        height = new BeamDiagrams(girder, axis, sketch).Draw(height, factor ?? 1);
        height = HandStrips.Draw(hand, axis, sketch, height);
        string?[] caption =
        [
            "The loads as written" + (girder.Loads.Any(load => load.Constant) ? "; grey ones are constant." : "."),
            GirderPanel.Of(girder).Count > 1 ? "The panels are numbered." : null,
            girder.Bracing.Count > 0 ? "Green marks the lateral bracing." : null,
            failure is not null ? "The red frame marks the failure." : null,
            axis.DepthScale > axis.Scale
                ? $"Depths are drawn {Digits.Fixed(axis.DepthScale / axis.Scale, 1)} times too large."
                : null,
            $"Moments and shear forces are those of elastic beam theory at a load factor of {Digits.Significant(factor ?? 1)}, "
                + "with sagging drawn downwards.",
            hand.Count > 0 ? "Below them stand the load factors of the hand methods." : null,
            hand.Any(result => result.Governs) ? "The one that governs is red." : null,
            hand.Any(result => result.Id == Uncovered.Method.Id) ? "Where none applies, the girder may carry less." : null,
        ];
        return page.Heading("The girder")
            .Figures(new Figure(sketch.ToSvg(height), string.Join(' ', caption.OfType<string>())))
            .Figures(new Figure(CrossSections.Draw(girder), "Cross-sections, in mm and MPa."));
    }
}
