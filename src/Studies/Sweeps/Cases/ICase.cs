namespace FemPlate.Studies;

/// <summary>One analysis among many.</summary>
internal interface ICase
{
    /// <summary>A digest of the program and of all that the analysis depends on, defaults included.</summary>
    string Key();

    /// <summary>Runs the analysis on this thread. Each number, flag and text of its summary becomes a result.</summary>
    /// <exception cref="Analytical.ModelException">The model cannot be analysed.</exception>
    CaseResult Analyse(CancellationToken cancellation, Fem.IElementDevice? device = null, Fem.IJournal? journal = null);
}
