using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>
/// The mesh lines of a shear zone. The folds of a tension field cross the whole panel, so the elements are nearly even; they
/// shrink towards the panel's edges, where the web bends sharply and the flanges form hinges.
/// </summary>
internal sealed class ShearGrid
{
    private readonly ShearGirder girder;
    private readonly double refine, narrowHalf;
    private readonly double[] across;

    public ShearGrid(ShearGirder girder, double refine)
    {
        (this.girder, this.refine, Ends) = (girder, refine, girder.PanelEnds);
        double depth = girder.Web.Depth;
        PatchGrid? patch = null;
        if (girder.Patch is { } load)
        {
            PatchPanel = new(girder.Web, girder.Flange, girder.Length, new PatchLoad(load.Length) { Bearing = Bearing.Pressure });
            double centre = girder.PatchPosition, reach = (load.Length + girder.Flange.Thickness) / 2;
            Footprint = new(centre, Math.Max(0, centre - reach), Math.Min(girder.Length, centre + reach));
            patch = new PatchGrid(PatchPanel, 1);
        }

        List<double> posts = girder.EndPanelLength is { } overhang ? [-overhang, .. Ends] : [.. Ends];
        double[] patchRows = patch?.Rows() ?? [];
        double Along(double x)
        {
            int next = Math.Max(1, posts.FindIndex(post => post >= x));
            double panel = posts[next] - posts[next - 1], gap = Math.Min(posts[next] - x, x - posts[next - 1]);
            double size = x < 0
                ? Math.Min(panel / 3, Size(depth))
                : Math.Min(Size(panel) * Stretch(panel / depth), 0.5 * Size(panel) + 0.4 * gap);
            return Footprint is null ? size : Math.Min(size, NearPatch(Math.Max(Footprint.From - x, x - Footprint.To)));
        }

        double row = Size(girder.PanelLength) * Stretch(depth / girder.PanelLength);
        double Up(double y)
        {
            double size = Math.Min(row, 0.2 * Size(girder.PanelLength) + 0.4 * Math.Min(y, depth - y));
            int above = Math.Max(1, Array.FindIndex(patchRows, line => line >= y));
            return patch is null ? size : Math.Min(size, patchRows[above] - patchRows[above - 1]);
        }

        Xs = Grid.Lines(posts, Along, refine);
        Ys = Grid.Lines([0, depth], Up, refine);

        // Both flanges have the same lines out to the narrower one's edge, so that the stiffeners meet them.
        narrowHalf = Math.Min(girder.Flange.Width, girder.Bottom.Width) / 2;
        double[] outstands = girder.StiffenerCount > 0
            ? [Outstand(girder.Stiffeners!.Plate), Outstand(girder.End)]
            : [Outstand(girder.End)];
        List<double> breaks = Grid.Breaks(0, narrowHalf, outstands, 0.03 * narrowHalf);
        across = Grid.Lines(breaks, z => z < breaks[1] ? breaks[1] / 2 : narrowHalf / 2, refine);
    }

    /// <summary>The ends of the panels, from the support on.</summary>
    public double[] Ends { get; }

    public double[] Xs { get; }

    public double[] Ys { get; }

    /// <summary>Where the patch load bears, if there is one.</summary>
    public Footprint? Footprint { get; }

    /// <summary>The zone as a patch-loaded panel, if there is a patch load.</summary>
    public PatchGirder? PatchPanel { get; }

    /// <summary>A flange's lines from the web outwards.</summary>
    public List<double> Side(Flange flange) => flange.Width / 2 > 1.01 * narrowHalf
        ? [.. across, .. Grid.Lines([narrowHalf, flange.Width / 2], _ => flange.Width / 5, refine)[1..]]
        : [.. across];

    /// <summary>The columns of flange elements that a stiffener covers on one side.</summary>
    public int Columns(Stiffener plate) => Math.Max(1, Grid.Nearest(across, Outstand(plate)));

    /// <summary>The width of a stiffener's plate as it is meshed.</summary>
    public double Width(Stiffener plate) => across[Columns(plate)] - girder.Web.Thickness / 2;

    /// <summary>The folds of a long panel lie flat, so its elements may be longer than they are deep.</summary>
    private static double Stretch(double aspect) => Math.Clamp(Math.Sqrt(aspect), 1, 1.7);

    /// <summary>The more slender a panel, the more and the sharper its folds.</summary>
    private double Size(double panel)
    {
        double side = Math.Min(panel, girder.Web.Depth), slenderness = girder.Web.Steel.Slenderness(girder.Web.Thickness, side);
        return side / Math.Clamp(7.5 * Math.Sqrt(slenderness), 16, 32);
    }

    private double NearPatch(double gap) =>
        0.45 * Math.Sqrt(Math.Min(girder.Web.Depth, girder.PanelLength) * girder.Web.Thickness) + 0.15 * Math.Max(0, gap);

    private double Outstand(Stiffener plate) => plate.Width + girder.Web.Thickness / 2;
}
