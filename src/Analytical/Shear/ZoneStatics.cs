namespace FemPlate.Analytical;

/// <summary>The diagrams of a shear zone under a shear force of 1 at its support, by the distance from there.</summary>
internal sealed class ZoneStatics(ShearGirder girder)
{
    private readonly BeamForce[] _pieces = girder.IsSpread ? girder.Spread.Pieces(girder.Length) : [];

    public double Shear(double x) => 1 - _pieces.Sum(piece => piece.UpTo(x));

    /// <summary>Sagging is positive.</summary>
    public double Moment(double x) => Gain(x) - girder.Loading switch
    {
        ShearLoading.Antisymmetric => girder.Length / 2,
        ShearLoading.Cantilever => Gain(girder.Length),
        _ => 0,
    };

    public double LargestMoment => Math.Max(Math.Abs(Moment(0)), Math.Abs(Moment(girder.Length)));

    /// <summary>The work of the loads when their flange sinks by 1, evenly over a stretch and wholly beyond it.</summary>
    public double Work(double from, double to) => (Gain(to) - Gain(from)) / (to - from);

    private double Gain(double x)
    {
        double gain = x;
        foreach (BeamForce piece in _pieces)
        {
            gain -= piece.MomentAbout(x);
        }

        return gain;
    }
}
