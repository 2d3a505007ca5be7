using System.Text;
using FemPlate.Formats;
using static System.FormattableString;

namespace FemPlate.Trust;

/// <summary>A seeded structure from the practical range of buildings and bridges. Odd seeds have stiffeners.</summary>
internal sealed class RandomStructure
{
    private static readonly double[] Grades = [235, 275, 355, 355, 460, 690];

    private readonly Random _random;
    private readonly StringBuilder _text = new();
    private readonly int _removed;
    private readonly double _fy;
    private double _depth;
    private double _web;
    private double _width;
    private double _flange;

    /// <param name="kind">One of <see cref="Kinds"/>.</param>
    /// <param name="seed">From 0.</param>
    /// <param name="oneStiffenerFewer">Whether to leave out a stiffener, and keep all else.</param>
    public RandomStructure(string kind, int seed, bool oneStiffenerFewer = false)
    {
        _random = new Random(104729 * Array.IndexOf(Kinds, kind) + 7919 * seed + 1);
        _removed = oneStiffenerFewer ? 1 : 0;
        _fy = OneOf(Grades);
        IsStiffened = seed % 2 == 1 && ModelKind(kind) == kind;
        Line($"kind = \"{ModelKind(kind)}\"");
        Action[] writers = [Patch, Shear, Plate, Box, Girder, Perforated, Corrugated];
        writers[Array.IndexOf(Kinds, kind)]();
    }

    public static string[] Kinds { get; } = ["patch", "shear", "plate", "box", "girder", "perforated", "corrugated"];

    public bool IsStiffened { get; }

    public string Text => _text.ToString();

    /// <summary>Perforated and corrugated webs are those of whole girders.</summary>
    public static string ModelKind(string kind) => kind is "perforated" or "corrugated" ? "girder" : kind;

    public ModelFile Read(params IEnumerable<string> settings) =>
        ModelFile.From(KeyFile.Parse(Text, "random.toml").With(settings));

    private void Patch()
    {
        WebAndFlanges(IsStiffened ? Logarithmic(100, 280) : Logarithmic(40, 250));
        double length = Math.Round(_depth * Logarithmic(0.75, 3));
        Line($"[panel]\nlength = {length}");
        Line($"[load]\nlength = {Math.Min(_depth, length) * Between(0.03, 0.5):0}\nbearing = \"{OneOf("plate", "pressure")}\"");
        Line($"moment = {OneOf(0, 0, 0.2, 0.4) * _fy * _width * _flange * _depth / 1e6:0}");
        Longitudinals(IsStiffened ? OneOf(1, 1, 2) : 0);
    }

    private void Shear()
    {
        WebAndFlanges(IsStiffened ? Logarithmic(100, 280) : Logarithmic(50, 250));
        bool transverse = IsStiffened && OneOf(true, false);
        Line($"[panel]\nlength = {_depth * (transverse ? Between(1.5, 3) : Logarithmic(0.7, 3)):0}");
        Line($"end_post = \"{OneOf("rigid", "non-rigid")}\"");
        Line($"[load]\ncase = \"{OneOf("three-point", "antisymmetric", "distributed")}\"");
        if (transverse)
        {
            Line($"[stiffeners]\ncount = {OneOf(1, 2) - _removed}");
            Transverse();
        }

        Longitudinals(IsStiffened && !transverse ? 1 : 0);
    }

    private void Plate()
    {
        int count = IsStiffened ? OneOf(1, 2, 3) : 0;
        double bay = Math.Round(Between(300, 900));
        string edges = IsStiffened ? "supported" : OneOf("supported", "supported", "supported", "clamped", "one-free");
        double slenderness = edges == "one-free" ? Logarithmic(8, 30) : Logarithmic(25, IsStiffened ? 80 : 200);
        double thickness = Math.Round(bay / slenderness, 1);
        double width = bay * (count + 1);
        Line($"[plate]\nwidth = {width}\nlength = {width * (IsStiffened ? Between(1, 2) : Between(1, 4)):0}");
        Line($"thickness = {thickness}\nfy = {_fy}\nedges = \"{edges}\"");
        double bending = OneOf(0, 0, 0, Between(0.3, 2));
        double shear = edges == "one-free" ? 0 : OneOf(0, 0, 0, Between(0.2, 1));
        Line($"in_plane = \"{(edges == "supported" && bending == 0 ? OneOf("free", "straight") : "free")}\"");
        Line($"[load]\ncompression = 1\nbending = {bending:0.##}\nshear = {shear:0.##}");
        FlangeStiffeners(count, bay, thickness);
    }

    private void Box()
    {
        _depth = Math.Round(Logarithmic(800, 2500));
        _width = Math.Round(_depth * Between(0.8, 2));
        int count = IsStiffened ? OneOf(2, 3, 4) : 0;
        double bay = _width / (count + 1);
        _flange = Math.Round(bay / (IsStiffened ? Between(25, 50) : Between(30, 110)), 1);
        _web = Math.Round(Math.Min(_flange, _depth / Logarithmic(70, 220)), 1);
        Plates();
        double span = Math.Round(_depth * Between(5, 9));
        Line($"[span]\nlength = {span}\nbays = {OneOf(3, 4, 5)}");
        Line($"[load]\n{OneOf("distributed = true", "diaphragm = true")}");
        FlangeStiffeners(count, bay, _flange);
    }

