using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace FemPlate.Cli.Tests;

/// <summary>Runs the quick rows of docs/publications.md, and holds each to the figure that the page gives as ours.</summary>
public sealed partial class PublicationTests : IDisposable
{
    private readonly Workspace _work = new();

    public static TheoryData<string> Commands => [.. Rows().Select(row => row.Command).Distinct()];

    public void Dispose() => _work.Dispose();

    [Fact]
    public void Every_publication_has_quick_rows() => Assert.All(
        Page().Split("\n## ").Skip(1), publication => Assert.True(QuickRow().Count(publication) >= 5));

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_command_gives_the_figures_of_its_rows(string command)
    {
        static string Located(string word) =>
            word.StartsWith("models/", StringComparison.Ordinal) ? Path.Combine(AppContext.BaseDirectory, word) : word;
        string[] words = [.. Word().Matches(command).Select(word => Located(word.Value.Trim('"')))];
        Outcome outcome = Workspace.Run([.. words, "--json", "--out", _work.Out]);
        Assert.True(outcome.Code == 0, outcome.Error);
        Assert.All(Rows().Where(row => row.Command == command), row =>
        {
            JsonElement found = Find(outcome.Json, row.Field.Split(": "));
            if (!double.TryParse(row.Ours, CultureInfo.InvariantCulture, out double ours))
            {
                Assert.Equal(row.Ours, found.GetString());
                return;
            }

            double rounding = 0.5 * Math.Pow(0.1, row.Ours.Split('.').ElementAtOrDefault(1)?.Length ?? 0);
            Assert.Equal(ours, found.GetDouble(), rounding + 0.003 * Math.Abs(ours));
        });
    }

    private static string Page() =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "docs", "publications.md")).ReplaceLineEndings("\n");

    /// <summary>A row whose command is "the same" repeats that of the row above, and is as quick as that.</summary>
    private static IEnumerable<(string Command, string Field, string Ours)> Rows()
    {
        string? command = null;
        foreach (string line in Page().Split('\n'))
        {
            Match row = QuickRow().Match(line);
            command = !row.Success ? null : row.Groups["command"].Success ? row.Groups["command"].Value : command;
            if (command is not null)
            {
                yield return (command, row.Groups["field"].Value, row.Groups["ours"].Value);
            }
        }
    }

    /// <summary>A field of the summary; or of a method, or among its values.</summary>
    private static JsonElement Find(JsonElement summary, string[] path)
    {
        if (path is not [string id, string name])
        {
            return summary.GetProperty(path[0]);
        }

        JsonElement methods = summary.TryGetProperty("hand_methods", out var hand) ? hand : summary.GetProperty("statistics");
        JsonElement method = methods.EnumerateArray().Single(each => each.GetProperty("id").ValueEquals(id));
        return method.TryGetProperty(name, out JsonElement field) ? field : method.GetProperty("values").EnumerateArray()
            .First(value => value.GetProperty("name").ValueEquals(name)).GetProperty("value");
    }

    [GeneratedRegex(@"\| (?:`(?<command>[^`]+)`|the same) \| `(?<field>[^`]+)` \|[^|]*\| (?<ours>[^|]+) \|")]
    private static partial Regex QuickRow();

    [GeneratedRegex("\"[^\"]*\"|[^ ]+")]
    private static partial Regex Word();
}
