using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>The keys of <c>[[gauges]]</c>, <c>[[history]]</c> and <c>[test]</c>.</summary>
internal static class LaboratoryKeys
{
    private const string AfterHistory = "analysis.after_history", Membrane = "membrane";

    private static readonly string[] Axes = ["x", "y", "z"];
    private static readonly string[] Types = ["displacement", "rotation", "strain", "rosette"];
    private static readonly string[] Surfaces = [Membrane, "+x", "-x", "+y", "-y", "+z", "-z"];
    private static readonly string[] OfCurve = ["load", "displacement", "gauge"];

    public static AnalysisOptions Read(KeyReader keys, AnalysisOptions options)
    {
        List<Gauge> gauges = [.. keys.Tables("gauges").Select(table => Gauge(keys, table))];
        List<TurningPoint> history = [.. keys.Tables("history").SelectMany(table => Turns(keys, table))];
        keys.ForbidGiven("analysis", history.Count > 0 ? [] : ["after_history"], "needs a [[history]].");
        return options with
        {
            Gauges = gauges,
            History = history,
            EndsWithHistory = history.Count > 0 && keys.Choice(AfterHistory, 0, "collapse", "stop") == 1,
            Test = keys.HasTable("test") ? Test(keys, gauges) : null,
        };
    }

    /// <summary>Two or three coordinates. The third is 0 if it is left out.</summary>
    public static Xyz? Point(this KeyReader keys, string key) =>
        keys.Take(key, null, IsPoint, "a point in mm, as in [1200, 600] or [1200, 600, 0]") is object[] point
            ? AsPoint(point)
            : null;

    private static bool IsPoint(object value) => value is object[] and ([double, double] or [double, double, double]);

    private static Xyz AsPoint(object[] point) => ((double)point[0], (double)point[1], point is [_, _, double z] ? z : 0);

    private static Xyz? AsAxis(string name) =>
        Array.IndexOf(Axes, name.ToLowerInvariant().TrimStart('+', '-')) is >= 0 and int axis
        ? (name.StartsWith('-') ? -1 : 1) * Xyz.Along((Axis)axis)
        : null;

    private static Gauge Gauge(KeyReader keys, string table)
    {
        keys.Require(table + ".name");
        keys.Require(table + ".at");
        object? name = keys.Take(table + ".name", null, value => value is string or double, "text in quotes");
        var type = (GaugeType)keys.Choice(table + ".type", 0, Types);
        Xyz? at = keys.Point(table + ".at");
        object? direction = keys.Take(
            table + ".direction", null, value => IsPoint(value) || (value is string text && AsAxis(text) is not null),
            "\"x\", \"y\" or \"z\", with a sign if you wish, or a vector");
        var gauge = new Gauge(name as string ?? ResolvedKey.Show(name), type, at ?? default)
        {
            Direction = direction is object[] vector ? AsPoint(vector) : direction is string axis ? AsAxis(axis) : null,
            Part = keys.Text(table + ".part")?.ToLowerInvariant(),
        };
        if (!gauge.ReadsStrain)
        {
            keys.Forbid(table + ".angle", "needs type = \"strain\" or \"rosette\".");
            keys.Forbid(table + ".surface", "needs type = \"strain\" or \"rosette\".");
            return gauge with { RelativeTo = keys.Point(table + ".relative_to") };
        }

        if (keys.Given(table + ".surface") is null)
        {
            keys.Refuse(
                table + ".surface", $"is missing. Give \"{Membrane}\", or the face by the axis that leaves it, such as \"+z\".");
        }

        keys.Forbid(table + ".relative_to", "needs type = \"displacement\" or \"rotation\".");
        return gauge with
        {
            Angle = keys.Number(table + ".angle", 0),
            Face = AsAxis(Surfaces[keys.Choice(table + ".surface", 0, Surfaces)]),
        };
    }

    private static IEnumerable<TurningPoint> Turns(KeyReader keys, string table)
    {
        double[] loads = keys.SomeNumbers(table + ".load");
        double[] displacements = keys.SomeNumbers(table + ".displacement");
        int repeat = keys.Integer(table + ".repeat", 1);
        if (keys.Given(table + ".load") is null == keys.Given(table + ".displacement") is null)
        {
            keys.Refuse(
                table + ".load", "give either load or displacement in a table. Each further [[history]] may choose anew.");
        }

        if (repeat is < 1 or > LaboratoryChecks.MostTurns)
        {
            keys.Refuse(table + ".repeat", FormattableString.Invariant($"must be from 1 to {LaboratoryChecks.MostTurns}."));
            repeat = 1;
        }

        TurningPoint[] once =
            [.. loads.Select(load => new TurningPoint(load)), .. displacements.Select(mm => new TurningPoint(mm, true))];
        return Enumerable.Repeat(once, repeat).SelectMany(turns => turns).Take(LaboratoryChecks.MostTurns + 1);
    }

    private static LoadRecord? Test(KeyReader keys, List<Gauge> gauges)
    {
        const string Curve = "test.curve", Ultimate = "test.ultimate_load", Scale = "test.load_scale", Compared = "test.gauge";
        double? Positive(string key, double? otherwise)
        {
            double? value = keys.OptionalNumber(key, otherwise);
            if (value is not (null or > 0 and < double.PositiveInfinity))
            {
                keys.Refuse(key, "must be a number above zero.");
            }

            return value;
        }

        string? name = keys.Text(Curve);
        double? ultimate = Positive(Ultimate, null);
        double scale = Positive(Scale, 1) ?? 1;
        if (name is null && ultimate is not null)
        {
            keys.ForbidGiven("test", OfCurve, $"needs {Curve}.");
            return new([scale * ultimate.Value], []);
        }

        keys.Forbid(Ultimate, $"follows from {Curve}. Remove one of them.");
        string? load = keys.Column("test.load");
        string? displacement = keys.Column("test.displacement");
        object settings = (load, displacement, string.Join('|', gauges.Select(gauge => (gauge.Name, gauge.Type))));
        LoadRecord? record = keys.File(Curve, name, settings, path => LoadRecordFile.Read(path, load, displacement, gauges));

        IEnumerable<Gauge> movements = gauges.Where(each => each.Type == GaugeType.Displacement);
        string[] ours = ["displacement_mm", "web_deflection_mm", .. movements.Select(each => each.Name)];
        int compared = keys.Choice(
            Compared, record?.Gauge is { } own ? Array.IndexOf(ours, own) : record is { IsLateral: true } ? 1 : 0, ours);
        return record is null ? null : record with
        {
            Loads = LoadRecordFile.Times(scale, record.Loads),
            Gauge = compared > 1 ? ours[compared] : null,
            IsLateral = compared == 1,
            Gauges = [.. record.Gauges.Select(each => each with { Loads = LoadRecordFile.Times(scale, each.Loads) })],
        };
    }
}