    private void Girder()
    {
        WebAndFlanges(IsStiffened ? Logarithmic(90, 220) : Logarithmic(40, 160));
        double length = Math.Round(_depth * Between(5, 10));
        double at = Math.Round(length * Between(0.25, 0.5));
        Line($"[girder]\nlength = {length}");
        string[] loads =
        [
            Invariant($"at = {at}\nlength = {_depth * Between(0.1, 0.4):0}\nforce = 100"),
            "type = \"line\"\nforce_per_length = 10",
            Invariant($"type = \"end-moments\"\nmoments = [100, {OneOf(100, 50, 0, -50)}]"),
        ];
        Line($"[[loads]]\n{OneOf(loads[0], loads[0], loads[1], loads[2])}");
        Line($"{OneOf("", "[bracing]\ncontinuous = true", Invariant($"[bracing]\nat = [{at}]"))}");
        if (IsStiffened)
        {
            bool longitudinal = OneOf(true, false, false);
            double[] places = [Math.Round(at / 2), at, Math.Round((at + length) / 2)];
            IEnumerable<string> kept = places.Skip(longitudinal ? 0 : _removed).Select(place => Invariant($"{place}"));
            Line($"[[stiffeners]]\nat = [{string.Join(", ", kept)}]");
            Transverse();
            Longitudinals(longitudinal ? 1 : 0);
        }
    }

    private void Perforated()
    {
        WebAndFlanges(Logarithmic(40, 180));
        double half = ShortSpan();
        double height = Math.Round(_depth * Between(0.25, 0.65));
        string rectangle = Invariant($"length = {height * Between(1, 1.5):0}\nheight = {height}");
        string rounded = Invariant($"{rectangle}\nradius = {height * Between(0.1, 0.3):0}");
        string round = Invariant($"diameter = {height}");
        Line($"[[openings]]\nat = {half / 2:0}\n{OneOf(round, round, rounded, rectangle)}");
    }

    private void Corrugated()
    {
        WebAndFlanges(Logarithmic(150, 350));
        ShortSpan();
        double flat = Math.Round(_depth * Between(0.15, 0.3));
        Line($"[corrugation]\nflat = {flat}\nprojection = {flat * Between(0.7, 0.9):0}");
        Line($"depth = {_width * Between(0.25, 0.4):0}");
    }

    /// <summary>A braced girder with a stiffened central load, short enough to fail in shear. Returns half its length.</summary>
    private double ShortSpan()
    {
        double half = Math.Round(_depth * Between(1.2, 2));
        Line($"[girder]\nlength = {2 * half}\n[bracing]\ncontinuous = true");
        Line($"[[loads]]\nat = {half}\nlength = {_depth / 10:0}\nforce = 100\nbearing = \"pressure\"");
        Line($"[[stiffeners]]\nat = [0, {half}, {2 * half}]\nwidth = {0.4 * _width:0}\nthickness = {_flange}");
        return half;
    }

    private void WebAndFlanges(double slenderness)
    {
        _depth = Math.Round(Logarithmic(500, 3000));
        _web = Math.Round(_depth / slenderness, 1);
        _width = Math.Round(_depth * Between(0.2, 0.45));
        _flange = Math.Round(Math.Max(1.5 * _web, _width / Between(10, 26)), 1);
        Plates();
    }

    private void Plates()
    {
        Line($"[web]\ndepth = {_depth}\nthickness = {_web}\nfy = {_fy}");
        Line($"[flange]\nwidth = {_width}\nthickness = {_flange}\nfy = {_fy}");
    }

    private void Transverse()
    {
        double outstand = _width / 2 * Between(0.5, 0.9);
        Line($"width = {outstand:0}\nthickness = {outstand / Between(8, 14):0.#}\npaired = {OneOf("true", "true", "false")}");
    }

    private void Longitudinals(int count)
    {
        double position = _depth * Between(0.18, 0.35);
        for (int k = 0; k < count - _removed; k++)
        {
            Line($"[[longitudinal_stiffeners]]\nposition = {position + k * 0.3 * _depth:0}");
            Profile(_depth * Between(0.06, 0.1));
        }
    }

    private void FlangeStiffeners(int count, double bay, double thickness)
    {
        if (count > 0)
        {
            Line($"[stiffeners]\ncount = {count - _removed}");
            Profile(Math.Min(thickness * Between(8, 14), 0.4 * bay));
        }
    }

    private void Profile(double height)
    {
        string shape = OneOf("flat", "flat", "tee", "angle", "trapezoid");
        double slenderness = shape == "flat" ? Between(8, 12) : Between(12, 22);
        Line($"shape = \"{shape}\"\nwidth = {height:0}\nthickness = {height / slenderness:0.#}");
        if (shape == "trapezoid")
        {
            Line($"base = {1.2 * height:0}\ncrown = {0.7 * height:0}");
        }
        else if (shape != "flat")
        {
            Line($"flange_width = {0.55 * height:0}");
        }
    }

    private void Line(FormattableString line) => _text.Append(Invariant(line)).Append('\n');

    private double Between(double least, double most) => double.Lerp(least, most, _random.NextDouble());

    private double Logarithmic(double least, double most) => Math.Exp(Between(Math.Log(least), Math.Log(most)));

    private T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
