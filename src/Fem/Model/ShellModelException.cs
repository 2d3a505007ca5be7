namespace FemPlate.Fem;

/// <summary>A shell model that cannot be solved. The caller knows the user's names for the node or element at fault.</summary>
internal sealed class ShellModelException(string message) : Exception(message)
{
    /// <summary>The index of the freedom at fault, as in <see cref="Fem.Freedom.Of"/>.</summary>
    public int? Freedom { get; init; }

    public int? Element { get; init; }

    public static ShellModelException Folded(int element) =>
        new("has no area or folds over itself; check the order of its nodes.") { Element = element };
}
