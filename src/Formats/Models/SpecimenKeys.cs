using System.Text.Json;
using FemPlate.Analytical;
using FemPlate.Girders;

namespace FemPlate.Formats;

/// <summary>Turns a specimen, as a table of tests can describe it, into the keys of a model file.</summary>
internal sealed class SpecimenKeys
{
    private readonly List<KeyEntry> _entries = [];

    /// <summary>Sizes and the rig are always stated; other keys only where they differ from their defaults.</summary>
    public static List<KeyEntry> Of(StructuralModel model, AnalysisOptions options)
    {
        var keys = new SpecimenKeys();
        keys.Model(model);
        keys.Options(options);
        return keys._entries;
    }

    private void Add(string key, object? value, object? usual = null)
    {
        if (value is not null && !value.Equals(usual))
        {
            object plain = value is Enum name ? JsonNamingPolicy.KebabCaseLower.ConvertName($"{name}")
                : value is int whole ? (double)whole : value;
            _entries.Add(new(key, plain, null));
        }
    }

    private void Model(StructuralModel model)
    {
        switch (model)
        {
            case PatchGirder patch:
                Add("kind", "patch");
                Patch(patch);
                Add("web.held", patch.WebHeld, false);
                Add("panel.ends", patch.SupportedEnds ? "supported" : "stiffened");
                break;
            case LaunchGirder launch:
                Add("kind", "launch");
                Patch(launch.Girder);
                Add("load.force", launch.Force);
                Add("shoe.thickness", launch.Shoe.Thickness);
                break;
            case ShearGirder shear:
                Add("kind", "shear");
                Shear(shear);
                break;
            case BoxGirder box:
                Add("kind", "box");
                Section(box.Web, box.Flange, box.BottomFlange);
                Add("span.length", box.Span);
                Add("span.bays", box.Bays);
                Add("stiffeners.count", box.Stiffeners?.Count);
                Stiffener("stiffeners", box.Stiffeners?.Plate, box.Flange.Steel);
                break;
            case PlatePanel plate:
                Add("kind", "plate");
                Plate(plate);
                break;
            default:
                throw new ArgumentException("Such a specimen has no finite-element model.", nameof(model));
        }
    }

    private void Patch(PatchGirder girder)
    {
        PatchLoad load = girder.Load;
        Section(girder.Web, girder.Flange, girder.BottomFlange);
        Stiffener("end_stiffeners", girder.EndStiffener, girder.Flange.Steel);
        Add("panel.length", girder.PanelLength);
        Add("panel.span", girder.Span);
        Add("load.length", load.Length);
        Add("load.case", load.Case, PatchCase.Patch);
        Add("load.bearing", load.Bearing);
        Add("load.count", load.Count, 1);
        Add("load.plate_length", load.PlateLength);
        Add("load.end_distance", load.EndDistance, 0.0);
        Add("load.twist", load.FreeToTwist ? "free" : "restrained");
        Add("load.moment", load.Moment, 0.0);
    }

    private void Shear(ShearGirder girder)
    {
        Section(girder.Web, girder.Flange, girder.BottomFlange);
        Add("flange.cover_width", (girder.BuildUp as CoverPlate)?.Width);
        Add("flange.cover_thickness", (girder.BuildUp as CoverPlate)?.Thickness);
        Add("panel.length", girder.Length);
        Add("panel.end_post", girder.EndPost);
        Add("panel.end_length", girder.EndPanelLength);
        Add("load.case", girder.Loading);
        Stiffener("end_stiffeners", girder.EndStiffener, girder.Flange.Steel);
        Add("stiffeners.count", girder.Stiffeners?.Count);
        Stiffener("stiffeners", girder.Stiffeners?.Plate, girder.Web.Steel);
    }

    private void Plate(PlatePanel plate)
    {
        Add("plate.width", plate.Width);
        Add("plate.length", plate.Length);
        Add("plate.thickness", plate.Thickness);
        Steel("plate", plate.Steel);
        Add("plate.edges", plate.Edges);
        Add("plate.ends", plate.ClampedEnds ? "clamped" : "supported");
        Add("plate.in_plane", plate.InPlane);
    }

    private void Section(Web web, Flange top, Flange? bottom)
    {
        Add("web.depth", web.Depth);
        Add("web.thickness", web.Thickness);
        Steel("web", web.Steel);
        Strip("flange", top.Width, top.Thickness, top.Steel, null);
        if (bottom is not null)
        {
            Strip("bottom_flange", bottom.Width, bottom.Thickness, bottom.Steel, top.Steel);
        }
    }

    private void Stiffener(string table, Stiffener? plate, Steel parent)
    {
        if (plate is not null)
        {
            Strip(table, plate.Width, plate.Thickness, plate.Steel, parent);
        }
    }

    private void Strip(string table, double width, double thickness, Steel steel, Steel? parent)
    {
        Add(table + ".width", width);
        Add(table + ".thickness", thickness);
        Steel(table, steel, parent);
    }

    /// <summary>
    /// A steel without a tensile strength would inherit one, so it gets that at which its hardening ends anyway.
    /// </summary>
    private void Steel(string table, Steel steel, Steel? parent = null)
    {
        Add(table + ".fy", steel.Fy);
        Add(table + ".fu", steel.Fu ?? (parent?.Fu is null ? null : HardeningCurve.Of(steel).Flow(steel)[^1].Stress));
        Add(table + ".E", steel.E, (parent ?? new(steel.Fy)).E);
    }

    private void Options(AnalysisOptions options)
    {
        Imperfection shape = options.Imperfections.Single();
        Add("imperfection.mode", shape.GivenMode);
        Add("imperfection.amplitude", shape.Amplitude);
        Add("residual_stress.tension", options.ResidualStress?.Tension);
        Add("restraints.warping", options.Restraints.Warping is { } held ? held ? "held" : "free" : null);
        Add("mesh.symmetry", options.Symmetry);
        Add("analysis.load_drop", options.LoadDrop);
    }
}
