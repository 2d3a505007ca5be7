using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Formats;

/// <summary>
/// Refuses a deck that is too large: as its lines go by, and again before a few lines repeat a part many times.
/// </summary>
internal sealed class DeckSize
{
    private const int MostNodes = 2 * MeshLimit.MostElements;

    // A smaller file is quickly read whole. In a larger one the count is looked at after so many lines.
    private const int SmallFile = 4 << 20, LinesAtOnce = 1 << 14;

    private double _elements, _nodes;

    public static void Check(List<Card> cards, string path) => Refuse(
        Total(cards, card => card.Name == "ELEMENT" ? Elements(card, card.EntryCount) : 0),
        Total(cards, card => card.Name == "NODE" ? card.LineCount : 0),
        path,
        "has ");

    /// <summary>Adds the nodes and elements of a large file to those so far, and holds no more than a line of it.</summary>
    public void Scan(string path, int mostMegabytes)
    {
        long length = File.Exists(path) ? new FileInfo(path).Length : 0;
        if (length < SmallFile || length > (long)mostMegabytes << 20)
        {
            return;
        }

        try
        {
            using var reader = new StreamReader(TextFile.OpenShared(path));
            Scan(reader, path);
        }
        catch (Exception error) when (FileFault.Is(error))
        {
            // Reading it whole says what is wrong.
        }
    }

    private static double Elements(Card card, long entries) =>
        card.Has("TYPE") && ElementKind.Of(card) is { } kind ? (double)entries / (kind.Nodes + 1) * kind.Weight : 0;

    private static void Refuse(double elements, double nodes, string path, string opening)
    {
        string? excess = MeshLimit.Excess(elements)
            ?? (nodes > MostNodes ? FormattableString.Invariant($"{nodes} nodes, and the limit is {MostNodes}.") : null);
        if (excess is not null)
        {
            throw new ModelException([new ModelProblem("", opening + excess) { File = path }]);
        }
    }

    private static double Total(List<Card> cards, Func<Card, double> count)
    {
        var parts = cards.Where(card => card.Name == "PART")
            .ToLookup(part => part.Required("NAME"), part => part.Children.Sum(count), StringComparer.OrdinalIgnoreCase);
        return cards.Sum(card => card.Name == "INSTANCE"
            ? parts[card.Required("PART")].FirstOrDefault() + card.Children.Sum(count)
            : count(card));
    }

    private void Scan(StreamReader reader, string path)
    {
        (double PerEntry, int PerLine) counts = default;
        for (int number = 1; reader.ReadLine()?.Trim() is { } line; number++)
        {
            if (line is ['*', not '*', ..])
            {
                var card = new Card(path, number, line);
                counts = (card.Name == "ELEMENT" ? Elements(card, 1) : 0, card.Name == "NODE" ? 1 : 0);
            }
            else if (line is [not '*', ..])
            {
                _elements += counts.PerEntry * (line.AsSpan().TrimEnd(',').Count(',') + 1);
                _nodes += counts.PerLine;
            }

            if (number % LinesAtOnce == 0)
            {
                Refuse(_elements, _nodes, path, $"has, up to line {number} alone, ");
            }
        }
    }
}
