using FemPlate.Analytical;
using FemPlate.Fem;
using FemPlate.Numerics;

namespace FemPlate.Girders;

/// <summary>
/// The shell model of a panel under a travelling shoe, drawn upside down: the shoe presses on the top flange. The mesh is
/// even along the panel, since the shoe visits all of it. docs/launch.md gives the reasons for it.
/// </summary>
internal sealed class LaunchModel
{
    // The web's rows, against those of a patch load: no fold has to be followed, and every station pays for them.
    private const double Coarsening = 0.5;
    private readonly IGirderMesh mesh;
    private readonly List<Support> supports = [];
    private readonly int[] ends;

    public LaunchModel(LaunchGirder launch, AnalysisOptions options)
    {
        (Launch, Options) = (launch, options);
        PatchGirder girder = launch.Girder;
        var (web, _, length, _) = girder;
        double[] rows = new PatchGrid(girder, Coarsening * options.Refine).Rows();
        mesh = PanelMesh.Of(girder, Stations(), rows, options);
        ends = [mesh.AddEnd(girder, 0, supports), mesh.AddEnd(girder, mesh.Xs.Length - 1, supports)];
        supports.Add(new(Freedom.Of(ends[0], Freedom.X)));
        Shoe = BuildShoe().AddTo(mesh.Model);
        Idealisation = new Idealisation(mesh.Model, BucklingStage())
        {
            MainLoads = Shoe.Pressing(1000),
            Direction = new Vector3D(0, -1, 0),
            RoughResistanceKn = HandMethods.Evaluate(girder with { Factors = new() }, "gozzi-2007").ResistanceKn!.Value,
            PanelSide = Math.Min(web.Depth, length),
            Sine = (point, shape) => Math.Sin(shape.WavesAcross * Math.PI * point.Y / web.Depth)
                * Math.Sin(shape.WavesAlong * Math.PI * point.X / length) * Vector3D.Axis(2),
            Panel = mesh.Web,
            Profile = Sheet.Line(mesh.Web, mesh.Xs.Length / 2),
            Assumptions = LaunchAssumptions.Of(launch, mesh, Shoe, TravelStep),
        };
    }

    public LaunchGirder Launch { get; }

    public AnalysisOptions Options { get; }

    /// <summary>
    /// Its stage is that of buckling: the shoe's force as a line load at mid-panel, beside the constant moment.
    /// </summary>
    public Idealisation Idealisation { get; }

    public Shoe Shoe { get; }

    /// <summary>The panel's supports, with end moments of 1 kNm as the scaled loads.</summary>
    public Stage Bending => new([.. supports], EndMoments(-1e6, 1e6));

    /// <summary>The same with end moments that set up a shear force of 1 kN, and no moment at mid-panel.</summary>
    public Stage Shear => new([.. supports], EndMoments(500 * Launch.Girder.PanelLength, 500 * Launch.Girder.PanelLength));

    /// <summary>The end moments in kNm that the rest of the span adds for each kN on the shoe.</summary>
    public double SpanMoment => ((Launch.Girder.Span ?? Launch.Girder.PanelLength) - Launch.Girder.PanelLength) / 4000;

    public double TravelStep => Options.StepScale * mesh.Xs[1];

    public Load[] EndMoments(double momentKnm) => EndMoments(-1e6 * momentKnm, 1e6 * momentKnm);

    /// <summary>Holds a freedom of the flange over the web, under a shoe at mid-panel.</summary>
    public IEnumerable<Support> UnderShoe(int freedom) => LineLoad().Select(load => new Support(Freedom.Of(load.Node, freedom)))
        .Where(support => !supports.Contains(support));

    private Load[] EndMoments(double first, double last) =>
        [new NodalLoad(ends[0], default, new(0, 0, first)), new NodalLoad(ends[1], default, new(0, 0, last))];

    private double[] Stations()
    {
        PatchGirder girder = Launch.Girder;
        double length = girder.PanelLength;
        double size = Math.Min(0.6 * PatchGrid.Fold(girder), Math.Max(0.45 * PatchGrid.Spread(girder), 3 * girder.Web.Thickness));
        int count = 2 * Grid.Divisions(Math.Max(6, (int)Math.Ceiling(length / size / 2)), Options.Refine);
        MeshLimit.Check(20.0 * count);
        return [.. Enumerable.Range(0, count + 1).Select(i => length * i / count)];
    }

    private Shoe BuildShoe()
    {
        var (_, flange, _, load) = Launch.Girder;
        LaunchShoe shoe = Launch.Shoe;
        bool rolls = LaunchShoe.Rolls(load);
        double length = rolls ? 0 : load.PlateLength ?? load.Length / load.Count, width = shoe.Width ?? flange.Width;
        double pitch = load.Count == 1 ? 0 : (load.Length - length) / (load.Count - 1), element = mesh.Xs[1];
        int stations = rolls ? 1 : 1 + 2 * Math.Max(2, (int)Math.Ceiling(length / element - 1e-9));
        Pad[] pads =
        [
            .. Enumerable.Range(0, load.Count).Select(k =>
                new Pad((k - (load.Count - 1) / 2.0) * pitch, rolls ? flange.Thickness : length, width, stations)
                {
                    Eccentricity = shoe.Eccentricity,
                    Rocks = load.FreeToTwist,
                    Radius = shoe.Radius ?? double.PositiveInfinity,
                    Plate = shoe.Thickness is { } thickness ? new PadPlate(thickness, 210000, 0.3) : null,
                }),
        ];
        double[] zs = Array.ConvertAll(Sheet.Line(mesh.Top, 0), node => mesh.Model.Nodes[node].Z);

        // Shells do not yield through their thickness, so the contact stands for that: the flange and as much of the shoe.
        double modulus = flange.Steel.E / (2 * flange.Thickness);
        return new Shoe(
            new Track(mesh.Top, mesh.Xs, zs, flange.Thickness), pads, modulus, shoe.FrictionUnder(load), flange.Thickness / 40);
    }

    private Stage BucklingStage()
    {
        PatchLoad load = Launch.Girder.Load;
        Support[] guide = [.. UnderShoe(Freedom.Z), .. load.FreeToTwist ? [] : UnderShoe(Freedom.AboutX)];
        return new Stage([.. supports, .. Shoe.Supports(lifted: true), .. guide], [.. LineLoad(), .. EndMoments(SpanMoment)])
        {
            Constant = load.Moment == 0 ? [] : EndMoments(load.Moment),
        };
    }

    private IEnumerable<NodalLoad> LineLoad()
    {
        List<Footprint> footprints = Footprint.Of(Launch.Girder);
        var shares = new double[mesh.Xs.Length];
        footprints.ForEach(footprint => Grid.Spread(mesh.Xs, footprint.From, footprint.To, -1000.0 / footprints.Count, shares));
        return Enumerable.Range(0, shares.Length).Where(i => shares[i] != 0)
            .Select(i =>
                new NodalLoad(mesh.Web[i, mesh.Ys.Length - 1], new(0, shares[i], 0)) { Arm = new(0, Shoe.Track.Height, 0) });
    }
}
