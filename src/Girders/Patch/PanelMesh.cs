using FemPlate.Analytical;
using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>The plates and ends of one panel, whether a patch load or a launching shoe bears on it.</summary>
internal static class PanelMesh
{
    /// <summary>Meshes the plates that run along the girder.</summary>
    public static IGirderMesh Of(PatchGirder girder, double[] xs, double[] ys, AnalysisOptions options)
    {
        Web web = girder.Web;
        var mesh = new IGirderMesh(web, girder.Flange, girder.Bottom, xs, ys, girder.End.Width + web.Thickness / 2, options);
        foreach (LongitudinalStiffener longitudinal in girder.LongitudinalStiffeners)
        {
            mesh.AddLongitudinal(longitudinal, web.Thickness);
        }

        return mesh;
    }

    /// <summary>Stiffens and supports an end, and returns the node that keeps it plane.</summary>
    public static int AddEnd(this IGirderMesh mesh, PatchGirder girder, int station, List<Support> supports)
    {
        mesh.AddTransverse("end stiffeners", station, girder.End, paired: true);
        int[] edge = Sheet.Line(mesh.Web, station);
        bool balanced = girder.Load.Case == PatchCase.Opposite;
        supports.Hold([edge[0], edge[^1]], Freedom.Z);
        supports.Hold(balanced ? [edge[Grid.Nearest(mesh.Ys, girder.Web.Depth / 2)]] : edge, Freedom.Y);
        return mesh.KeepPlane(station);
    }
}
