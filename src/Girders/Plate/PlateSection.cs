using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>The cross-section of a plate as it is meshed. Areas are weighted by their modulus over the plate's.</summary>
internal sealed class PlateSection
{
    public PlateSection(PlatePanel plate)
    {
        Area = plate.Width * plate.Thickness;
        SquashLoad = Area * plate.Steel.Fy;
        if (plate.Stiffeners is not { Count: > 0 } row)
        {
            return;
        }

        double height = row.Plate.Width + plate.Thickness / 2;
        List<(double Area, double Height, Steel Steel)> parts = [(height * row.Plate.Thickness, height / 2, row.Plate.Steel)];
        if (row.Flange is { } flange)
        {
            parts.Add((flange.Width * flange.Thickness, height + flange.Thickness / 2, flange.Steel));
        }

        StiffenerArea = parts.Sum(part => part.Area * part.Steel.E) / plate.Steel.E;
        StiffenerCentroid = parts.Sum(part => part.Area * part.Steel.E * part.Height) / plate.Steel.E / StiffenerArea;
        Area += row.Count * StiffenerArea;
        SquashLoad += row.Count * parts.Sum(part => part.Area * part.Steel.Fy);
    }

    /// <summary>Of the plate and all its stiffeners.</summary>
    public double Area { get; }

    /// <summary>In N.</summary>
    public double SquashLoad { get; }

    /// <summary>Of one stiffener.</summary>
    public double StiffenerArea { get; }

    /// <summary>From the plate's mid-surface.</summary>
    public double StiffenerCentroid { get; }
}
