namespace FemPlate.Girders;

/// <summary>x</summary>
internal static class StiffenerEffects
{
    public const string Topic = "What a stiffener costs";
}
