using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace FemPlate.Studies;

/// <summary>The table <c>[sample]</c>: a seeded Latin hypercube, or independent random points.</summary>
internal static class SampledAxis
{
    // Few enough that the last bits of a machine's logarithm do not show.
    private const int Digits = 6;

    // Keeps the quantiles of a normal distribution finite.
    private const double Margin = 1e-12;

    public static IEnumerable<Axis> Read(StudySection sample)
    {
        if (!sample.IsGiven)
        {
            return [];
        }

        var keys = sample.Keys;
        bool latin = keys.Choice("sample.method", 0, "latin-hypercube", "random") == 0;
        int count = keys.Integer("sample.count"), seed = keys.Integer("sample.seed", 1);
        var variables = sample.Variables("method", "count", "seed");
        if (keys.Given("sample.count") is < 1.0)
        {
            keys.Refuse("sample.count", "must be at least 1.");
        }

        if (variables.Count == 0)
        {
            keys.Refuse("sample", "varies nothing. Add a line such as web.thickness = { from = 4, to = 12 }.");
        }

        var quantiles = variables.ConvertAll(variable => Quantile(sample, variable));
        object?[] Column(Variable variable, int i) => [.. Probabilities(variable, seed, count, latin).Select(quantiles[i])];
        return [new Axis(variables, count, () => [.. variables.Select(Column)])];
    }

    /// <summary>Each variable has its own stream, so adding one leaves the others' values as they were.</summary>
    private static IEnumerable<double> Probabilities(Variable variable, int seed, int count, bool latin)
    {
        string stream = FormattableString.Invariant($"{seed} {variable.Name.ToUpperInvariant()}");
        byte[] digest = SHA256.HashData(Encoding.UTF8.GetBytes(stream));
        var random = new MersenneTwister(BinaryPrimitives.ReadInt32LittleEndian(digest), threadSafe: false);
        int[] strata = latin ? Combinatorics.GeneratePermutation(count, random) : [];
        return Enumerable.Range(0, count)
            .Select(i => Math.Clamp(latin ? (strata[i] + random.NextDouble()) / count : random.NextDouble(), Margin, 1 - Margin));
    }

    private static Func<double, object?> Quantile(StudySection sample, Variable variable)
    {
        if (sample.List(variable) is { } choices)
        {
            return p => choices[(int)(p * choices.Length)];
        }

        string key = sample.KeyOf(variable);
        var quantile = sample.Keys.Given(key + ".mean") is null ? Bounded(sample, variable) : AboutMean(sample, variable);
        double? step = sample.Number(variable, "round", optional: true);
        sample.RefuseIf(step <= 0, variable, "\"round\" must be above 0: 0.5 gives whole and half values.");
        return p => step is { } unit
            ? Variable.Rounded(unit * Math.Round(quantile(p) / unit)) + 0.0
            : Variable.Rounded(quantile(p), Digits);
    }

    private static Func<double, double> Bounded(StudySection sample, Variable variable)
    {
        bool log = sample.Keys.Choice(sample.KeyOf(variable) + ".distribution", 0, "uniform", "log-uniform") == 1;
        double from = sample.Number(variable, "from") ?? double.NaN, to = sample.Number(variable, "to") ?? double.NaN;
        sample.RefuseIf(from >= to, variable, "\"to\" must lie above \"from\".");
        sample.RefuseIf(log && from <= 0, variable, "a log-uniform range must lie above 0.");
        return p => log ? from * Math.Pow(to / from, p) : from + p * (to - from);
    }

    private static Func<double, double> AboutMean(StudySection sample, Variable variable)
    {
        bool log = sample.Keys.Choice(sample.KeyOf(variable) + ".distribution", 0, "normal", "lognormal") == 1;
        double mean = sample.Number(variable, "mean") ?? double.NaN, deviation = sample.Number(variable, "sd") ?? double.NaN;
        sample.RefuseIf(deviation <= 0, variable, "the standard deviation \"sd\" must be above 0.");
        sample.RefuseIf(log && mean <= 0, variable, "a lognormal mean must be above 0.");
        double sigma = Math.Sqrt(Math.Log(1 + Math.Pow(deviation / mean, 2)));
        return p => log
            ? mean * Math.Exp(sigma * (Normal.InvCDF(0, 1, p) - sigma / 2))
            : mean + deviation * Normal.InvCDF(0, 1, p);
    }
}
