using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// Collects the <see cref="ShearLag"/> of a box as its analysis goes on, in shells and in finite differences alike.
/// </summary>
internal sealed class FlangeGauge
{
    // A stiffener has tripped once its tip sways by this share of its depth.
    private const double Tripped = 1.0 / 20;

    private readonly BoxGirder _box;
    private readonly WideFlange _compressed;
    private readonly NodeSet[] _stations;
    private readonly NodeSet _edge;
    private readonly double[] _xs;
    private readonly ILookup<int, Element> _cells;
    private readonly (NodeSet Tip, NodeSet Root)[] _stiffeners;
    private readonly List<FlangeState> _states = [];
    private Tripping? _tripping;

    /// <param name="box">The box.</param>
    /// <param name="view">Its view of the stretch whose compressed flange is to be read.</param>
    /// <param name="mesh">Its mesh.</param>
    public FlangeGauge(BoxGirder box, BoxGirder view, Mesh mesh)
    {
        _box = view;
        _compressed = WideFlange.Compressed(box, view.Region);
        Wide = box.Open ? WideFlange.Top(box) : _compressed;
        NodeSet plate = mesh.NodesOf(Wide.Part);
        _stations = [.. plate.Rows(Axis.X).Select(row => row.Along(Axis.Z))];
        _edge = mesh.NodesOf(_compressed.Part).At(z: 0).Along(Axis.X);
        _xs = plate.Coordinates(Axis.X);
        _cells = mesh.ElementsOf([_compressed.Part, .. _compressed.StiffenerParts.Both])
            .ToLookup(cell => ~Array.BinarySearch(_xs, cell.Centre.X) - 1);
        NodeSet walls = mesh.NodesOf(_compressed.StiffenerParts.Walls);
        _stiffeners =
        [
            .. from axis in _compressed.Bays.Axes
               let levels = walls.At(z: axis).Rows(Axis.Y)
               where levels.Count > 1
               select (levels[0].Along(Axis.X), levels[^1].Along(Axis.X)),
        ];
    }

    /// <summary>The flange whose effective width is found: the compressed one, if that spans between the webs.</summary>
    public WideFlange Wide { get; }

    public WidthAlongSpan Width { get; set; } = new([], []);

    /// <summary>The effective width in the middle of each row of elements, from a linear analysis.</summary>
    public WidthAlongSpan EffectiveWidth(Response elastic)
    {
        double nu = Wide.Plate.Steel.Nu;
        double Ratio(int i)
        {
            NodeSet row = _stations[i];
            double Strain(int j) =>
                (elastic.Displacement(_stations[i + 1][j]) - elastic.Displacement(row[j])).X / (_xs[i + 1] - _xs[i]);
            double Widening(int station) =>
                (elastic.Displacement(_stations[station][^1]) - elastic.Displacement(_stations[station][0])).Z;
            double along = Enumerable.Range(1, row.Count - 1).Sum(
                j => (row[j].Position - row[j - 1].Position).Z * (Strain(j) + Strain(j - 1)) / 2);
            return (along + nu * (Widening(i) + Widening(i + 1)) / 2) / (1 - nu * nu) / (Wide.Plate.Width * Strain(0));
        }

        int[] rows = [.. Enumerable.Range(0, _xs.Length - 1)];
        return new WidthAlongSpan(Array.ConvertAll(rows, Middle), Array.ConvertAll(rows, Ratio));
    }

    public void Read(State state, Response response)
    {
        double Force(int row) => -_cells[row].Sum(cell => CrossSection(cell) * response[cell].Stress.S11);
        BoxRegion region = _box.Region;
        int Station(double x) => _xs.Index().MinBy(station => Math.Abs(station.Item - x)).Index;
        int first = Station(region.Along.From), last = Station(region.Along.To);
        Xyz Edge(int i) => _edge[i].Position + response.Displacement(_edge[i]);
        double length = Enumerable.Range(first + 1, last - first).Sum(i => (Edge(i) - Edge(i - 1)).Length);

        // The force has a kink under a point load, so it is carried on to the section from the cells of the shorter side.
        int section = Station(region.Section);
        bool fromBeyond = section == 0 || (section < last && region.Section > region.Along.Middle + 1e-6 * region.Length);
        int near = fromBeyond ? section : section - 1;
        int far = fromBeyond ? near + 1 : near - 1;
        bool kinked = region.IsKinked && _cells.Contains(far);
        double beyond = kinked ? (Force(near) - Force(far)) * (_xs[section] - Middle(near)) / (Middle(near) - Middle(far)) : 0;
        double squash = _cells[0].Sum(cell => CrossSection(cell) * cell.Section.Material.YieldStress);
        Steel steel = _box.Flange.Steel;
        _states.Add(new FlangeState(
            (Force(near) + beyond) / squash,
            (1 - length / (_xs[last] - _xs[first])) * steel.E / steel.Fy,
            [.. Plate(near).Select(cell => -response[cell].Stress.S11 / steel.Fy)]));
        _tripping ??= FindTripping(state, response);
    }

    public ShearLag Finding() =>
        new(
            _box,
            _states,
            [.. Plate(0).Select(cell => cell.Centre.Z)],
            _xs[^1] < 0.75 * _box.Span ? Width.Mirrored(_box.Span) : Width)
        {
            Tripping = _tripping,
            WideSide = Wide.Level > 0 ? "top" : "bottom",
        };

    private static double CrossSection(Element cell) =>
        (cell.Nodes[3].Position - cell.Nodes[0].Position).Length * cell.Section.Thickness;

    private double Middle(int row) => (_xs[row] + _xs[row + 1]) / 2;

    private IEnumerable<Element> Plate(int row) => _cells[row].Where(cell => cell.Section.Part == _compressed.Part);

    private Tripping? FindTripping(State state, Response response)
    {
        double[] sways = Array.ConvertAll(_stiffeners, each =>
            each.Tip.Zip(each.Root, (tip, root) => Math.Abs((response.Displacement(tip) - response.Displacement(root)).Z)).Max());
        return sways.Length > 0 && sways.Max() > Tripped * _box.Stiffeners!.Plate.Width
            ? new Tripping(Array.IndexOf(sways, sways.Max()) + 1, state.Load)
            : null;
    }
}
