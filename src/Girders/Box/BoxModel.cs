using FemPlate.Analytical;
using FemPlate.Fem;

namespace FemPlate.Girders;

/// <summary>The shell model of a simply supported box girder. docs/box-model.md gives the reasons for it.</summary>
internal sealed class BoxModel
{
    private readonly BoxGirder box;
    private readonly BoxMesh mesh;
    private readonly bool half;
    private readonly List<Support> supports = [];
    private readonly int loaded;

    private BoxModel(BoxGirder box, AnalysisOptions options, bool half)
    {
        (this.box, this.half, mesh) = (box, half, new BoxMesh(box, options, half));
        loaded = Grid.Nearest(mesh.Xs, box.CriticalSection);
        Array.ForEach<int>(half ? [0] : [0, mesh.Xs.Length - 1], HoldEnd);
        HashSet<int> frames = [.. box.Frames.Where(x => x < mesh.Xs[^1] * (1 + 1e-9)).Select(x => Grid.Nearest(mesh.Xs, x))];
        foreach (int station in frames)
        {
            AddFrame(station);
        }

        if (!box.Distributed && !frames.Contains(loaded))
        {
            StraightenWebs(loaded);
        }
    }

    private ShellModel Model => mesh.Model;

    public static Idealisation Build(BoxGirder box, AnalysisOptions options, bool half) =>
        new BoxModel(box, options, half).Loaded();

    private Idealisation Loaded()
    {
        var anchor = new Support(Freedom.Of(mesh.Webs[0][0, mesh.Ys.Length / 2], Freedom.X));
        MirrorPlane? mirror = half ? new MirrorPlane(Model, box.Span / 2, supports, anchor) : null;
        Load[] loads = Loads();
        var waves = new BoxWaves(box);
        var gauges = new BoxGauges(box, mesh);
        return new Idealisation(Model, new Stage(mirror?.Symmetric ?? [.. supports, anchor], loads))
        {
            Mirror = mirror,
            MainLoads = loads,
            Direction = new(0, -1, 0),
            RoughResistanceKn = box.RoughLoad() / 1000,
            PanelSide = waves.Side,
            Sine = (point, shape) => new(0, point.Y > 0 ? -waves.Sine(point.X, point.Z, shape) : 0, 0),
            CompleteMode = mode => BoxMode.Complete(mode, box, mesh),
            Panel = mesh.Webs[0],
            Profile = Sheet.Line(
                mesh.Webs[0], Grid.Nearest(mesh.Xs, Math.Max(box.CriticalSection / 2, box.CriticalSection - box.Height / 2))),
            ReadElastic = gauges.ReadElastic,
            ReadStep = gauges.Read,
            Interpret = gauges.Complete,
            Assumptions = BoxAssumptions.Of(box, mesh),
        };
    }

    /// <summary>The load is spread evenly over the depth of both webs, as a bearing stiffener would.</summary>
    private Load[] Loads()
    {
        double[] along = new double[mesh.Xs.Length], down = new double[mesh.Ys.Length];
        Grid.Spread(mesh.Ys, 0, box.Height, half ? 250 : 500, down);
        if (box.Distributed)
        {
            Grid.Spread(mesh.Xs, 0, mesh.Xs[^1], 1, along);
        }
        else
        {
            along[loaded] = 1;
        }

        return
        [
            .. from web in mesh.Webs
               from i in Enumerable.Range(0, along.Length)
               where along[i] > 0
               from k in Enumerable.Range(0, down.Length)
               select new NodalLoad(web[i, k], new(0, -along[i] * down[k], 0)),
        ];
    }

    private IEnumerable<int> Flanges(int station) =>
        mesh.Bottoms.Append(mesh.Top).SelectMany(flange => Sheet.Line(flange, station));

    /// <summary>An end diaphragm is rigid in its plane and free to warp.</summary>
    private void HoldEnd(int station)
    {
        IEnumerable<int> nodes = Flanges(station)
            .Union(mesh.Webs.SelectMany(web => Sheet.Line(web, station)))
            .Union(mesh.Stiffeners.SelectMany(stiffener => stiffener.CrossSection(station)));
        supports.Hold([.. nodes], Freedom.Y, Freedom.Z, Freedom.AboutX);
    }

    /// <summary>
    /// A cross-frame keeps the plates straight, the stiffeners upright and the section square, and lets them stretch.
    /// </summary>
    private void AddFrame(int station)
    {
        StraightenWebs(station);
        int top = mesh.Ys.Length - 1;
        int Corner(int web, int level, int freedom) => Freedom.Of(mesh.Webs[web][station, level], freedom);
        foreach (int node in Flanges(station).Except(mesh.Webs.SelectMany(web => Sheet.Line(web, station))))
        {
            int level = Model.Nodes[node].Y > 0 ? top : 0;
            double share = Model.Nodes[node].Z / box.Flange.Width;
            Tie(Freedom.Of(node, Freedom.Y), (Corner(0, level, Freedom.Y), 1 - share), (Corner(1, level, Freedom.Y), share));
        }

        foreach (StiffenerMesh stiffener in mesh.Stiffeners)
        {
            int root = Freedom.Of(stiffener.Web[station, 0], Freedom.Z);
            Array.ForEach(stiffener.CrossSection(station), node => Tie(Freedom.Of(node, Freedom.Z), (root, 1)));
        }

        // The webs lean, on average, as much as the top flange tilts.
        double lean = 2 * box.Height / box.Flange.Width;
        Tie(
            Corner(0, 0, Freedom.Z),
            (Corner(0, top, Freedom.Z), 1), (Corner(1, top, Freedom.Z), 1), (Corner(1, 0, Freedom.Z), -1),
            (Corner(0, top, Freedom.Y), -lean), (Corner(1, top, Freedom.Y), lean));
    }

    private void StraightenWebs(int station)
    {
        foreach (int[] line in mesh.Webs.Select(web => Sheet.Line(web, station)))
        {
            for (int k = 1; k < line.Length - 1; k++)
            {
                double share = mesh.Ys[k] / box.Height;
                Tie(Freedom.Of(line[k], Freedom.Z), (Freedom.Of(line[0], Freedom.Z), 1 - share),
                    (Freedom.Of(line[^1], Freedom.Z), share));
            }
        }
    }

    private void Tie(int follower, params (int Leader, double Factor)[] terms) => Model.Constraints.Add(new(follower, terms));
}
