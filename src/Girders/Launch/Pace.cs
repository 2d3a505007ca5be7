using FemPlate.Analytical;
using FemPlate.Modelling;

namespace FemPlate.Girders;

/// <summary>
/// Divides the shoe's travel where the web yields. The stress at a point turns within two or three elements as the shoe goes by,
/// and a step misses the plastic flow of a peak between its ends. Where nothing flows, a long step is exact.
/// </summary>
internal sealed class Pace(LaunchPanel panel)
{
    // The web flows if, within an element's length of travel, a plastic strain grows by this share of the strain at yield.
    private const double Flowing = 0.02;

    // A step is then divided into so many.
    private const int Parts = 4;

    private double[] _strains = panel.Web.SurfaceStrains();
    private bool _flows;

    /// <summary>False leaves the last state that was reached.</summary>
    public bool MoveTo(ShoePlace stop, double tolerance, CancellationToken cancellation)
    {
        ShoePlace start = panel.Travel.Place;
        bool travels = start.Force > 0 && stop.Force > 0 && stop.Position != start.Position;
        if (!panel.Travel.MoveInSteps(stop, travels && _flows ? Parts : 1, tolerance, cancellation))
        {
            return false;
        }

        double[] strains = panel.Web.SurfaceStrains();
        Steel steel = panel.Model.Girder.Web.Steel;
        _flows = WebGauge.Distance(strains, _strains) > Flowing * panel.Model.Options.StepScale * steel.Fy / steel.E;
        _strains = strains;
        return true;
    }
}
