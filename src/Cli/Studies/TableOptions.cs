using System.CommandLine;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Studies;

namespace FemPlate.Cli;

/// <summary>The arguments with which <c>validate</c> and <c>calibrate</c> choose their tests and deliver their results.</summary>
internal sealed class TableOptions(string argumentName)
{
    private readonly CommonOptions _common = new();

    private readonly Argument<string[]> _table = new(argumentName)
    {
        Arity = ArgumentArity.OneOrMore,
        Description = $"A CSV or .xlsx file, or a published set: {string.Join(", ", PublishedSets.Names)}. Several are joined.",
    };

    private readonly Option<bool> _all =
        new("--all") { Description = "Also count the rows that have a reason under \"excluded\"." };

    private readonly Option<string[]> _only =
        new("--only") { HelpName = "ID,ID", Description = "Only these tests, by id or specimen name." };

    private readonly Option<string> _where =
        new("--where") { HelpName = "CONDITION", Description = "Only the rows that meet it, as in \"hw_mm/tw_mm > 150\"." };

    private readonly Option<string> _test =
        new("--test") { HelpName = "COLUMN", Description = "The column of results, if its name is not a usual one." };

    private readonly Option<string> _kind =
        new("--kind") { HelpName = "KIND", Description = "What was tested, if the columns do not show it." };

    private readonly Option<bool> _interaction =
        new("--interaction") { Description = "Let the hand methods allow for the coexisting moment by their own rules." };

    /// <summary>A command that takes these arguments after its own.</summary>
    public Command CreateCommand(string name, string description, params IEnumerable<Option> own)
    {
        var command = new Command(name, description) { _table };
        foreach (var option in own.Concat([_all, _only, _where, _test, _kind, _interaction, _common.Out, _common.Json]))
        {
            command.Add(option);
        }

        return command;
    }

    /// <summary>The entries of an option that may be repeated and may hold a list with commas.</summary>
    public static string[] Entries(ParseResult parsed, Option<string[]> option) =>
    [
        .. (parsed.GetValue(option) ?? [])
            .SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)),
    ];

    public TestTable Open(ParseResult parsed, params string[] more) => TestTable.Join(
    [
        .. parsed.GetRequiredValue(_table).Concat(more).Distinct().Select(name => name.StartsWith('-') && !File.Exists(name)
            ? throw new ModelException(name, $"unknown option. See: femplate {parsed.CommandResult.Command.Name} --help")
            : TestTable.Open(
                name, parsed.GetValue(_kind), parsed.GetValue(_test), parsed.GetValue(_interaction), more.Contains(name))),
    ]);

    public RowSelection Rows(ParseResult parsed) =>
        new() { All = parsed.GetValue(_all), Only = Entries(parsed, _only), Where = parsed.GetValue(_where) };

    /// <summary>By default a folder named after the table and the command, so that neither overwrites a run or a sweep.</summary>
    public OutputFolder OpenFolder(ParseResult parsed, string suffix, params string[] more)
    {
        string[] tables = parsed.GetRequiredValue(_table);
        return _common.OpenFolder(parsed, string.Join('-', tables.Select(Path.GetFileNameWithoutExtension).Append(suffix)))
            .Sparing(TestFiles.RowsFile, [.. tables, .. more]).Claiming(Cli.Delivery.Files(TestFiles.RowsFile));
    }

    public Delivery Delivery(ParseResult parsed, Terminal terminal, OutputFolder folder) =>
        new(terminal, folder, parsed.GetValue(_common.Json));
}
