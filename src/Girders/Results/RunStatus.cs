namespace FemPlate.Girders;

/// <summary>How an analysis ended.</summary>
public enum RunStatus
{
    /// <summary>The load rose and then clearly fell.</summary>
    Peak,

    /// <summary>The requested end or the strain limit was reached.</summary>
    Completed,

    /// <summary>The analysis stopped short: no convergence, too many steps, or cancelled.</summary>
    Stopped,
}
