using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

/// <summary>The girders of Lamas (1979), 5.2.</summary>
internal static class LamasStudy
{
    public static readonly Steel Mild = new(235) { E = 205800, Hardening = Hardening.None };

    public static readonly AnalysisOptions Bowed =
        new() { Imperfections = [new() { Shape = ImperfectionShape.Sine }], Threads = 1 };

    public static BoxGirder Box(double slenderness, double widthOverSpan, double webFy = 235)
    {
        double thickness = Math.Sqrt(32400 / slenderness), width = slenderness * thickness;
        return new(new Web(900, 18, Mild with { Fy = webFy }), new Flange(width, thickness, Mild), width / widthOverSpan);
    }
}
