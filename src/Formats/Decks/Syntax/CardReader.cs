namespace FemPlate.Formats;

/// <summary>Cuts a deck, and the files that it includes, into cards.</summary>
internal sealed class CardReader
{
    /// <summary>Begins a line that is a comment to other programs and a card to this one.</summary>
    public const string Directive = "**FEMPLATE,";
    private const int MostMegabytes = 500, MostNesting = 16, MostIncludes = 1000;
    private readonly List<Card> _cards = [];
    private readonly DeckSize _size = new();
    private readonly string _folder;
    private long _includedBytes;
    private int _includes;

    private CardReader(string path) => _folder = Path.GetDirectoryName(path) ?? "";

    public static List<Card> Read(string path)
    {
        var reader = new CardReader(path);
        reader.Read(path, 0);
        return reader._cards;
    }

    /// <summary>A file that a card names: beside the card's own file, beside the deck, or in the current folder.</summary>
    public static string Locate(Card card, string name, string? deckFolder, string remedy = "")
    {
        string[] candidates =
            [NamedFile.In(Path.GetDirectoryName(card.Place.File), name), NamedFile.In(deckFolder, name), NamedFile.In("", name)];
        return Array.Find(candidates, File.Exists) ?? throw card.Fault($"there is no file {candidates[0]}.{remedy}");
    }

    // In other letters than ours, it could be a comment that begins with the program's name.
    private static bool IsDirective(string line) => line.StartsWith(Directive, StringComparison.Ordinal)
        || (line.StartsWith(Directive, StringComparison.OrdinalIgnoreCase)
            && Card.Normal(line[Directive.Length..]) is ['K', 'N', '=', ..] or "SWITCHBRANCHES");

    /// <summary>After a trailing comma, tells further parameters from a first data line.</summary>
    private static bool ContinuesKeyword(string line) => line != "" && char.IsLetter(line[0])
        && (line.Contains('=') || Array.TrueForAll(DataLine.Split(line), Keywords.IsSwitch));

    private void Read(string path, int depth)
    {
        _size.Scan(path, MostMegabytes);
        string[] lines = TextFile.Read(path, MostMegabytes).Split('\n', StringSplitOptions.TrimEntries);
        for (int i = 0; i < lines.Length; i++)
        {
            string text = IsDirective(lines[i]) ? lines[i][1..] : lines[i];
            int number = i + 1;
            if (text is "" or ['*', '*', ..])
            {
                continue;
            }

            if (text[0] != '*')
            {
                Card owner = _cards.Count > 0
                    ? _cards[^1]
                    : throw new Place(path, number, "").Fault("data stands before any keyword, such as *NODE.");
                owner.Add(path, number, text);
                continue;
            }

            while (text[^1] == ',' && i + 1 < lines.Length && ContinuesKeyword(lines[i + 1]))
            {
                text += lines[++i];
            }

            var card = new Card(path, number, text);
            if (card.Name != "INCLUDE")
            {
                _cards.Add(card);
            }

            if (card.Name == "INCLUDE" || (Keywords.TakesInput(card) && card.Has("INPUT")))
            {
                Include(card, depth);
            }
        }
    }

    private void Include(Card card, int depth)
    {
        string name = card.Required("INPUT"), path = Locate(card, name, _folder);
        if (depth == MostNesting || Path.GetFullPath(path) == Path.GetFullPath(card.Place.File))
        {
            throw card.Fault($"{name} includes itself, or files are nested more than {MostNesting} deep.");
        }

        if (++_includes > MostIncludes || (_includedBytes += new FileInfo(path).Length) > (long)MostMegabytes << 20)
        {
            throw card.Fault($"a deck may include {MostIncludes} files with {MostMegabytes} MB in all, and {name} exceeds that.");
        }

        Read(path, depth + 1);
    }
}
