namespace FemPlate.Fem;
internal static class Knob
{
    public static double Get(string name, double value) => Environment.GetEnvironmentVariable(name) is { } s ? double.Parse(s, System.Globalization.CultureInfo.InvariantCulture) : value;
}
