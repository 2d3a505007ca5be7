using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>A deck's cards as a tree: parts, instances, materials, sections, couplings and steps own theirs.</summary>
internal sealed class Outline
{
    private Card? _block, _material, _last;
    private readonly List<Card> _dormant = [];
    private readonly List<string> _inert = [];
    private bool _stepsBegun;

    public Outline(List<Card> cards)
    {
        cards = WithoutIdleMaterials(cards);
        List<ModelProblem> refusals = [.. cards.SelectMany(Keywords.Refusals)];
        if (refusals.Count > 0)
        {
            throw new ModelException([.. refusals.DistinctBy(problem => problem.Key + problem.Message)]);
        }

        cards.ForEach(Add);
        if (_block is not null)
        {
            throw _block.Fault($"has no *END {_block.Name}; the file may be cut short.");
        }
    }

    /// <summary>The cards that belong to no other.</summary>
    public List<Card> Cards { get; } = [];

    /// <summary>Output requests that are not served.</summary>
    public List<string> Skipped { get; } = [];

    /// <summary>Keywords with data that nothing has used so far.</summary>
    public IEnumerable<string> Unused =>
        _dormant.Where(card => !card.IsUsed).Select(card => card.Place.Keyword).Concat(_inert).Distinct();

    /// <summary>Leaves out the materials that no section names, whatever they hold.</summary>
    private List<Card> WithoutIdleMaterials(List<Card> cards)
    {
        var named = cards.Where(card => card.Has("COMPOSITE")).SelectMany(card => card.Lines.Select(line => line[2]))
            .Concat(cards.Select(card => card.Text("MATERIAL")).OfType<string>()).ToHashSet(StringComparer.OrdinalIgnoreCase);
        List<Card> kept = [];
        bool isIdle = false;
        foreach (Card card in cards)
        {
            isIdle = card.Name == "MATERIAL"
                ? !named.Contains(card.Required("NAME"))
                : isIdle && (Keywords.IsOfMaterial(card) || Keywords.IsInert(card));
            kept.AddRange(isIdle ? [] : [card]);
            _inert.AddRange(isIdle && card.Name == "MATERIAL" ? [$"*MATERIAL {card.Text("NAME")}"] : []);
        }

        return kept;
    }

    private void Add(Card card)
    {
        if (Keywords.IsInert(card) || card.Name == "PARAMETER")
        {
            _inert.AddRange(card.Name == "PARAMETER" ? [] : [card.Place.Keyword]);
            return;
        }

        if (Keywords.IsOutput(card))
        {
            Skipped.Add(card.Name == "RESTART" && card.Has("READ")
                ? throw card.Fault("READ is not supported; run the whole deck.")
                : card.Place.Keyword);
            return;
        }

        if (card.LineCount > 0
            && card.Name is "PART" or "ASSEMBLY" or "MATERIAL" or "RIGIDBODY" or "COUPLING" or ['E', 'N', 'D', ..])
        {
            throw card.Line(0).Fault("takes no data lines; a keyword may be missing above this one.");
        }

        Within allowed = Keywords.PlaceOf(card);
        _dormant.AddRange(Keywords.IsDormant(card) ? [card] : []);
        if (allowed == Within.Option)
        {
            string owner = Keywords.OwnerOf(card);
            bool follows = _last?.Name.StartsWith(owner, StringComparison.Ordinal) == true;
            (follows ? _last! : throw card.Fault($"must follow a *{(owner == "SHELL" ? "SHELL SECTION" : owner)}."))
                .Children.Add(card);
            return;
        }

        if (allowed == Within.Material)
        {
            (_material ?? throw card.Fault("must follow a *MATERIAL.")).Children.Add(card);
            return;
        }

        Within here = _block is null ? Within.Model : _block.Name == "STEP" ? Within.Step : Within.Part;
        if (!allowed.HasFlag(here)
            || (card.Name.StartsWith("END", StringComparison.Ordinal) && _block is not null && card.Name[3..] != _block.Name))
        {
            throw card.Fault(_block is null
                ? $"must stand inside a {(allowed == Within.Step ? "*STEP" : "*PART or *INSTANCE")}."
                : $"cannot stand inside the *{_block.Name} of line {_block.Place.Line}; "
                    + $"move it, or add *END {_block.Name} before it.");
        }

        if (_stepsBegun && _block is null && card.Name != "STEP" && allowed != Within.Anywhere)
        {
            throw card.Fault("stands between or after the steps; move it into one, or before the first.");
        }

        _stepsBegun |= card.Name == "STEP";
        _last = card;
        _material = card.Name == "MATERIAL" ? card : null;
        (_block is null || (here == Within.Step && allowed == Within.Anywhere) ? Cards : _block.Children).Add(card);
        _block = card.Name switch
        {
            "PART" or "INSTANCE" or "STEP" => card,
            "ENDPART" or "ENDINSTANCE" or "ENDSTEP" => null,
            _ => _block,
        };
    }
}
