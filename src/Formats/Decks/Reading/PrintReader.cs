namespace FemPlate.Formats;

/// <summary>Reads <c>*NODE PRINT</c> and <c>*EL PRINT</c>. The requests of each carry on until a step makes others.</summary>
internal sealed class PrintReader(MeshReader mesh, List<string> skipped)
{
    private IReadOnlyList<PrintRequest> _ofNodes = [], _ofElements = [];

    public IReadOnlyList<PrintRequest> Read(Card step)
    {
        IReadOnlyList<PrintRequest>? Given(string keyword) => step.Children.FindAll(card => card.Name == keyword) is [_, ..] cards
            ? [.. cards.Select(Request).Where(request => request.Frequency > 0)]
            : null;
        _ofNodes = Given("NODEPRINT") ?? _ofNodes;
        _ofElements = Given("ELPRINT") ?? _ofElements;
        return [.. _ofNodes, .. _ofElements];
    }

    /// <summary>The table that holds a variable; null if there is none.</summary>
    private static string? TableOf(string variable, bool ofElements) => (variable.TrimEnd('1', '2', '3'), ofElements) switch
    {
        ("U" or "UT", false) => "U",
        ("RF" or "RT", false) => "RF",
        ("UR" or "RM", false) and (var name, _) => name,
        ("S" or "PEEQ", true) and (var name, _) => name,
        _ => null,
    };

    private PrintRequest Request(Card card)
    {
        bool ofElements = card.Name == "ELPRINT";
        string[] variables = [.. card.Lines.SelectMany(line => Enumerable.Range(0, line.Count).Select(i => Card.Normal(line[i])))
            .Where(name => name != "")];
        skipped.AddRange(
            variables.Where(name => TableOf(name, ofElements) is null).Select(name => $"{name} of {card.Place.Keyword}"));
        skipped.AddRange(
            ((string[])["TIME POINTS", "POSITION"]).Where(card.Has).Select(name => $"{name} of {card.Place.Keyword}"));
        string? set = card.Text(ofElements ? "ELSET" : "NSET")?.ToUpperInvariant();
        int[] members = set is null
            ? [.. Enumerable.Range(0, ofElements ? mesh.Draft.Elements.Count : mesh.Draft.Positions.Count)]
            : (ofElements ? mesh.Elements : mesh.Nodes).Find(set, card.Place);
        return new(set ?? "", members, card.Whole("FREQUENCY", 0) ?? 1, ofElements)
        {
            Tables = variables.Length > 0 ? [.. variables.Select(name => TableOf(name, ofElements)).OfType<string>().Distinct()]
                : ofElements ? ["S"]
                : ["U", "RF"],
            Totals = card.Choice("TOTALS", "NO", "YES", "ONLY"),
            IsGlobal = card.Switch("GLOBAL") == true,
        };
    }
}
