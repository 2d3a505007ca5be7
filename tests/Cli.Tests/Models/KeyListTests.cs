using System.Text.RegularExpressions;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Cli.Tests;

/// <summary>
/// Holds the description of the keys to the reader: each kind's starter is read with every key set to each of its choices.
/// </summary>
public sealed partial class KeyListTests
{
    private const string Probe = "?";

    public static TheoryData<string> Kinds => [.. ModelKinds.Names];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_reader_asks_for_no_key_that_the_list_lacks(string kind)
    {
        HashSet<string> listed = ["kind", "format", .. Keys(kind).Select(each => each.Key), .. WithoutUse(kind)];
        Assert.Empty(Readings(kind).SelectMany(reading => reading.Keys.Resolved).Select(key => Plain(key.Key)).Distinct()
            .Except(listed));
    }

    [Fact]
    public void The_reader_asks_for_every_key_of_the_list() => Assert.Equal("", string.Join(" ",
        ModelKinds.Names.SelectMany(Keys).Select(each => each.Key).Except(
            ModelKinds.Names.SelectMany(Readings).SelectMany(reading => reading.Keys.Resolved).Select(key => Plain(key.Key)))));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_choices_are_those_that_the_reader_offers(string kind) => Assert.All(
        Keys(kind).Where(each => each.Description.Types == KeyTypes.None), each =>
        {
            IEnumerable<string> Faults(string value) => Read(Starter(kind).With(Written(kind, each.Key), value)).Problems
                .Where(problem => Plain(problem.Key) == each.Key).Select(problem => problem.Message);
            if (Faults(Probe).FirstOrDefault(message => message.Contains(Probe)) is { } offer)
            {
                Assert.Equal(Words(Spelling.NotAmong(Probe, each.Description.Choices)), Words(offer));
            }
        });

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_default_that_the_list_gives_as_a_value_is_the_readers(string kind)
    {
        var stated = Keys(kind).Where(each => Literal().IsMatch(each.Description.Default)).DistinctBy(each => each.Key)
            .ToDictionary(each => each.Key, each => TomlEntries.ParseValue(each.Description.Default.Trim('`')));
        Assert.All(
            Read(Starter(kind))
                .Keys.Resolved.Where(key => key is { IsDefault: true, Value: not null } && stated.ContainsKey(Plain(key.Key))),
            key => Assert.Equal((key.Key, stated[Plain(key.Key)]), (key.Key, key.Value!)));
    }

    /// <summary>Keys of shared readers: a box refuses these of a support, and a weld has no analysis.</summary>
    private static IEnumerable<string> WithoutUse(string kind) => kind switch
    {
        "box" => ["supports.stiffeners", "supports.length"],
        "weld" => Keys("plate").Select(each => each.Key),
        _ => [],
    };

    private static KeyFile Starter(string kind) => KeyFile.Parse(ModelKinds.Find(kind)!.Starter, "starter.toml");

    private static IEnumerable<(string Key, KeyDescription Description)> Keys(string kind) =>
        KeyList.Of(kind).SelectMany(table => table.Keys.Select(key => ($"{table.Name}.{key.Name}", key)));

    private static string Plain(string key) => Number().Replace(key, "");

    private static string[] Words(string text) => [.. text.Split([' ', ',', '.'], StringSplitOptions.RemoveEmptyEntries).Order()];

    /// <summary>A key as it stands in the starter, whose arrays are numbered.</summary>
    private static string Written(string kind, string key) =>
        key.Split('.', 2) is [var table, var rest] && Starter(kind).Entries.Any(entry => entry.Key == table + ".1")
            ? $"{table}.1.{rest}" : key;

    private static IEnumerable<(KeyReader Keys, IReadOnlyList<ModelProblem> Problems)> Readings(string kind)
    {
        static object[] Values(KeyDescription key) => key.Types.HasFlag(KeyTypes.Flag) ? [true, false]
            : key.Types.HasFlag(KeyTypes.File) ? [.. key.Choices, "a.csv"]
            : [.. key.Choices, 1.0];

        // A cyclic steel's keys count only with that hardening, and a bridge's only with its spans.
        KeyFile With(KeyFile file, string key, object value) => key.Split(".chaboche.") is [var steel, _]
            ? file.With(steel + ".hardening", "chaboche").With(key, value)
            : file.With(key, value);
        KeyFile[] files = kind == "launch" ? [Starter(kind), Starter(kind).With("bridge.spans", 40000.0)] : [Starter(kind)];
        return
            from file in files
            from each in Keys(kind)
            from value in Values(each.Description)
            select Read(With(file, Written(kind, each.Key), value));
    }

    private static (KeyReader Keys, IReadOnlyList<ModelProblem> Problems) Read(KeyFile file)
    {
        var keys = new KeyReader(file);
        Exception? error = Record.Exception(() => new ModelFile(file, keys));
        return (keys, error is null ? [] : Assert.IsType<ModelException>(error).Problems);
    }

    [GeneratedRegex(@"\.\d+")]
    private static partial Regex Number();

    [GeneratedRegex(@"^(`""[^`]*`|`true`|`false`|[\d.]+)$")]
    private static partial Regex Literal();
}
