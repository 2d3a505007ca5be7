namespace FemPlate.Fem;

/// <summary>A weighted sum of unknowns: one displacement, or a difference quotient of several.</summary>
internal readonly record struct Difference((int Unknown, double Weight)[] Terms)
{
    public static Difference Zero { get; } = new([]);

    public static Difference Of(int unknown) => new([(unknown, 1)]);

    public static Difference operator +(Difference a, Difference b) => new([.. a.Terms, .. b.Terms]);

    public static Difference operator -(Difference a, Difference b) => a + -1 * b;

    public static Difference operator *(double factor, Difference a) =>
        new(Array.ConvertAll(a.Terms, term => (term.Unknown, factor * term.Weight)));

    public static Difference operator /(Difference a, double length) => 1 / length * a;

    public double In(double[] unknowns) => Terms.Sum(term => term.Weight * unknowns[term.Unknown]);
}
