namespace FemPlate.Fem;

/// <summary>The loads at one moment of a shoe's history.</summary>
/// <param name="Position">Where the shoe's centre is, along the track.</param>
/// <param name="Force">The force on the shoe; zero lifts it.</param>
/// <param name="Factor">The factor on the stage's scaled loads.</param>
/// <param name="Second">The factor on a second set of loads.</param>
internal readonly record struct ShoeStop(double Position, double Force, double Factor, double Second = 0)
{
    public ShoeStop Towards(ShoeStop other, double part) => part == 1 ? other : new(
        Position + part * (other.Position - Position),
        Force + part * (other.Force - Force),
        Factor + part * (other.Factor - Factor),
        Second + part * (other.Second - Second));
}
