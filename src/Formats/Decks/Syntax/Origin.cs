namespace FemPlate.Formats;

/// <summary>Tells which program a deck was written for, where the two give one line different meanings.</summary>
internal sealed class Origin(List<Card> cards, List<string> warnings)
{
    private static readonly string[] OfAbaqus = ["PART", "PREPRINT", "OUTPUT", "IMPERFECTION", "PARAMETER"];
    private static readonly string[] OfCalculix = ["NODEFILE", "ELFILE"];

    /// <summary>Unless the deck is surely for Abaqus, this warns of the meaning that is taken.</summary>
    /// <param name="place">The line.</param>
    /// <param name="inCalculix">Its meaning there, in words.</param>
    /// <param name="inAbaqus">The other.</param>
    public bool IsCalculix(Place place, string inCalculix, string inAbaqus)
    {
        if (cards.Exists(card => OfAbaqus.Contains(card.Name) || card.Has("RIKS")))
        {
            return false;
        }

        bool isCalculix = cards.Exists(card => OfCalculix.Contains(card.Name));
        warnings.Add(isCalculix
            ? $"Under {place.Keyword}, {inCalculix}, as in CalculiX. In Abaqus {inAbaqus}; add *PREPRINT to read the deck so."
            : $"Under {place.Keyword}, {inAbaqus}, as in Abaqus. In CalculiX {inCalculix}; add *NODE FILE to read the deck so.");
        return isCalculix;
    }
}
