namespace FemPlate.Modelling;

/// <summary>What is wrong with a model.</summary>
public enum ModellingFault
{
    /// <summary>A value, or the way in which plates, holes and welds meet.</summary>
    Description,

    /// <summary>The mesh would not fit in memory.</summary>
    TooLarge,

    /// <summary>An element is degenerate, or supports and ties contradict each other.</summary>
    Mesh,

    /// <summary>The supports let the structure, or a part of it, move freely.</summary>
    Unrestrained,

    /// <summary>A buckling load cannot be confirmed by a count of pivots.</summary>
    Unconfirmed,
}

/// <summary>A model that cannot be meshed or solved. The message gives the cause and the remedy.</summary>
public sealed class ModellingException : Exception
{
    internal ModellingException(string message, ModellingFault fault = ModellingFault.Description)
        : base(message) => Fault = fault;

    /// <summary>The kind of fault.</summary>
    public ModellingFault Fault { get; }

    /// <summary>The element at fault, if one is.</summary>
    public Element? Element { get; internal init; }

    /// <summary>The member at fault, if it is one.</summary>
    public Member? Member { get; internal init; }

    /// <summary>The node at fault, if one is.</summary>
    public Node? Node { get; internal init; }

    /// <summary>Its degree of freedom.</summary>
    public Dof Dof { get; internal init; }

    /// <summary>What the solver says of the element, the degree of freedom or else the model, without its name.</summary>
    public string? Complaint { get; internal init; }

    /// <summary>What can move, if the fault is <see cref="ModellingFault.Unrestrained"/>.</summary>
    public FreePart? FreePart { get; internal init; }

    internal static void Require(bool holds, string message)
    {
        if (!holds)
        {
            throw new ModellingException(message);
        }
    }

    internal static double Positive(double value, string name) => double.IsFinite(value) && value > 0
        ? value
        : throw new ModellingException(FormattableString.Invariant($"{name} must be above zero, but is {value}."));
}
