using FemPlate.Analytical;
using static System.FormattableString;

namespace FemPlate.Formats;

/// <summary>What the keys of a steel say of its coupon's table.</summary>
/// <param name="Strain">The column of strain or extension.</param>
/// <param name="Stress">The column of stress or force.</param>
/// <param name="IsTrue">Whether they are true values, if the names are not to tell.</param>
/// <param name="Area">In mm², for a force.</param>
/// <param name="Length">In mm, for an extension.</param>
internal sealed record CouponColumns(string? Strain, string? Stress, bool? IsTrue, double? Area, double? Length);

/// <summary>Reads a tensile test.</summary>
internal static class CouponFile
{
    // The slope of a record's elastic line over E. A crosshead's travel makes it far too flat, and nothing makes it steep.
    private const double Flattest = 1.0 / 40, Steepest = 2.5;

    // No coupon stretches by more than this.
    private const double LargestStrain = 1.5;

    private static readonly (double Ratio, string Name)[] StrainUnits =
        [(1, "a ratio"), (1e-2, "per cent"), (1e-6, "microstrain")];
    private static readonly string[] StrainWords = ["strain", "dehnung", "eps", "ε", "formation", "formaci", "töjning"];
    private static readonly string[] StressWords = ["stress", "spannung", "sig", "σ", "contrainte", "tensi", "spänning"];
    private static readonly string[] TrueWords = ["true", "wahr", "log", "vraie", "cauchy"];

    /// <exception cref="ModelException">The table is no tensile test of such a steel.</exception>
    public static Coupon Read(string path, CouponColumns given, Steel steel)
    {
        var table = new RecordTable(path);
        var (strain, stress) = Columns(table, given);
        double[][] values = table.Complete(strain, stress);
        if (values.Any(Readings.AreNegative))
        {
            throw table.Error($"{strain.Label} or {stress.Label} is negative. Give a tensile test, with both above zero.");
        }

        bool isTrue = given.IsTrue ?? stress.Mentions(TrueWords);
        bool isPlastic = strain.Mentions("plast");
        if (given.IsTrue is null && !isTrue && strain.Mentions(TrueWords))
        {
            throw table.Error($"{strain.Label} is a true strain, but is {stress.Label} a true stress? Say so with coupon.true.");
        }

        double toMpa = given.Area is { } area ? 1000 * stress.FactorTo("kn", table) / area : stress.FactorTo("mpa", table);
        CurvePoint[] points = [.. values[0].Zip(values[1], (x, y) => new CurvePoint(x, toMpa * y))];
        var (ratio, unit) = given.Length is { } length
            ? (strain.FactorTo("mm", table) / length, Invariant($"an extension of {length} mm"))
            : UnitOf(strain, points, steel, isPlastic, table);
        points = Array.ConvertAll(points, point => point with { Strain = ratio * point.Strain });
        Check(points, steel, isPlastic, table);
        try
        {
            return CouponFit.Of(Path.GetFileName(path), points, steel, isTrue, isPlastic) with
            {
                Reading = $"read as {(isTrue ? "true" : "engineering")} stress from \"{stress.Label}\" and "
                    + $"{(isPlastic ? "plastic " : "")}strain from \"{strain.Label}\" as {unit}",
            };
        }
        catch (ModelException fault)
        {
            throw table.Error(fault.Message);
        }
    }

    private static (RecordColumn Strain, RecordColumn Stress) Columns(RecordTable table, CouponColumns given)
    {
        RecordColumn? Find(string? name, string what, params Func<RecordColumn, bool>[] signs)
        {
            List<RecordColumn> found =
                signs.Select(sign => table.Columns.Where(sign).ToList()).FirstOrDefault(any => any.Count > 0) ?? [];

            // A machine may write both measures, and the plastic strain beside the total one.
            List<RecordColumn> usual =
                found.FindAll(column => column.Mentions(TrueWords) == (given.IsTrue ?? false) && !column.Mentions("plast"));
            return name is not null
                ? table.Named(name, "coupon." + what)
                : table.Only(usual.Count > 0 ? usual : found, what, "coupon." + what);
        }

        static bool NamesStrain(RecordColumn one) => one.Mentions(StrainWords) && one.Unit is null && !one.Mentions("rate");
        static bool NamesStress(RecordColumn one) => one.Mentions(StressWords) && one.Unit is null && !NamesStrain(one);
        RecordColumn? strain = given.Length is null
            ? Find(given.Strain, "strain", NamesStrain, one => one.StrainUnit is not null)
            : Find(given.Strain, "strain", one => one.Unit?.Ours == "mm");
        RecordColumn? stress = given.Area is null
            ? Find(given.Stress, "stress", one => one.Unit?.Ours == "mpa", NamesStress)
            : Find(given.Stress, "stress", one => one.Unit?.Ours == "kn");
        if (table.Columns is [var first, var second] && !table.HasNames && (strain ?? stress) is null)
        {
            return (first, second);
        }

        return (
            strain ?? throw table.Error(
                "has no column of strain. Name it with coupon.strain, or give coupon.length for an extension. " + table.Offer()),
            stress ?? throw table.Error(
                "has no column of stress. Name it with coupon.stress, or give coupon.area for a force. " + table.Offer()));
    }

    /// <summary>The column's own unit; failing that, the one that gives the record a slope like E.</summary>
    private static (double Ratio, string Name) UnitOf(
        RecordColumn strain, CurvePoint[] points, Steel steel, bool isPlastic, RecordTable table)
    {
        if (strain.StrainUnit is { } given)
        {
            return (given, StrainUnits.FirstOrDefault(unit => unit.Ratio == given).Name ?? strain.UnitText);
        }

        if (strain.Unit is not null)
        {
            throw table.Error($"{strain.Label} is no strain. For an extension, give the gauge length with coupon.length.");
        }

        double? slope = isPlastic ? null : 1 / ElasticLine.Of(points, steel.Fy)?.Slope;
        double largest = points.Max(point => point.Strain);
        bool Suits((double Ratio, string Name) unit) =>
            largest * unit.Ratio <= LargestStrain && !(slope / unit.Ratio / steel.E is < Flattest or > Steepest);
        return StrainUnits.Any(Suits) ? StrainUnits.First(Suits) : StrainUnits[0];
    }

    private static void Check(CurvePoint[] points, Steel steel, bool isPlastic, RecordTable table)
    {
        const string Remedy = "Give the units in the columns' names, as in \"strain (%)\" and \"stress (MPa)\".";
        const double OtherUnit = 5;
        double strongest = points.Max(point => point.Stress);
        double furthest = points.Max(point => point.Strain);
        double? modulus = isPlastic ? null : 1 / ElasticLine.Of(points, steel.Fy)?.Slope;
        string? fault = strongest / steel.Fy is > OtherUnit or < 1 / OtherUnit
                ? Invariant($"reaches a stress of {strongest:g4} MPa, although fy is {steel.Fy}. {Remedy}")
            : furthest > LargestStrain ? Invariant($"reaches a strain of {100 * furthest:g4} %. {Remedy}")
            : modulus / steel.E is < Flattest or > Steepest
                ? Invariant($"starts with a slope of {modulus:g4} MPa, although E is {steel.E}. {Remedy}")
            : !isPlastic && modulus is null && points[0].Stress > Steepest * steel.E * points[0].Strain + steel.Fy / 2
                ? Invariant($"starts at {points[0].Stress:g4} MPa without the strain for it. ")
                    + "If the column leaves out the elastic part, name it \"plastic strain\"."
            : null;
        if (fault is not null)
        {
            throw table.Error(fault);
        }
    }
}
