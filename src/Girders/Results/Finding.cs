namespace FemPlate.Girders;

/// <summary>A number, a flag or a text under the name that summaries and sweeps give it. Null if it was not found.</summary>
internal sealed record NamedValue(string Name, object? Value);

/// <summary>A result in words, for the terminal and the head of a report.</summary>
internal sealed record Statement(string Label, string Text);

/// <summary>What one kind of model reads from its path, beyond what all kinds do.</summary>
internal abstract record Finding
{
    /// <summary>What goes into the summary.</summary>
    public abstract IEnumerable<NamedValue> Values(CollapseResult result);

    /// <summary>What a person is told beside the load.</summary>
    public virtual IEnumerable<Statement> Statements(CollapseResult result) => [];

    /// <summary>The highest mean compressive stress over the yield stress, if it knows one.</summary>
    public virtual double? Psi(CollapseResult result) => null;
}
