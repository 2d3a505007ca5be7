using FemPlate.Numerics;

namespace FemPlate.Fem.Tests;

/// <summary>The standard problems of MacNeal and Harder (1985), Belytschko et al. (1985) and Cook (1974).</summary>
public class LinearBenchmarkTests
{
    [Fact]
    public void The_Scordelis_Lo_roof_sags_as_published()
    {
        const double Opening = 40 * Math.PI / 180;
        var roof = new Surface(
            16, 16, (s, t) => new(25 * s, 25 * Math.Sin(Opening * t), 25 * Math.Cos(Opening * t)),
            Surface.Elastic(0.25, 4.32e8, 0));
        roof.Hold(roof.Start, 1, 2, 3).Hold(roof.End, Surface.Symmetry(0)).Hold(roof.Bottom, Surface.Symmetry(1));
        var weight = new Vector3D(0, 0, -90 * 25 * 25 * Opening / (16 * 16 * 4));
        roof.Loads.AddRange(roof.Model.Elements.SelectMany(element => element.Nodes).Select(node => new NodalLoad(node, weight)));

        Near.Equal(-0.3024, roof.LinearTranslation(roof[16, 16]).Z, 0.02);
    }

    [Theory]
    [InlineData(0.32, 1, 2, 5.424e-3)]
    [InlineData(0.32, 1, 1, 1.754e-3)]
    [InlineData(0.0032, 1e-6, 2, 5.256e-3)]
    [InlineData(0.0032, 1e-6, 1, 1.294e-3)]
    public void A_twisted_beam_does_not_lock_however_thin(double thickness, double force, int axis, double expected)
    {
        var beam = new Surface(
            24,
            4,
            (s, t) => new(12 * s, 1.1 * (t - 0.5) * Math.Cos(Math.PI / 2 * s), 1.1 * (t - 0.5) * Math.Sin(Math.PI / 2 * s)),
            Surface.Elastic(thickness, 29e6, 0.22));
        beam.Hold(beam.Start, Surface.All).Spread(beam.End, force * Vector3D.Axis(axis));

        Near.Equal(expected, beam.LinearTranslation(beam[24, 2])[axis], 0.02);
    }

    [Fact]
    public void The_pinched_hemisphere_opens_as_published()
    {
        Surface shell = Hemisphere(16, 1);

        Near.Equal(0.093, shell.LinearTranslation(shell[0, 0]).X, 0.02);
    }

    [Fact]
    public void The_pinched_cylinder_dents_as_published()
    {
        // The reference is a thin-shell value. Shear under the point load adds about 1.5 % on a converged mesh.
        var shell = new Surface(
            64, 64, (s, t) => new(300 * s, 300 * Math.Sin(Math.PI / 2 * t), 300 * Math.Cos(Math.PI / 2 * t)),
            Surface.Elastic(3, 3e6, 0.3));
        shell.Hold(shell.End, 1, 2, 3).Hold(shell.Start, Surface.Symmetry(0));
        shell.Hold(shell.Bottom, Surface.Symmetry(1)).Hold(shell.Top, Surface.Symmetry(2));
        shell.Loads.Add(new NodalLoad(shell[0, 0], new(0, 0, -0.25)));

        Near.Equal(-1.82488e-5, shell.LinearTranslation(shell[0, 0]).Z, 0.02);
    }

    [Fact]
    public void Cooks_membrane_deflects_as_published()
    {
        var panel = new Surface(8, 8, (s, t) => new(48 * s, 44 * s + (44 - 28 * s) * t, 0), Surface.Elastic(1, 1, 1.0 / 3));
        panel.Hold(panel.Start, Surface.All).Spread(panel.End, new(0, 1, 0));

        Near.Equal(23.97, panel.LinearTranslation(panel[8, 4]).Y, 0.02);
    }

    /// <summary>A quarter of the hemisphere with an 18 degree hole, pulled out along x and pushed in along y.</summary>
    internal static Surface Hemisphere(int divisions, double force)
    {
        static Vector3D Point(double longitude, double latitude) =>
            10 * new Vector3D(
                Math.Cos(latitude) * Math.Cos(longitude), Math.Cos(latitude) * Math.Sin(longitude), Math.Sin(latitude));
        var shell = new Surface(
            divisions, divisions, (s, t) => Point(Math.PI / 2 * s, 0.4 * Math.PI * t), Surface.Elastic(0.04, 6.825e7, 0.3));
        shell.Hold(shell.Start, Surface.Symmetry(1)).Hold(shell.End, Surface.Symmetry(0))
            .Hold([shell[divisions / 2, 0]], Freedom.Z);
        shell.Loads.AddRange(
            [new NodalLoad(shell[0, 0], new(force, 0, 0)), new NodalLoad(shell[divisions, 0], new(0, -force, 0))]);
        return shell;
    }
}
