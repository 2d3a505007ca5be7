using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>The shell model of a patch-loaded panel. docs/patch-model.md gives the reasons for it.</summary>
internal static class PatchModel
{
    public static Idealisation Build(PatchGirder girder, AnalysisOptions options, bool half)
    {
        var (web, _, length, load) = girder;
        var grid = new PatchGrid(girder, options.Refine);
        double[] xs = half ? grid.Half : grid.Whole;
        IGirderMesh mesh = PanelMesh.Of(girder, xs, grid.Rows(), options);
        List<Support> supports = [];
        List<Load> constant = [], scaled = [];
        int AddEnd(int station, double sagging)
        {
            int plane = mesh.AddEnd(girder, station, supports);
            if (load.Moment != 0)
            {
                constant.Add(new NodalLoad(plane, default, new(0, 0, sagging * 1e6 * load.Moment)));
            }

            scaled.Add(new NodalLoad(plane, default, new(0, 0, sagging * 1000 * ((girder.Span ?? length) - length) / 4)));
            return plane;
        }

        int anchor;
        if (load.Case == PatchCase.End)
        {
            anchor = AddEnd(xs.Length - 1, 1);
            supports.Hold([anchor], Freedom.AboutZ, Freedom.AboutY);
            supports.Hold([mesh.Web[0, 0]], Freedom.Z);
        }
        else
        {
            anchor = AddEnd(0, -1);
            if (!half)
            {
                AddEnd(xs.Length - 1, 1);
            }
        }

        List<Load> patch = [];
        foreach (bool top in load.Case == PatchCase.Opposite ? [true, false] : (bool[])[true])
        {
            PatchBearing bearing = new PatchBearing(mesh, girder, top).Apply(grid.Footprints);
            supports.AddRange(bearing.Supports);
            patch.AddRange(bearing.Loads);
        }

        var along = new Support(Freedom.Of(anchor, Freedom.X));
        MirrorPlane? mirror = half ? new MirrorPlane(mesh.Model, length / 2, supports, along) : null;
        return new Idealisation(mesh.Model, new Stage(mirror?.Symmetric ?? Distinct([.. supports, along]), [.. patch, .. scaled])
        {
            Constant = [.. constant],
        })
        {
            Mirror = mirror,
            Interpret = result => result with { Warnings = [.. result.Warnings, .. PatchWarnings.Of(girder, result)] },
            MainLoads = [.. patch],
            Direction = new Vector3D(0, -1, 0),
            RoughResistanceKn = RoughResistance(girder),
            PanelSide = Math.Min(web.Depth, length),
            Sine = (point, shape) => new Vector3D(0, 0, Math.Sin(shape.WavesAcross * Math.PI * point.Y / web.Depth) * (
                load.Case == PatchCase.End
                    ? Math.Cos((shape.WavesAlong - 0.5) * Math.PI * point.X / length)
                    : Math.Sin(shape.WavesAlong * Math.PI * point.X / length))),
            Panel = mesh.Web,
            Profile = Sheet.Line(mesh.Web, Grid.Nearest(xs, Footprint.CentreOf(girder))),
            Assumptions = PatchAssumptions.Of(girder, mesh),
        };
    }

    private static Support[] Distinct(List<Support> supports)
    {
        HashSet<int> seen = [];
        return [.. supports.FindAll(support => seen.Add(support.Freedom))];
    }

    /// <summary>Only sizes the steps: the least of web buckling, web crushing and bending of the girder.</summary>
    private static double RoughResistance(PatchGirder girder)
    {
        var (web, flange, length, load) = girder;
        double crushing = web.Steel.Fy * web.Thickness
            * (load.Length + 2 * flange.Thickness * (1 + Math.Sqrt(flange.Width / web.Thickness)));
        double critical = 6 * web.Steel.E * Math.Pow(web.Thickness, 3) / web.Depth;
        double moment = web.Depth
            * (flange.Steel.Fy * flange.Width * flange.Thickness + web.Steel.Fy * web.Thickness * web.Depth / 4);
        double lever = load.Case == PatchCase.End ? length : (girder.Span ?? length) / 4;
        return Math.Min(Math.Min(crushing, Math.Sqrt(crushing * critical)), moment / lever) / 1000;
    }
}
