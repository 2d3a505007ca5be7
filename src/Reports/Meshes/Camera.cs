namespace FemPlate.Reports;

/// <summary>A parallel projection of a structure whose y axis is up.</summary>
/// <param name="turn">Degrees about y, from looking at the x-y plane.</param>
/// <param name="tilt">Degrees above the horizon.</param>
internal sealed class Camera(double turn, double tilt)
{
    private readonly double _sinTurn = Math.Sin(turn * Math.PI / 180), _cosTurn = Math.Cos(turn * Math.PI / 180);
    private readonly double _sinTilt = Math.Sin(tilt * Math.PI / 180), _cosTilt = Math.Cos(tilt * Math.PI / 180);

    public static Camera Elevation { get; } = new(0, 0);

    /// <summary>Low enough that the top flange leaves the web's fold in sight.</summary>
    public static Camera Oblique { get; } = new(36, 11);

    public bool IsOblique => _sinTurn != 0 || _sinTilt != 0;

    /// <summary>For each node its position to the right, upwards and towards the viewer.</summary>
    public double[] Project(double[] coordinates, float[]? displacements, double magnification)
    {
        double Moved(int index) => coordinates[index] + (displacements is null ? 0 : magnification * displacements[index]);

        double[] seen = new double[coordinates.Length];
        for (int i = 0; i < seen.Length; i += 3)
        {
            double x = Moved(i), y = Moved(i + 1), z = Moved(i + 2);
            double forward = x * _sinTurn + z * _cosTurn;
            seen[i] = x * _cosTurn - z * _sinTurn;
            seen[i + 1] = y * _cosTilt - forward * _sinTilt;
            seen[i + 2] = y * _sinTilt + forward * _cosTilt;
        }

        return seen;
    }
}
