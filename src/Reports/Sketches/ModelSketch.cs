using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Reports;

/// <summary>The dimensioned sketch of a model, which names every key that is given.</summary>
internal static class ModelSketch
{
    public static Figure Of(ModelFile file)
    {
        var page = new KeyedSketch(file.Keys);
        double height = file.Model switch
        {
            PlateGirder girder => GirderSketch.Draw(page, girder),
            PatchGirder patch => PanelSketches.Patch(page, patch),
            ShearGirder zone => PanelSketches.Shear(page, zone),
            LaunchGirder launch => LaunchSketch.Draw(page, launch),
            BoxGirder box => PanelSketches.Box(page, box),
            PlatePanel plate => PlateSketch.Draw(page, plate),
            FilletWeld weld => WeldSketch.Draw(page, weld),
            _ => 0,
        };
        return new Figure(page.Finish(height), $"A model of kind \"{file.Kind}\" with its keys");
    }

    /// <summary>The section of an I-girder from a height on. Returns the height that it reaches.</summary>
    public static double Section(KeyedSketch page, double top, PlateGirder girder, FlangeBuildUp? built = null)
    {
        var (web, flange, bottom) = (girder.Web, girder.Flange, girder.BottomFlange ?? girder.Flange);
        double reach = girder.LongitudinalStiffeners.Select(stiffener => stiffener.Plate.Width).DefaultIfEmpty(0).Max();
        double width = Math.Max(2 * reach, Math.Max(flange.Width, bottom.Width));
        var section = new SectionSketch(page, top, web.Depth, width, outside: (built as Tube)?.Depth ?? 0);
        return section.Plate("web", section.At(0, 0), section.At(0, web.Depth), web.Thickness)
            .Flange("flange", flange, FlangeSide.Top).Flange("bottom_flange", bottom, FlangeSide.Bottom).BuiltUp(flange, built)
            .AlongWeb(girder.LongitudinalStiffeners, web, 0, 1, withKeys: true)
            .Finish("flange.width", flange.Width, bottom.Width);
    }
}
