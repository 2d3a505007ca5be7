using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>How well a mesh follows the shape of the structure at its highest load.</summary>
/// <param name="Kink">The largest angle between neighbouring elements of a plate, in radians.</param>
/// <param name="Waves">The root mean square of those angles over that of the slopes.</param>
/// <param name="Plastic">Plastic.</param>
/// <param name="Loss">Loss.</param>
/// <param name="Part">Part.</param>
internal sealed record Roughness(double Kink, double Waves, double Plastic, double Loss, string Part)
{
    public static Roughness Of(Mesh mesh, Recorder record)
    {
        Frame frame = record.HighestFrame;
        int count = mesh.Elements.Count;
        var turn = new Xyz[count];
        float[] plastic = frame[Field.PlasticStrain];
        Dictionary<(int, int, string), Element> sides = [];
        double kink = 0, kinks = 0, slopes = 0, jump = 0, strain = 0;
        string part = "";
        Dictionary<string, (double K, double S, double A)> by = [];
        foreach (Element element in mesh.Elements)
        {
            Xyz At(int k) => element.Nodes[k].Position + frame.Displacement(element.Nodes[k]);
            turn[element.Index] = (At(2) - At(0)).Cross(At(3) - At(1)).Unit - element.Normal;
            double yielding = element.Section.Material.YieldStress / element.Section.Material.E;
            slopes += element.Area * turn[element.Index].Dot(turn[element.Index]);
            for (int k = 0; k < 4; k++)
            {
                int a = element.Nodes[k].Index, b = element.Nodes[(k + 1) % 4].Index;
                if (sides.Remove((Math.Min(a, b), Math.Max(a, b), element.Section.Part), out Element? other))
                {
                    if (other.Normal.Dot(element.Normal) < 0.999) { continue; }
                    double angle = (turn[element.Index] - turn[other.Index]).Length;
                    double area = (element.Area + other.Area) / 2;
                    kinks += area * angle * angle;
                    var own = by.GetValueOrDefault(element.Section.Part);
                    by[element.Section.Part] = (own.K + area * angle * angle / yielding, 0, own.A + area);
                    if (angle / Math.Sqrt(yielding) > kink) { kink = angle / Math.Sqrt(yielding); part = element.Section.Part; }
                    jump += area * element.Section.Thickness * Math.Pow(plastic[element.Index] - plastic[other.Index], 2);
                    strain += area * element.Section.Thickness * Math.Pow(plastic[element.Index] + plastic[other.Index], 2);
                }
                else { sides[(Math.Min(a, b), Math.Max(a, b), element.Section.Part)] = element; }
            }
        }

        return new(kink, Math.Sqrt(kinks / slopes), Math.Sqrt(jump / (strain + 1e-30)), by.Values.Max(each => each.K / each.A), part);
    }
}
