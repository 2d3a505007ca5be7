namespace FemPlate.Fem;

/// <summary>A held freedom. From where the stage finds it, it moves by its motion times the load factor.</summary>
internal readonly record struct Support(int Freedom, double Motion = 0);

/// <summary>One leg of a loading history: the loads are the constant ones plus the load factor times the scaled ones.</summary>
internal sealed record Stage(Support[] Supports, Load[] Scaled)
{
    public Load[] Constant { get; init; } = [];

    /// <summary>False for a geometrically linear analysis.</summary>
    public bool FiniteMotion { get; init; } = true;

    /// <summary>The stage that comes before this one: it scales the constant loads, on supports that stand still.</summary>
    public Stage Preload() => this with
    {
        Supports = Array.ConvertAll(Supports, support => support with { Motion = 0 }),
        Scaled = Constant,
        Constant = [],
    };
}
