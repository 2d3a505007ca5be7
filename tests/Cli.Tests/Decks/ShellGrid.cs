using System.Text;
using static System.FormattableString;
using Point = (double X, double Y, double Z);

namespace FemPlate.Cli.Tests;

/// <summary>The cards of a grid of any type of shell on a surface over the unit square.</summary>
/// <remarks>
/// The sets of nodes are ALL, START and END across s, LOW and HIGH across t, and P00 to P11 and PMM for the corners and the
/// middle. The sets of elements are SHELL, and ATEND for those whose side 2 lies at END. Each name begins with the given prefix.
/// </remarks>
internal sealed class ShellGrid
{
    private readonly StringBuilder _cards = new();
    private readonly int _along, _across, _first;

    public ShellGrid(string type, int along, int across, Func<double, double, Point> place, string prefix = "", int first = 0)
    {
        int step = type is "S3" or "S4" ? 1 : 2;
        (_along, _across, _first) = (step * along, step * across, first);
        (int I, int J)[][] cells = type switch
        {
            "S3" => [[(0, 0), (1, 0), (1, 1)], [(0, 0), (1, 1), (0, 1)]],
            "S6" => [[(0, 0), (2, 0), (2, 2), (1, 0), (2, 1), (1, 1)], [(0, 0), (2, 2), (0, 2), (1, 1), (1, 2), (0, 1)]],
            "S4" => [[(0, 0), (1, 0), (1, 1), (0, 1)]],
            _ => [[(0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1),
                .. type == "S9R5" ? [(1, 1)] : Array.Empty<(int, int)>()]],
        };
        var elements =
            (from i in Enumerable.Range(0, along)
             from j in Enumerable.Range(0, across)
             from cell in cells
             select (Nodes: cell.Select(at => (I: step * i + at.I, J: step * j + at.J)).ToArray(), AtEnd: i == along - 1
                 && cell == cells[0])).ToList();
        var nodes = elements.SelectMany(element => element.Nodes).Distinct().Order().ToList();
        _cards.Append(Invariant($"*NODE, NSET={prefix}ALL\n"));
        foreach (var node in nodes)
        {
            var (x, y, z) = Places[Number(node)] = place((double)node.I / _along, (double)node.J / _across);
            _cards.Append(Invariant($"{Number(node)}, {x:g13}, {y:g13}, {z:g13}\n"));
        }

        _cards.Append(Invariant($"*ELEMENT, TYPE={type}, ELSET={prefix}SHELL\n"));
        _cards.AppendJoin("",
            elements.Select((element, e) => Invariant($"{first + e + 1}, {string.Join(", ", element.Nodes.Select(Number))}\n")));
        Set("ELSET", prefix + "ATEND", elements.Index().Where(each => each.Item.AtEnd).Select(each => first + each.Index + 1));
        void Nodes(string name, int? i, int? j) =>
            Set("NSET", prefix + name, nodes.Where(node => node.I == (i ?? node.I) && node.J == (j ?? node.J)).Select(Number));
        Nodes("START", 0, null);
        Nodes("END", _along, null);
        Nodes("LOW", null, 0);
        Nodes("HIGH", null, _across);
        Nodes("P00", 0, 0);
        Nodes("P10", _along, 0);
        Nodes("P01", 0, _across);
        Nodes("P11", _along, _across);
        Nodes("PMM", _along / 2, _across / 2);
    }

    public static TheoryData<string> Types => ["S3", "S4", "S6", "S8R", "S9R5"];

    /// <summary>Where each node lies, by its number.</summary>
    public Dictionary<int, Point> Places { get; } = [];

    /// <summary>A rectangle in the plane z = 0, with its nodes as far apart in every type.</summary>
    public static ShellGrid Plate(string type, int along, int across, double length, double width) =>
        Spaced(type, along, across, (s, t) => (length * s, width * t, 0));

    /// <summary>With so many spaces between nodes, which must be even numbers.</summary>
    public static ShellGrid Spaced(string type, int along, int across, Func<double, double, Point> place) =>
        type is "S3" or "S4" ? new(type, along, across, place) : new(type, along / 2, across / 2, place);

    public static string Section(double thickness, double e, double nu, string more = "") =>
        Invariant($"*SHELL SECTION, ELSET=SHELL, MATERIAL=M\n{thickness}\n*MATERIAL, NAME=M\n*ELASTIC\n{e}, {nu}\n{more}");

    public override string ToString() => _cards.ToString();

    private int Number((int I, int J) node) => _first + node.I * (_across + 1) + node.J + 1;

    private void Set(string keyword, string name, IEnumerable<int> members) =>
        _cards.Append(Invariant($"*{keyword}, {keyword}={name}\n")).AppendJoin('\n', members).Append('\n');
}
