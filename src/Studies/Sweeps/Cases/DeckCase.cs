using System.Security.Cryptography;
using System.Text;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>A deck with some values of its parameters.</summary>
/// <param name="Input">The deck, and those values.</param>
/// <param name="Digest">Of the deck's text, and that of all the files that it reads.</param>
internal sealed record DeckCase(KeyFile Input, uint Digest) : ICase
{
    public string Key()
    {
        var settings = DeckKeys.Settings(Input).OrderBy(each => each.Key, StringComparer.Ordinal);
        string text =
            $"{FeCase.Program} {Digest} {string.Join('\n', settings.Select(each => $"{each.Key}={Variable.Cell(each.Value)}"))}";
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, FeCase.KeyBytes);
    }

    /// <summary>A table has no lists, so the lowest buckling factor and frequency get fields of their own.</summary>
    public CaseResult Analyse(CancellationToken cancellation, Fem.IElementDevice? device = null, Fem.IJournal? journal = null)
    {
        Deck deck = DeckKeys.Load(Input);
        DeckResult result =
            DeckRun.Execute(deck, deck.Steps, new() { Threads = 1, Device = device, Journal = journal }, null, cancellation);
        return CaseResult.Of(json =>
        {
            json.WriteDeck(deck, result);
            json.WriteFinite("critical_load_factor", result.BucklingFactors is [var factor, ..] ? factor : null);
            json.WriteFinite("lowest_frequency", result.Frequencies is [var frequency, ..] ? frequency : null);
        });
    }
}
