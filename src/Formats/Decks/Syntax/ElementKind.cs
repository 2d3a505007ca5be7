namespace FemPlate.Formats;

/// <summary>The sorts of element. Shells come first in every list of a deck's elements.</summary>
internal enum Family
{
    Shell,
    Beam,
    Truss,
    Spring,
    Mass,
}

/// <summary>What a TYPE of <c>*ELEMENT</c> stands for.</summary>
/// <param name="Names">The types, parted by blanks.</param>
/// <param name="Family">Its sort.</param>
/// <param name="Nodes">How many nodes the deck gives it.</param>
/// <param name="Segments">The straight pieces that a beam is analysed as.</param>
internal sealed record ElementKind(string Names, Family Family, int Nodes, int Segments = 1)
{
    public static ElementKind Triangle { get; } = new("S3 S3R S3RS STRI3", Family.Shell, 3);

    public static ElementKind AxialSpring { get; } = new("SPRINGA", Family.Spring, 2);

    public static IReadOnlyList<ElementKind> All { get; } =
    [
        Triangle,
        new("S4 S4R S4R5 S4RS", Family.Shell, 4),
        new("S6 STRI65", Family.Shell, 6),
        new("S8 S8R S8R5", Family.Shell, 8),
        new("S9R5", Family.Shell, 9),
        new("B31 B31R B31H", Family.Beam, 2),
        new("B32 B32R B32H", Family.Beam, 3, Segments: 4),
        new("B33 B33H", Family.Beam, 2, Segments: 8),
        new("T3D2 T3D2H", Family.Truss, 2),
        AxialSpring,
        new("SPRING1", Family.Spring, 1),
        new("SPRING2", Family.Spring, 2),
        new("MASS", Family.Mass, 1),
    ];

    public string Name => Names.Split(' ')[0];

    /// <summary>The four-node shells that take as much memory.</summary>
    public int Weight => Family == Family.Shell && Nodes > 4 ? 4 : 1;

    /// <summary>Null if the card's type is not supported.</summary>
    public static ElementKind? Of(Card card) =>
        All.FirstOrDefault(kind => kind.Names.Split(' ').Contains(Card.Normal(card.Required("TYPE"))));
}
