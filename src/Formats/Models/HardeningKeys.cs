using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>A steel's key <c>hardening</c>, and the keys that go with each of its values.</summary>
internal static class HardeningKeys
{
    public const string PresetKey = "chaboche.preset";

    private static readonly string[] OfRambergOsgood = ["n", "m", "ultimate_strain"];
    private static readonly string[] Constants =
        ["chaboche.Q", "chaboche.b", "chaboche.D", "chaboche.a", "chaboche.C", "chaboche.gamma"];
    private static readonly string[] OfCoupon = ["coupon.strain", "coupon.stress", "coupon.true", "coupon.area", "coupon.length"];

    public static IEnumerable<string> Names => ["hardening", PresetKey, .. OfRambergOsgood, .. Constants];

    /// <summary>The cyclic steel that a table names, if any.</summary>
    public static Steel? Preset(KeyReader keys, string table)
    {
        string key = $"{table}.{PresetKey}";
        return keys.Given(key) is null ? null
            : CyclicHardening.Presets.Values.ElementAt(keys.Choice(key, 0, [.. CyclicHardening.Presets.Keys]));
    }

    /// <param name="keys">The file.</param>
    /// <param name="table">The steel's table.</param>
    /// <param name="steel">With its own strengths, and the hardening that it inherits.</param>
    /// <param name="preset">From <see cref="Preset"/>.</param>
    public static Steel Read(KeyReader keys, string table, Steel steel, Steel? preset)
    {
        Steel own = Shape(keys, table, steel);
        bool isRounded = own.Hardening == Hardening.RambergOsgood;
        bool isCyclic = own.Hardening == Hardening.Chaboche;
        keys.ForbidGiven(table, isRounded ? [] : OfRambergOsgood, "needs hardening = \"ramberg-osgood\".");
        keys.ForbidGiven(table, isCyclic ? [] : [PresetKey, .. Constants], "needs hardening = \"chaboche\".");
        keys.ForbidGiven(
            table, NamesFile(keys.Given(table + ".hardening")) ? [] : OfCoupon,
            "needs a table, as in hardening = \"coupon.csv\".");
        return own with
        {
            RambergOsgood = isRounded ? Exponents(keys, table, steel.RambergOsgood) : null,
            Cyclic = isCyclic ? Cyclic(keys, table, steel, preset?.Cyclic ?? steel.Cyclic) : null,
        };
    }

    private static bool NamesFile(object? value) => value is string name && name.Contains('.');

    private static Steel Shape(KeyReader keys, string table, Steel steel)
    {
        string key = table + ".hardening";
        object? given = keys.Given(key);
        if (NamesFile(given) || (given is null && steel.Coupon is not null))
        {
            string? name = keys.Text(key, steel.Coupon?.Name);
            Coupon? coupon = given is null ? steel.Coupon : Coupon(keys, table, name, steel);
            return steel with { Hardening = coupon is null ? Hardening.None : Hardening.Measured, Curve = [], Coupon = coupon };
        }

        if (given is object[] || (given is null && steel.Hardening == Hardening.Measured))
        {
            return steel with { Hardening = Hardening.Measured, Curve = Points(keys, key, steel), Coupon = null };
        }

        HardeningCurve[] named = [.. HardeningCurve.All.Where(curve => curve.Name is not null)];
        int otherwise = Math.Max(0, Array.FindIndex(named, curve => curve.Kind == steel.Hardening));
        int chosen = keys.Choice(key, otherwise, [.. named.Select(curve => curve.Name!)]);
        return steel with { Hardening = named[chosen].Kind, Curve = [], Coupon = null };
    }

    private static CurvePoint[] Points(KeyReader keys, string key, Steel steel)
    {
        static bool IsCurve(object value) => Array.TrueForAll((object[])value, point => point is object[] and [double, double]);
        object[] inherited = [.. steel.Curve.Select(point => new object[] { point.Strain, point.Stress })];
        object[] points = (object[])keys.Take(key, inherited, IsCurve, "a list of [strain, stress] pairs")!;
        return [.. points.Cast<object[]>().Select(point => new CurvePoint((double)point[0], (double)point[1]))];
    }

    private static Coupon? Coupon(KeyReader keys, string table, string? name, Steel steel)
    {
        double? Size(string key)
        {
            double? size = keys.OptionalNumber(key);
            if (size is not (null or > 0 and < double.PositiveInfinity))
            {
                keys.Refuse(key, "must be a number above zero.");
            }

            return size;
        }

        var columns = new CouponColumns(
            keys.Column(table + ".coupon.strain"),
            keys.Column(table + ".coupon.stress"),
            keys.OptionalFlag(table + ".coupon.true"),
            Size(table + ".coupon.area"),
            Size(table + ".coupon.length"));

        // The record is judged by fy and E, whose own faults are reported elsewhere.
        bool canJudge = new ProblemList().Steel(table, new(steel.Fy) { E = steel.E }).Found.Count == 0
            && !(columns.Area <= 0) && !(columns.Length <= 0);
        return canJudge
            ? keys.File(table + ".hardening", name, (columns, steel.Fy, steel.E), path => CouponFile.Read(path, columns, steel))
            : null;
    }

    private static RambergOsgood Exponents(KeyReader keys, string table, RambergOsgood? inherited) =>
        new(keys.Number(table + ".n", inherited?.N))
        {
            M = keys.OptionalNumber(table + ".m", inherited?.M),
            UltimateStrain = keys.OptionalNumber(table + ".ultimate_strain", inherited?.UltimateStrain),
        };

    private static CyclicHardening Cyclic(KeyReader keys, string table, Steel steel, CyclicHardening? inherited)
    {
        string Key(string name) => $"{table}.chaboche.{name}";
        bool hasConstants = Constants.Any(name => keys.Given($"{table}.{name}") is not null);
        if (inherited?.Preset is { } name && (!hasConstants || keys.Given($"{table}.{PresetKey}") is not null))
        {
            keys.ForbidGiven(table, Constants, "is set by the preset. Remove this key, or the preset.");
            Steel fitted = CyclicHardening.Presets[name];
            return fitted.Cyclic!.Times(steel.Fy / fitted.Fy);
        }

        if (inherited is null && !hasConstants)
        {
            keys.Refuse(table + ".hardening", $"needs {PresetKey}, such as \"{CyclicHardening.Presets.Keys.First()}\"; "
                + "or the constants chaboche.C and chaboche.gamma.");
            return new(0, 0, [0], [0]);
        }

        IReadOnlyList<double> List(string key, IReadOnlyList<double>? otherwise) =>
            keys.Given(key) is null && otherwise is not null ? otherwise : keys.Numbers(key, required: true);
        double gain = keys.Number(Key("Q"), inherited?.Q ?? 0);
        double loss = keys.Number(Key("D"), inherited?.D ?? 0);

        // A term that has a size needs its rate.
        double Rate(string key, double size, double? otherwise) =>
            keys.Number(key, otherwise > 0 ? otherwise : size == 0 ? 0 : null);
        return new(gain, Rate(Key("b"), gain, inherited?.B), List(Key("C"), inherited?.C), List(Key("gamma"), inherited?.Gamma))
        {
            D = loss,
            A = Rate(Key("a"), loss, inherited?.A),
        };
    }
}
