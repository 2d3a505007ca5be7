using System.Text.RegularExpressions;

namespace FemPlate.Formats;

/// <summary>The description of every key, from <c>keys.txt</c>, whose head says how it is written.</summary>
internal static partial class KeyList
{
    private const string AllWithShells = "shells";
    private static readonly List<Block> Blocks = Read();
    private static readonly Dictionary<string, TableDescription[]> ByKind = ModelKinds.Names.ToDictionary(kind => kind, Gather);

    /// <summary>The labels of the manual's tables.</summary>
    public static IEnumerable<string> Labels => Blocks.Select(block => block.Label).Distinct();

    /// <summary>The tables of a kind of model, in the order of a form.</summary>
    public static IReadOnlyList<TableDescription> Of(string kind) => ByKind[kind];

    /// <summary>Those that stand in no other.</summary>
    public static IEnumerable<TableDescription> Outermost(string kind) => Of(kind).Where(table => !table.Name.Contains('.'));

    /// <summary>Those that stand in a table.</summary>
    public static IEnumerable<TableDescription> Within(string kind, TableDescription table) =>
        Of(kind).Where(other => other.Name.StartsWith(table.Name + ".", StringComparison.Ordinal));

    /// <summary>One of the manual's tables. The keys of an array or a group stand without the name of their table.</summary>
    public static string Markdown(string label)
    {
        static string Row(params string[] cells) => string.Concat(cells.Select(cell => cell == "" ? "| " : $"| {cell} ")) + "|\n";
        static string Prefix(Block block) => block.Table.Repeats || block.IsGroup ? "" : block.Table.Name + ".";
        static IEnumerable<string> Rows(Block block) =>
            block.Table.Keys.Select(key => Row($"`{Prefix(block)}{key.Name}`", key.Unit, key.Default, key.Meaning));
        return "| Key | Unit | Default | Meaning |\n|---|---|---|---|\n"
            + string.Concat(Blocks.Where(block => block.Label == label).SelectMany(Rows));
    }

    private static TableDescription[] Gather(string kind)
    {
        bool IsOfKind(Block block) => block.Kinds.Contains(kind) || (block.Kinds.Contains(AllWithShells) && kind != "weld");
        return
        [
            .. Blocks.Where(IsOfKind).GroupBy(block => block.Table.Name).Select(parts => parts.First().Table with
            {
                Keys =
                [
                    .. parts.SelectMany(part => part.Table.Keys),
                    .. parts.SelectMany(part => part.Groups).SelectMany(Included),
                ],
            }),
        ];
    }

    /// <summary>The keys of a group. Under a prefix they are a table's rarer ones.</summary>
    private static IEnumerable<KeyDescription> Included((string Group, string Prefix) inclusion) =>
        Blocks.Where(block => block.IsGroup && block.Table.Name == inclusion.Group).SelectMany(block => block.Table.Keys)
            .Select(key => inclusion.Prefix == "" ? key : key with { Name = inclusion.Prefix + key.Name, IsCommon = false });

    private static List<Block> Read()
    {
        using var reader = new StreamReader(typeof(KeyList).Assembly.GetManifestResourceStream("keys.txt")!);
        List<Block> blocks = [];
        string label = "";
        while (reader.ReadLine() is { } line)
        {
            string[] cells = line.Split('|', StringSplitOptions.TrimEntries), words = cells[0].Split(' ');
            switch (line.FirstOrDefault())
            {
                case '\0' or ';':
                    break;
                case '#':
                    label = words[1];
                    break;
                case '[' or '<':
                    bool repeats = line.StartsWith("[[", StringComparison.Ordinal);
                    string name = words[0].Trim('[', ']', '<', '>', '?');
                    blocks.Add(new(label, words[1..], new(name, cells[^1], repeats, repeats || words[0].EndsWith('?'), []), []));
                    break;
                case '+':
                    blocks[^1].Groups.Add((words[0][1..], words.ElementAtOrDefault(1) ?? ""));
                    break;
                default:
                    blocks[^1].Table.Keys.Add(Key(cells));
                    break;
            }
        }

        return blocks;
    }

    private static KeyDescription Key(string[] cells)
    {
        string[] choices = [.. Quoted().Matches(cells[1]).Select(match => match.Groups[1].Value)];
        KeyTypes types = Quoted().Replace(cells[1], "").Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Aggregate(KeyTypes.None, (all, name) => all | Enum.Parse<KeyTypes>(name, ignoreCase: true));
        return new(cells[0].TrimEnd('*', '!', '?'), types, choices, cells[2], cells[3], cells[4])
        {
            IsCommon = cells[0].Contains('*'),
            IsOffered = cells[0].Contains('!'),
            IsRequired = cells[3] == "" && !cells[0].Contains('?'),
        };
    }

    [GeneratedRegex("\"([^\"]*)\"")]
    private static partial Regex Quoted();

    private sealed record Block(string Label, string[] Kinds, TableDescription Table, List<(string Group, string Prefix)> Groups)
    {
        public bool IsGroup => Kinds.Length == 0;
    }
}
