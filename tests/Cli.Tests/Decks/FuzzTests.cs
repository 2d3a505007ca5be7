using System.Globalization;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

/// <summary>
/// Spoils a deck that has most keywords, in seeded ways. FEMPLATE_FUZZ sets how many decks each test makes, for a longer run.
/// </summary>
public sealed class FuzzTests : DeckBench
{
    private static readonly int Decks =
        int.Parse(Environment.GetEnvironmentVariable("FEMPLATE_FUZZ") ?? "400", CultureInfo.InvariantCulture);

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private static readonly string[] Sound =
        File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Decks", "most-keywords.inp"));

    private static readonly string[] Strays =
    [
        "", "0", "-1", "1", "2", "3", "7", "0.5", "1e-300", "1e300", "-1e300", "1e999", "NaN", "2147483647",
        "-2147483648", "99999999999",
        "x", "\"", "<t>", "<", "=", "*", "**", "ALL", "TOP", "P", "E9", "1.2.3", "é", ",", "a=b",
    ];

    [Fact]
    public async Task A_spoilt_deck_is_refused_with_its_file_or_gives_finite_results()
    {
        int refused = 0;
        for (int seed = 0; seed < Decks; seed++)
        {
            var random = new Random(seed);
            List<string> lines = [.. Sound];
            for (int count = random.Next(1, 4); count > 0; count--)
            {
                Spoil(lines, random);
            }

            refused += await Outcome(lines) is null ? 1 : 0;
        }

        Assert.InRange(refused, Decks / 2, Decks - Decks / 20);
    }

    [Fact]
    public async Task The_way_a_deck_is_written_changes_nothing()
    {
        string? expected = await Outcome(Sound);
        Assert.NotNull(expected);
        for (int seed = 0; seed < Decks / 20; seed++)
        {
            var random = new Random(seed);
            Assert.Equal(expected, await Outcome(Sound.SelectMany(line => Respell(line, random))));
        }
    }

    [Fact]
    public async Task No_entry_is_dropped_in_silence()
    {
        // The deck marks the cards that have entries without any effect, such as a title or another solver's settings.
        string? sound = await Outcome(Sound);
        List<string> dropped = [];
        bool isIdle = false;
        foreach (var (index, line) in Sound.Index().Where(each => !each.Item.StartsWith("**", StringComparison.Ordinal)))
        {
            isIdle = line[0] == '*' ? Sound[index - 1] == "** idle" : isIdle;
            string[] entries = line.Split(',');
            IEnumerable<string> changes = line[0] == '*' ? [line + ", STRAY"] : isIdle ? [] :
            [
                .. entries.Select((_, k) => string.Join(',', entries.Select((entry, i) => i == k ? "x9" : entry))),
                line + string.Concat(Enumerable.Repeat(", 77", 9)),
            ];
            foreach (string changed in changes)
            {
                dropped.AddRange(await Outcome([.. Sound[..index], changed, .. Sound[(index + 1)..]]) == sound ? [changed] : []);
            }
        }

        Assert.Empty(dropped);
    }

    private static void Spoil(List<string> lines, Random random)
    {
        int at = random.Next(lines.Count), other = random.Next(lines.Count);
        string[] entries = lines[at].Split(',');
        int entry = random.Next(entries.Length);
        string stray = random.Next(4) == 0 ? random.GetItems(lines[other].Split(','), 1)[0] : Strays[random.Next(Strays.Length)];
        entries[entry] = entries[entry].Split('=') is [var name, _] ? $"{name}={stray}" : stray;
        string[] instead = random.Next(10) switch
        {
            0 => [],
            1 => [lines[at], lines[at]],
            2 => [lines[other], lines[at]],
            3 => [lines[at][..random.Next(lines[at].Length + 1)]],
            4 => [$"{lines[at]},{stray}"],
            _ => [string.Join(',', entries)],
        };
        lines.RemoveAt(at);
        lines.InsertRange(at, instead);
    }

    private static IEnumerable<string> Respell(string line, Random random)
    {
        // Parameters have their own syntax, in which letter case matters.
        bool isParameter = line.Contains('<') || (line[0] != '*' && line.Contains('='));
        string Fortran(string entry) =>
            double.TryParse(entry, CultureInfo.InvariantCulture, out double value) && entry.Contains('.')
            ? value.ToString("E16", CultureInfo.InvariantCulture).Replace('E', 'D')
            : entry;
        yield return isParameter ? line : random.Next(6) switch
        {
            0 => line.ToLowerInvariant(),
            1 => "  " + line.Replace(",", " ,\t", StringComparison.Ordinal) + " \r",
            2 => line.Replace(", ", ",", StringComparison.Ordinal),
            3 when line[0] != '*' => line + ",",
            4 => string.Join(',', line.Split(',').Select(Fortran)),
            _ => line,
        };
        if (random.Next(8) == 0)
        {
            yield return random.Next(2) == 0 ? "" : "** *NODE, 1, 2";
        }
    }

    /// <summary>All that a run tells, as text; null if the deck is refused.</summary>
    private async Task<string?> Outcome(IEnumerable<string> lines)
    {
        string text = string.Join('\n', lines), path = Space.Write("deck.inp", text);
        string[] Changes() =>
            [.. text.Split('\n').Except(Sound), .. Sound.Except(text.Split('\n')).Select(line => "without " + line)];
        try
        {
            return await Task.Run(() => Told(path)).WaitAsync(Patience);
        }
        catch (ModelException refusal) when (refusal.Problems.All(problem => problem.File is not null))
        {
            return null;
        }
        catch (Exception defect)
        {
            throw new InvalidOperationException(string.Join(" | ", Changes()), defect);
        }
    }

    private static string Told(string path)
    {
        var deck = Deck.Load(path);
        using var brake = new Brake();
        DeckResult result = deck.Run(threads: 1, brake, brake.Token);
        Assert.All(result.History, row => Assert.True(double.IsFinite(row.U1 + row.U2 + row.U3 + row.Rf1 + row.Rf2 + row.Rf3)));
        FrdFile.Write(Stream.Null, deck, result);
        return string.Join(
            '\n', [result.Status.ToString(), result.Tables, $"{result.Warnings.Count}", .. deck.Skipped, .. deck.Unused,
                $"{deck.Notes.Count()}"]);
    }

    /// <summary>A spoilt deck may rightly ask for a great many increments.</summary>
    private sealed class Brake : CancellationTokenSource, IProgress<DeckIncrement>
    {
        private const int MostIncrements = 40;

        public void Report(DeckIncrement value)
        {
            if (value.Increment >= MostIncrements)
            {
                Cancel();
            }
        }
    }
}
